package org.slabwave.solver.march.propagation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.slabwave.api.problem.LayerStack;
import org.slabwave.api.region.Polarisation;
import org.slabwave.solver.march.profile.Coefficients;
import org.slabwave.solver.march.profile.GroundImpedance;
import org.slabwave.solver.march.profile.GroundSegment;
import org.slabwave.solver.march.profile.Profile;

/**
 * The size of the waves that junctions send back towards the source, which the march leaves out. They are the ripple in
 * front of a forest, and may be all that reaches a deep valley.
 */
final class Backscatter {
    // Those further ahead add little to a sum of powers that fall with distance.
    private static final int NEAREST_ECHOES = 16;

    /** A face that reflects a wave of this amplitude. A kink counts as a face one radian tall. */
    record Echo(double rangeM, double footM, double heightM, double amplitude) {}

    private final Profile profile;
    private final Polarisation polarisation;
    private final double wavenumberPerM;
    private final List<Echo> echoes = new ArrayList<>();
    private final Map<LayerStack, Double> impedances = new HashMap<>();

    Backscatter(Profile profile, Polarisation polarisation) {
        this.profile = profile;
        this.polarisation = polarisation;
        wavenumberPerM = profile.wavenumberPerM();
    }

    /** Echoes are added in order of range. */
    void add(Echo echo) {
        if (echo.amplitude() > 0) {
            echoes.add(echo);
        }
    }

    void addErrors(Places places, ChannelSamples samples) {
        int first = 0;
        for (int range = 0; range < places.rangeCount(); range++) {
            while (first < echoes.size() && echoes.get(first).rangeM() < places.rangeM(range)) {
                first++;
            }
            if (first < echoes.size()) {
                addErrors(
                        places, range, echoes.subList(first, Math.min(first + NEAREST_ECHOES, echoes.size())), samples);
            }
        }
    }

    private void addErrors(Places places, int range, List<Echo> ahead, ChannelSamples samples) {
        double rangeM = places.rangeM(range);
        GroundSegment segment = profile.segments().get(profile.segmentAt(rangeM));
        double impedance = impedances.computeIfAbsent(
                segment.stack(),
                stack -> GroundImpedance.of(stack, polarisation).abs());
        double impedancePerM = wavenumberPerM * impedance;
        double elevationM = profile.realElevationM(rangeM);
        double freePower = 0;
        double groundPower = 0;
        for (Echo echo : ahead) {
            double distanceM = echo.rangeM() - rangeM + 1 / wavenumberPerM;
            double riseM = Math.abs(echo.footM() - elevationM);
            // A tall face radiates a level beam, and only this much of it adds up in another direction.
            double faceM = Math.min(
                    echo.heightM(), 2 * Math.sqrt(distanceM * distanceM + riseM * riseM) / (wavenumberPerM * riseM));
            double free = echo.amplitude() * Math.min(1, faceM * Math.sqrt(2 * wavenumberPerM / (Math.PI * distanceM)));
            // Norton's attenuation, with the echo's height gain.
            double overGround =
                    (1 + impedancePerM * (riseM + echo.heightM() / 2)) / (1 + impedancePerM * impedance * distanceM);
            freePower += free * free;
            groundPower += free * free * overGround * overGround;
        }
        for (int place = places.firstAt(range); place < places.firstAt(range + 1); place++) {
            double heightM = places.heightM(place);
            double error = Math.min(Math.sqrt(freePower), (1 + impedancePerM * heightM) * Math.sqrt(groundPower))
                    * passedByCover(segment.stack(), heightM);
            samples.addErrors(place, error, error);
        }
    }

    /** The most that reaches a height in the cover: what a wave keeps on its way straight down. */
    private double passedByCover(LayerStack stack, double heightM) {
        double lossNp = 0;
        for (int layer = stack.layerAt(heightM); layer > 0; layer--) {
            double depthM = stack.topM(layer) - Math.max(heightM, stack.bottomM(layer));
            lossNp -= wavenumberPerM
                    * depthM
                    * Coefficients.of(stack.medium(layer), polarisation).index().getImaginary();
        }
        return Math.exp(-lossNp);
    }
}
