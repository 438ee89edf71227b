package org.slabwave.solver.exact;

import java.util.Arrays;
import java.util.List;
import org.slabwave.api.problem.DipoleType;
import org.slabwave.api.problem.Problem;
import org.slabwave.api.solver.FieldBlock;
import org.slabwave.api.solver.FieldComponent;
import org.slabwave.api.solver.Solution;
import org.slabwave.api.solver.SolverContext;
import org.slabwave.numerics.spectrum.DipoleTerms;
import org.slabwave.solver.exact.integral.EvaluatorPool;
import org.slabwave.solver.exact.integral.PointSolver;
import org.slabwave.solver.exact.integral.Terms;
import org.slabwave.solver.exact.sweep.Interpolator;
import org.slabwave.solver.exact.sweep.Sweep;

/** Answers each point from a patch if that meets the tolerance there, and otherwise by integration. */
final class ExactSolution implements Solution {
    // A vector's error is the sum of its terms' errors, which is under 2.5 times this unless the terms cancel.
    private static final double TERM_SHARE = 0.4;

    // Where the terms cancel each other, as in a null of a tilted dipole, they are wanted again to all their digits.
    private static final double FINEST_TOLERANCE = 1e-14;

    // With an error this large, not even the order of magnitude is known.
    private static final double UNRESOLVED = 0.5;

    private static final List<FieldComponent> ELECTRIC =
            List.of(FieldComponent.EX, FieldComponent.EY, FieldComponent.EZ);
    private static final List<FieldComponent> MAGNETIC =
            List.of(FieldComponent.HX, FieldComponent.HY, FieldComponent.HZ);

    private final PointSolver solver;
    private final DipoleTerms dipole;
    private final Sweep sweep;
    private final double tolerance;
    private final boolean ownFieldIsElectric;

    ExactSolution(Problem problem, SolverContext context, EvaluatorPool pool) {
        solver = new PointSolver(problem, context, pool);
        dipole = solver.dipole();
        sweep = new Sweep(problem, solver, context);
        tolerance = problem.tolerance();
        ownFieldIsElectric = problem.source().type() == DipoleType.ELECTRIC;
    }

    @Override
    public void fill(FieldBlock block) {
        Terms terms = new Terms(dipole);
        Interpolator interpolator = sweep.interpolator(block);
        for (int point = 0; point < block.size(); point++) {
            if (!(interpolator.interpolate(point, terms) && meetsTolerance(terms, block, point))) {
                integrate(block, point, terms);
            }
        }
    }

    private boolean meetsTolerance(Terms terms, FieldBlock block, int point) {
        dipole.assemble(terms.re, terms.im, terms.errors, block, point);
        return block.error(point) <= tolerance;
    }

    private void integrate(FieldBlock block, int point, Terms terms) {
        double rangeM = block.rangeM(point);
        double heightM = block.heightM(point);
        if (solver.isSingular(rangeM, heightM)) {
            block.decline(
                    point, "the field is infinite on the source, and the scattered field on a source at an interface");
            return;
        }
        solver.solve(rangeM, heightM, TERM_SHARE * tolerance, terms);
        if (!meetsTolerance(terms, block, point) && terms.isWithin(TERM_SHARE * tolerance)) {
            solver.solve(rangeM, heightM, FINEST_TOLERANCE, terms);
            dipole.assemble(terms.re, terms.im, terms.errors, block, point);
        }
        if (!(block.error(point) < UNRESOLVED)) {
            withholdUnresolved(terms, block, point);
        }
    }

    /** Takes back E, H or both. One may vanish by symmetry while the other is good. */
    private void withholdUnresolved(Terms terms, FieldBlock block, int point) {
        double electricError = errorOfVector(ownFieldIsElectric, terms, block, point);
        double magneticError = errorOfVector(!ownFieldIsElectric, terms, block, point);
        if (electricError < UNRESOLVED || magneticError < UNRESOLVED) {
            boolean keepElectric = electricError < UNRESOLVED;
            (keepElectric ? MAGNETIC : ELECTRIC).forEach(component -> block.unset(point, component));
            block.setError(point, keepElectric ? electricError : magneticError);
            block.addNote(point, (keepElectric ? "H" : "E") + " is zero or too weak to resolve");
        } else {
            block.decline(
                    point,
                    "the field is too weak to resolve: it underflows, or is lost in the rounding of larger terms");
        }
    }

    private double errorOfVector(boolean own, Terms terms, FieldBlock block, int point) {
        double[] errors = new double[terms.count()];
        Arrays.setAll(errors, term -> dipole.isOwn(term) == own ? terms.errors[term] : 0);
        dipole.assemble(terms.re, terms.im, errors, block, point);
        return block.error(point);
    }
}
