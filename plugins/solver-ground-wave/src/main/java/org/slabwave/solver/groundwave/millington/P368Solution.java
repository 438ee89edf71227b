package org.slabwave.solver.groundwave.millington;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.math3.complex.Complex;
import org.slabwave.api.problem.LayerStack;
import org.slabwave.api.problem.PathSection;
import org.slabwave.api.problem.Problem;
import org.slabwave.api.solver.FieldBlock;
import org.slabwave.api.solver.FieldComponent;
import org.slabwave.api.solver.Solution;
import org.slabwave.api.solver.SolverContext;
import org.slabwave.solver.groundwave.GroundWave;
import org.slabwave.solver.groundwave.fock.Workspace;

/**
 * Millington's rule in decibels on each section's {@link P368Curve}. Every curve holds both antennas' height gains, so each
 * antenna gets the mean of its gains over the two end sections, and not the gain of the ground that it stands on.
 *
 * <p>That rule has no phase and no error, so both come from {@link MillingtonSolution}, and the error grows by the
 * difference between the two fields.
 */
final class P368Solution implements Solution {
    /** A point has a note if the two forms of the rule differ by more than this. */
    private static final double NOTED_DIFFERENCE_DB = 1;

    private final Problem problem;
    private final SolverContext context;
    private final List<PathSection> sections;
    private final MillingtonSolution withLocalGains;
    private final Map<LayerStack, P368Curve> curves = new HashMap<>();

    P368Solution(Problem problem, SolverContext context) {
        this.problem = problem;
        this.context = context;
        sections = GroundWave.sections(problem);
        withLocalGains = new MillingtonSolution(problem, context);
        for (PathSection section : sections) {
            curves.computeIfAbsent(section.stack(), stack -> new P368Curve(withLocalGains.earth(stack), problem));
        }
    }

    @Override
    public void fill(FieldBlock block) {
        withLocalGains.fill(block);
        Workspace workspace = new Workspace();
        for (int point = 0; point < block.size(); point++) {
            context.checkCancelled();
            if (!block.isDeclined(point)) {
                setAttenuation(block, point, attenuation(block.rangeM(point), block.heightM(point), workspace));
            }
        }
    }

    /** |Ez/E0|. */
    private double attenuation(double rangeM, double heightM, Workspace workspace) {
        double attenuationDb = Millington.meanDb(sections, rangeM, stack -> {
            P368Curve curve = Objects.requireNonNull(curves.get(stack));
            return distanceM -> curve.attenuationDb(distanceM, heightM, workspace);
        });
        return Math.pow(10, attenuationDb / 20);
    }

    private void setAttenuation(FieldBlock block, int point, double attenuation) {
        double rangeM = block.rangeM(point);
        Complex local = block.get(point, FieldComponent.EZ);
        double ratio = local.abs()
                / (attenuation * GroundWave.referenceField(problem, rangeM).abs());
        block.set(point, FieldComponent.EZ, local.divide(ratio));
        block.setError(point, ratio * block.error(point) + Math.abs(ratio - 1));
        if (Math.abs(20 * Math.log10(ratio)) > NOTED_DIFFERENCE_DB) {
            block.addNote(point, "with these heights the solver millington is usually nearer the truth");
        }
    }
}
