package org.slabwave.solver.exact.integral;

import org.jspecify.annotations.Nullable;
import org.slabwave.api.problem.FieldPart;
import org.slabwave.api.problem.LayerStack;
import org.slabwave.api.problem.Problem;
import org.slabwave.api.region.Spectrum;
import org.slabwave.api.solver.SolverContext;
import org.slabwave.numerics.spectrum.DipoleTerms;

/** The terms of one problem's field at any single range and height. Thread-safe. */
public final class PointSolver {
    private static final int REMEMBERED_HEIGHT_BITS = 6;
    // A field under this is about to be subnormal.
    private static final double LEAST_FIELD = 1e-305;

    private final Spectrum spectrum;
    private final DipoleTerms dipole;
    private final double moment;
    private final FieldPart part;
    private final SolverContext context;
    private final EvaluatorPool pool;

    // Heights recur. Threads may race here, since a HeightIntegrals is immutable and a miss only makes it again.
    private final @Nullable HeightIntegrals[] remembered = new HeightIntegrals[1 << REMEMBERED_HEIGHT_BITS];

    public PointSolver(Problem problem, SolverContext context, EvaluatorPool pool) {
        spectrum = context.spectrum(problem.stack(), problem.source().heightM());
        dipole = DipoleTerms.of(problem.source());
        moment = problem.source().moment();
        part = problem.part();
        this.context = context;
        this.pool = pool;
    }

    public Spectrum spectrum() {
        return spectrum;
    }

    public DipoleTerms dipole() {
        return dipole;
    }

    /** Whether the field is infinite there: on the source, or for the scattered field on its image. */
    public boolean isSingular(double rangeM, double heightM) {
        return rangeM <= LayerStack.INTERFACE_WIDTH_M
                && !spectrum.isZero(heightM, part)
                && spectrum.decayDistanceM(heightM, part) <= LayerStack.INTERFACE_WIDTH_M;
    }

    /** Computes the terms, to this relative error if rounding allows. At a singular point their errors are infinite. */
    public void solve(double rangeM, double heightM, double tolerance, Terms out) {
        if (isSingular(rangeM, heightM)) {
            out.clear(Double.POSITIVE_INFINITY);
            return;
        }
        integrate(rangeM, heightM, part, tolerance, out);
        LayerStack stack = spectrum.stack();
        boolean hasDirectWave =
                part == FieldPart.TOTAL && stack.layerAt(heightM) == stack.layerAt(spectrum.sourceHeightM());
        if (hasDirectWave && rangeM > 0 && !out.isWithin(tolerance)) {
            // Deep in a lossy layer the direct wave fills the spectrum and yet adds almost nothing to the field.
            Terms apart = new Terms(dipole);
            integrate(rangeM, heightM, FieldPart.SCATTERED, tolerance, apart);
            receiver(heightM, part).integrand.addDirectWave(rangeM, apart.re, apart.im, apart.errors);
            out.keepBetter(apart);
        }
        if (moment < 1) {
            allowForUnderflow(out);
        }
    }

    /** Terms are for a unit moment, and may still underflow when a small one multiplies them. */
    private void allowForUnderflow(Terms terms) {
        for (int term = 0; term < terms.count(); term++) {
            if (terms.re[term] != 0 || terms.im[term] != 0 || terms.errors[term] != 0) {
                terms.errors[term] += LEAST_FIELD / moment;
            }
        }
    }

    private void integrate(double rangeM, double heightM, FieldPart wanted, double tolerance, Terms out) {
        if (spectrum.isZero(heightM, wanted)) {
            out.clear(0);
            return;
        }
        PanelEvaluator evaluator = pool.borrow();
        try {
            new AdaptiveIntegral(evaluator, receiver(heightM, wanted), rangeM, context).integrate(tolerance, out);
        } finally {
            pool.giveBack(evaluator);
        }
    }

    private HeightIntegrals receiver(double heightM, FieldPart wanted) {
        int slot = CacheHash.of(heightM, REMEMBERED_HEIGHT_BITS);
        HeightIntegrals receiver = remembered[slot];
        if (receiver == null || receiver.heightM != heightM || receiver.part != wanted) {
            receiver = new HeightIntegrals(spectrum, dipole, heightM, wanted);
            remembered[slot] = receiver;
        }
        return receiver;
    }
}
