package org.slabwave.solver.march.step;

import org.slabwave.api.problem.LayerStack;
import org.slabwave.solver.march.mesh.MeshLayout;
import org.slabwave.solver.march.mesh.Resolution;
import org.slabwave.solver.march.profile.Coefficients;
import org.slabwave.solver.march.profile.GroundSegment;

/** The equal steps across one segment: as few and as cheap as carry the waves that the mesh does. */
public final class StepPlan {
    // Waves inside a cover may run for many steps, so they are kept off the edge of the band.
    private static final double COVER_MARGIN = 1.3;
    // Fewer poles damp the waves that follow a slope, which is worse than stretching the mesh too far.
    private static final int FEWEST_GOOD_POLES = 4;
    // Near the limit of stability a step barely damps evanescent waves, and long steps would carry them far.
    private static final double LONG_STEP_MARGIN = 2;

    private final GroundSegment segment;
    private final double wavenumberPerM;
    private final Pade pade;
    private final long count;
    private final double poleLengthM;
    private final double carrier;

    private StepPlan(GroundSegment segment, Pade pade, double count, double leastPoleLengthM, double carrier) {
        this.segment = segment;
        this.pade = pade;
        this.count = (long) count;
        this.carrier = carrier;
        wavenumberPerM = segment.stack().wavenumberPerM();
        poleLengthM = Math.max(segment.lengthM() / count, leastPoleLengthM);
    }

    public static StepPlan of(GroundSegment segment, MeshLayout layout) {
        double sine = layout.resolution().stepSine();
        double steepness = Math.abs(segment.slope());
        // Along the mesh, a wave at elevation θ has the wavenumber k(cos θ + slope·sin θ).
        double spread = sine * sine / 2 + steepness * sine + COVER_MARGIN * excessIndex(segment.stack(), layout);
        double phaseRad = segment.stack().wavenumberPerM() * segment.lengthM();
        double leastCount = steepness
                * segment.lengthM()
                / (layout.resolution().mostStretch() * layout.stretchingM(segment.highestM()));
        double count =
                Math.ceil(Math.max(phaseRad * spread / Pade.withPoles(Pade.MOST_POLES).carriedPhaseRad, leastCount));
        int order = Pade.FEWEST_POLES;
        while (order < Pade.MOST_POLES && Pade.withPoles(order).carriedPhaseRad * count < phaseRad * spread) {
            order++;
        }
        Pade pade = Pade.withPoles(order);
        double margin = layout.resolution().stepMargin();
        if (phaseRad / count >= shortestRad(pade, segment, margin)) {
            return new StepPlan(segment, pade, count, 0, 1);
        }
        StepPlan widest = widestStable(segment, margin, leastCount);
        return layout.resolution().refinements() == 0 ? widest.unlikeNext(layout.resolution(), leastCount) : widest;
    }

    /** Two marches with the same steps would agree on what those steps lose. So the first then takes a pole fewer. */
    private StepPlan unlikeNext(Resolution resolution, double leastCount) {
        StepPlan next = widestStable(segment, resolution.nextStepMargin(), leastCount);
        return pade.order >= FEWEST_GOOD_POLES && pade.order == next.pade.order && count == next.count
                ? limited(segment, Pade.withPoles(pade.order - 1), (double) count, resolution.stepMargin())
                : this;
    }

    /** The furthest that the index of a level wave in the cover lies from 1. */
    private static double excessIndex(LayerStack stack, MeshLayout layout) {
        double excess = 0;
        for (int layer = stack.layerAt(0); layer > 0; layer--) {
            excess = Math.max(
                    excess,
                    Coefficients.of(stack.medium(layer), layout.polarisation())
                            .index()
                            .subtract(1)
                            .abs());
        }
        return excess;
    }

    private static double shortestRad(Pade pade, GroundSegment segment, double margin) {
        return pade.stablePhaseRad(segment.slope())
                * (pade.order > FEWEST_GOOD_POLES ? Math.max(margin, LONG_STEP_MARGIN) : margin);
    }

    /** Where stability limits the band of waves, the steps that carry most. */
    private static StepPlan widestStable(GroundSegment segment, double margin, double leastCount) {
        double wavenumberPerM = segment.stack().wavenumberPerM();
        Pade best = Pade.withPoles(Pade.FEWEST_POLES);
        double bestCount = 1;
        double bestWidth = 0;
        for (int order = Pade.FEWEST_POLES; order <= Pade.MOST_POLES; order++) {
            Pade pade = Pade.withPoles(order);
            double count = Math.floor(wavenumberPerM * segment.lengthM() / shortestRad(pade, segment, margin));
            if (count * pade.carriedPhaseRad > bestWidth && (count >= leastCount || order <= FEWEST_GOOD_POLES)) {
                best = pade;
                bestCount = count;
                bestWidth = count * pade.carriedPhaseRad;
            }
        }
        return limited(segment, best, bestCount, margin);
    }

    private static StepPlan limited(GroundSegment segment, Pade pade, double count, double margin) {
        double wavenumberPerM = segment.stack().wavenumberPerM();
        double stableM = shortestRad(pade, segment, margin) / wavenumberPerM;
        // Between a level wave and one that follows the slope, but never far from the first, which carries most.
        double carried = pade.carriedPhaseRad / (wavenumberPerM * Math.max(stableM, segment.lengthM() / count));
        double carrier = 1 + Math.min(Math.sqrt(1 + segment.slope() * segment.slope()) - 1, carried) / 2;
        return new StepPlan(segment, pade, count, stableM, carrier);
    }

    public long count() {
        return count;
    }

    /** The number of banded solves for the whole segment. */
    public double solves() {
        return (double) count * pade.order;
    }

    /** How far a wave's index along the mesh may lie from 1 and still be carried. */
    public double carriedSpread() {
        return pade.carriedPhaseRad / (wavenumberPerM * poleLengthM);
    }

    public Step step() {
        return new Step(pade, wavenumberPerM, segment.lengthM() / count, poleLengthM, wavenumberPerM * carrier);
    }
}
