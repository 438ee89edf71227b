package org.slabwave.composer.internal.superposition;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.complex.Complex;
import org.slabwave.api.Acceptance;
import org.slabwave.api.antenna.CurrentElement;
import org.slabwave.api.problem.Dipole;
import org.slabwave.api.problem.Earth;
import org.slabwave.api.problem.Problem;
import org.slabwave.api.scenario.FieldQuantity;
import org.slabwave.api.solver.FieldBlock;
import org.slabwave.api.solver.FieldComponent;
import org.slabwave.api.solver.Solution;
import org.slabwave.api.solver.SolverContext;

/**
 * An antenna's Ez from a solver that cannot sum its dipoles, such as one that knows only vertical ones. The antenna's field
 * on a flat, uniform earth is multiplied by the path factor: the solver's Ez for a vertical dipole, over that dipole's Ez
 * on the flat earth. Ez is carried by TM waves alone, whichever way the current flows, so this is exact as far as the
 * factor does not depend on where the dipole stands. How much it does is measured, and counted in the error.
 */
public final class ScaledField {
    /** The factor is sampled this phase beyond the antenna's top and bottom, so that even a flat one shows its slope. */
    private static final double MARGIN_RAD = 0.25;

    private final Currents currents;
    private final Problem problem;
    private final Problem flat;
    private final DipoleSolver solver;
    private final SolverContext antennaContext;
    /**
     * The height at which the factor is used, and then the lowest and the highest at which it is sampled. Buried
     * currents reach the path through the surface.
     */
    private final double[] heightsM;

    /** @param antennaContext solves problems whose source is the antenna */
    public ScaledField(Currents currents, Problem problem, DipoleSolver solver, SolverContext antennaContext) {
        this.currents = currents;
        this.problem = problem;
        this.solver = solver;
        this.antennaContext = antennaContext;
        flat = problem.toBuilder()
                .stack(problem.stack())
                .terrain(null)
                .earth(Earth.FLAT)
                .build();
        double marginM = MARGIN_RAD / problem.stack().wavenumberPerM();
        double lowestM = Math.max(0, currents.extent().lowestM());
        double highestM = Math.max(0, currents.extent().highestM());
        heightsM = DoubleStream.of((lowestM + highestM) / 2, Math.max(0, lowestM - marginM), highestM + marginM)
                .distinct()
                .toArray();
    }

    public Acceptance accepts() {
        Acceptance answer = Acceptance.accept();
        for (double heightM : heightsM) {
            answer = answer.and(() -> solver.accepts(vertical(problem, heightM)))
                    .and(() -> solver.context().solverAccepts(vertical(flat, heightM)));
        }
        return answer.and(() -> antennaContext.solverAccepts(flat));
    }

    private static Problem vertical(Problem base, double heightM) {
        return base.toBuilder().source(Dipole.verticalElectric(heightM)).build();
    }

    public Solution solve() {
        List<Solution> solutions = new ArrayList<>(List.of(antennaContext.solve(flat)));
        for (double heightM : heightsM) {
            solutions.add(solver.solve(vertical(problem, heightM)));
            solutions.add(solver.context().solve(vertical(flat, heightM)));
        }
        double leverAm2 = leverAm2();
        double rangeM = currents.extent().rangeM();
        return block -> {
            List<FieldBlock> fields =
                    solutions.stream().map(solution -> filled(solution, block)).toList();
            for (int point = 0; point < block.size(); point++) {
                if (!declineIfMissing(fields, block, point)) {
                    scale(fields, leverAm2, rangeM, block, point);
                }
            }
        };
    }

    /**
     * The moment arm by which the factor's derivative in height becomes an error. A horizontal current acts as a
     * vertical pair of opposite ones, 1/k apart.
     */
    private double leverAm2() {
        double sum = 0;
        for (CurrentElement current : currents.elements()) {
            double heightM = current.position().zM();
            double horizontal =
                    Math.hypot(current.direction().x(), current.direction().y());
            double armM = Math.abs(heightM - heightsM[0])
                    + horizontal / problem.stack().wavenumberPerM();
            sum += heightM >= 0 ? current.momentAm().abs() * armM : 0;
        }
        return sum;
    }

    private FieldBlock filled(Solution solution, FieldBlock like) {
        FieldBlock block = new FieldBlock(like.size());
        block.load(problem.receivers(), like.firstIndex(), like.size());
        solution.fill(block);
        return block;
    }

    private static boolean declineIfMissing(List<FieldBlock> fields, FieldBlock block, int point) {
        for (FieldBlock each : fields) {
            if (each.isDeclined(point) || !(each.magnitude(point, FieldComponent.EZ) > 0)) {
                block.decline(
                        point,
                        each.isDeclined(point) ? each.note(point) : "there is no Ez here to scale by the path factor");
                return true;
            }
        }
        return false;
    }

    /** The fields are the antenna's on the flat earth, and then for each height the dipole's on the path and on the flat earth. */
    private void scale(List<FieldBlock> fields, double leverAm2, double antennaRangeM, FieldBlock block, int point) {
        Complex factor = factor(fields, 0, point);
        double spread = 0;
        double slopePerM = 0;
        for (int level = 1; level < heightsM.length; level++) {
            double change =
                    factor(fields, level, point).divide(factor).subtract(1).abs();
            spread = Math.max(spread, change);
            slopePerM = Math.max(slopePerM, change / Math.abs(heightsM[level] - heightsM[0]));
        }
        Complex onFlat = fields.get(0).get(point, FieldComponent.EZ);
        double byHeight =
                spread + slopePerM * leverAm2 * fields.get(2).magnitude(point, FieldComponent.EZ) / onFlat.abs();
        double byShift = factor.log().abs() * antennaRangeM / Math.max(block.rangeM(point), Double.MIN_NORMAL);
        double bySolvers = fields.subList(0, 3).stream()
                .mapToDouble(
                        each -> FieldQuantity.EZ.absoluteError(each, point) / each.magnitude(point, FieldComponent.EZ))
                .sum();
        block.set(point, FieldComponent.EZ, onFlat.multiply(factor));
        block.setError(point, bySolvers + byHeight + byShift);
        block.addNote(point, fields.get(1).note(point));
    }

    private static Complex factor(List<FieldBlock> fields, int level, int point) {
        return fields.get(2 * level + 1)
                .get(point, FieldComponent.EZ)
                .divide(fields.get(2 * level + 2).get(point, FieldComponent.EZ));
    }
}
