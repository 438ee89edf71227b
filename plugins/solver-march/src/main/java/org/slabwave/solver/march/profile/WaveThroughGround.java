package org.slabwave.solver.march.profile;

import org.apache.commons.math3.complex.Complex;
import org.slabwave.api.problem.LayerStack;
import org.slabwave.api.region.Polarisation;

/**
 * The waves that travel through the ground, or along its layers, which an impedance cannot hold. They matter between low
 * antennas on ice or dry ground, and most of all under a lossy cover.
 */
public final class WaveThroughGround {
    // Such a wave may start out stronger than the rest of the field, and must end at well under 1% of it.
    private static final double NEGLIGIBLE_NP = 9;

    private WaveThroughGround() {}

    /** The range up to which they may count, for antennas whose heights have this sum. Infinite for a lossless ground. */
    public static double reachM(LayerStack stack, Polarisation polarisation, double heightsM) {
        double k = stack.wavenumberPerM();
        double coverNp = 0;
        double densest = 1;
        for (int layer = stack.layerAt(0); layer > 0; layer--) {
            Coefficients cover = Coefficients.of(stack.medium(layer), polarisation);
            // The wave in the air crosses the cover twice.
            coverNp += 2 * k * stack.thicknessM(layer) * cover.verticalRate(1).getReal();
            densest = Math.max(densest, cover.index().getReal());
        }
        double reachM = 0;
        for (int layer = stack.layerAt(0) + 1; layer < stack.size(); layer++) {
            if (!stack.medium(layer).isPerfectConductor()) {
                Complex index =
                        Coefficients.of(stack.medium(layer), polarisation).index();
                double fallOff = Math.sqrt(Math.max(0, index.getReal() * index.getReal() - densest * densest));
                double neededNp = NEGLIGIBLE_NP + coverNp - k * fallOff * heightsM;
                reachM = Math.max(reachM, neededNp > 0 ? neededNp / (k * Math.abs(index.getImaginary())) : 0);
            }
        }
        return reachM;
    }
}
