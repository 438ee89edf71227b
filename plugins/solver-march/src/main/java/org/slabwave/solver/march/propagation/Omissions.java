package org.slabwave.solver.march.propagation;

import org.apache.commons.math3.complex.Complex;
import org.jspecify.annotations.Nullable;
import org.slabwave.solver.march.mesh.MeshColumn;
import org.slabwave.solver.march.mesh.MeshLayout;
import org.slabwave.solver.march.mesh.PathLayouts;
import org.slabwave.solver.march.mesh.Wave;
import org.slabwave.solver.march.profile.GroundSegment;
import org.slabwave.solver.march.profile.Profile;
import org.slabwave.solver.march.step.StepPlan;

/**
 * Follows, beside one channel, what a march leaves out at any resolution: the second order at junctions, which is marched
 * as a wave of its own; backscatter; and waves guided by a dense cover.
 */
final class Omissions {
    private final PathLayouts layouts;
    private final Backscatter backscatter;
    private @Nullable LostGuidedWave guided;
    private double guidedStartM;
    private double guidedAmplitude;

    Omissions(Profile profile, PathLayouts layouts, Channel channel) {
        this.layouts = layouts;
        backscatter = new Backscatter(profile, channel.polarisation());
        LostGuidedWave first = enter(profile.segments().get(0));
        if (first != null) {
            // A mode of unit norm is about √(2/thickness) inside the layer, and half of it runs forwards.
            guidedAmplitude = channel.loads().stream()
                            .mapToDouble(load -> load.magnitude() * first.shareAt(load.heightM()))
                            .sum()
                    / (first.topM() - first.bottomM());
        }
    }

    private @Nullable LostGuidedWave enter(GroundSegment segment) {
        MeshLayout layout = layouts.of(segment);
        guidedStartM = segment.startM();
        guided = LostGuidedWave.in(
                        segment.stack(),
                        layout.polarisation(),
                        StepPlan.of(segment, layout).carriedSpread())
                .orElse(null);
        return guided;
    }

    /**
     * Crosses a junction.
     *
     * @param arriving the channel's wave on the mesh before it
     * @param secondOrder the wave of what is neglected, on the mesh after it
     */
    void cross(Junction junction, GroundSegment next, Wave arriving, Wave secondOrder) {
        junction.addSecondOrder(arriving, secondOrder);
        junction.addEchoes(arriving, backscatter);
        if (junction.changesLayers()) {
            double leaving = guidedAt(next.startM());
            if (guided != null) {
                // The end of the guide radiates as an aperture.
                double thicknessM = guided.topM() - guided.bottomM();
                Complex strength = new Complex(2 * next.stack().wavenumberPerM() * thicknessM * leaving);
                junction.to().addLineSource(secondOrder.derivative, guided.topM(), strength);
            }
            LostGuidedWave entered = enter(next);
            MeshColumn from = junction.from();
            guidedAmplitude = entered == null
                    ? 0
                    : Math.max(
                            leaving,
                            from.valueAt(arriving, (entered.bottomM() + entered.topM()) / 2)
                                    .abs());
        }
    }

    private double guidedAt(double rangeM) {
        return guided == null ? 0 : guidedAmplitude * Math.exp(-guided.fadingPerM() * (rangeM - guidedStartM));
    }

    /** The amplitude of the lost guided wave at a place in the present section. */
    double guidedAt(double rangeM, double heightM) {
        return guided == null ? 0 : guidedAt(rangeM) * guided.shareAt(heightM);
    }

    /** Called when the march has ended. */
    void addBackscatter(Places places, ChannelSamples samples) {
        backscatter.addErrors(places, samples);
    }
}
