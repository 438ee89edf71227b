package org.slabwave.solver.contour;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.slabwave.api.problem.FieldPart;
import org.slabwave.api.problem.LayerStack;
import org.slabwave.api.problem.Problem;
import org.slabwave.api.region.Spectrum;
import org.slabwave.api.solver.FieldBlock;
import org.slabwave.numerics.poles.PoleStrips;
import org.slabwave.numerics.spectrum.DipoleTerms;

/** Answers or declines the points at one height. Not thread-safe. */
final class HeightSolver {
    static final String ON_AXIS = "needs a range above zero";

    // Errors are estimated generously, and a further digit costs little.
    private static final double TARGET_PER_TOLERANCE = 1e-3;

    // Growth by this many nepers leaves no digit. The estimate of it is rough, so lesser cases are tried.
    private static final double HOPELESS_GROWTH = 50;

    private static final double LEAST_FIELD = 1e-280;

    private final Problem problem;
    private final Spectrum spectrum;
    private final double heightM;
    private final DipoleTerms dipole;
    private final List<PoleSum> poleSums = new ArrayList<>();

    /** A slab's scattered spectrum has a third cut, the direct wave's, which the total does not have. */
    private final boolean subtractsDirectWave;

    HeightSolver(Problem problem, Spectrum spectrum, List<PoleStrips> poleStrips, double heightM) {
        this.problem = problem;
        this.spectrum = spectrum;
        this.heightM = heightM;
        dipole = DipoleTerms.of(problem.source());
        LayerStack stack = spectrum.stack();
        int layer = stack.layerAt(heightM);
        subtractsDirectWave = problem.part() == FieldPart.SCATTERED
                && layer == stack.layerAt(spectrum.sourceHeightM())
                && Double.isFinite(stack.thicknessM(layer));
        FieldPart part = subtractsDirectWave ? FieldPart.TOTAL : problem.part();
        if (!spectrum.isZero(heightM, problem.part())) {
            for (PoleStrips strips : poleStrips) {
                poleSums.add(new PoleSum(strips, new Integrands(strips.sheet(), dipole, heightM, part)));
            }
        }
    }

    double heightM() {
        return heightM;
    }

    /** Sets the field at a point, or declines it. Returns the waves that make the field, if there are any. */
    Optional<ContourSum> answer(FieldBlock block, int point) {
        if (poleSums.isEmpty()) {
            write(new FieldTerms(), block, point);
            return Optional.empty();
        }
        try {
            return Optional.of(sum(block, point));
        } catch (PointDeclinedException declined) {
            block.decline(point, declined.reason());
            return Optional.empty();
        }
    }

    void write(FieldTerms field, FieldBlock block, int point) {
        dipole.assemble(field.re, field.im, field.errors, block, point);
    }

    private ContourSum sum(FieldBlock block, int point) throws PointDeclinedException {
        double rangeM = block.rangeM(point);
        requireWithinReach(rangeM);
        ContourSum sum = new ContourSum(poleSums, rangeM, knownPart(rangeM), (field, errors) -> {
            dipole.assemble(field.re, field.im, errors, block, point);
            return block.error(point);
        });
        sum.converge(TARGET_PER_TOLERANCE * Math.min(problem.tolerance(), Problem.DEFAULT_TOLERANCE));
        FieldTerms field = sum.total();
        if (IntStream.range(0, dipole.count()).allMatch(term -> field.size(term) + field.errors[term] < LEAST_FIELD)) {
            throw new PointDeclinedException("the field is zero, or too weak to represent");
        }
        write(field, block, point);
        // A point that meets the default tolerance keeps its value. The host warns if a stricter one was asked for.
        if (!(block.error(point) <= Math.max(problem.tolerance(), Problem.DEFAULT_TOLERANCE))) {
            throw new PointDeclinedException(sum.obstacle());
        }
        return sum;
    }

    private FieldTerms knownPart(double rangeM) {
        FieldTerms known = new FieldTerms();
        if (subtractsDirectWave) {
            dipole.integrand(spectrum.stack(), heightM).addDirectWave(rangeM, known.re, known.im, known.errors);
            Arrays.setAll(known.re, term -> -known.re[term]);
            Arrays.setAll(known.im, term -> -known.im[term]);
        }
        return known;
    }

    private void requireWithinReach(double rangeM) throws PointDeclinedException {
        if (rangeM <= LayerStack.INTERFACE_WIDTH_M) {
            throw new PointDeclinedException(ON_AXIS);
        }
        LayerStack stack = spectrum.stack();
        double sourceM = spectrum.sourceHeightM();
        // On the cut's left the wave grows upwards: by k(z + h)²/4ρ before the range damps it, and at most by k(z + h).
        double aboveM = Math.max(0, heightM - stack.coverHeightM()) + Math.max(0, sourceM - stack.coverHeightM());
        Complex k = poleSums.get(0).strips.sheet().originPerM();
        double growth = k.getReal() * aboveM * Math.min(1, aboveM / (4 * rangeM)) + k.getImaginary() * rangeM;
        if (growth > HOPELESS_GROWTH) {
            throw new PointDeclinedException(
                    "the antennas are too high for this range: the integrand grows along the cut");
        }
    }
}
