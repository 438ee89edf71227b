package org.slabwave.solver.wires.green;

import org.apache.commons.math3.complex.Complex;
import org.slabwave.api.medium.MediumConstants;
import org.slabwave.api.problem.LayerStack;
import org.slabwave.api.region.Polarisation;

/** The lengths over which the potentials vary once their singular terms are taken out. They set the tables' spacing. */
final class Scales {
    /** Cubic interpolation is good to about 1e-4 with this phase between nodes, or this share of the distance to a pole. */
    private static final double PHASE_STEP = 0.25;

    private static final double DISTANCE_STEP = 0.13;

    /** Within this phase of the source, in the densest medium, what is left of the potentials hardly varies. */
    private static final double CORE_PHASE = 0.2;

    /** Each medium's greater |k|, lesser Re k and lesser |Im k| of the two polarisations; zero for a perfect conductor. */
    private final double[] wavenumbersPerM;

    private final double[] phaseRatesPerM;
    private final double[] dampingsPerM;
    private final double finestM;
    private final double detailM;
    private final double densestPerM;

    Scales(LayerStack stack) {
        wavenumbersPerM = new double[stack.size()];
        phaseRatesPerM = new double[stack.size()];
        dampingsPerM = new double[stack.size()];
        double thinnestM = Double.POSITIVE_INFINITY;
        double greatestPerM = 0;
        for (int layer = 0; layer < stack.size(); layer++) {
            MediumConstants medium = stack.medium(layer);
            if (!medium.isPerfectConductor()) {
                Complex tm = Polarisation.TM.squaredIndex(medium).sqrt().multiply(stack.wavenumberPerM());
                Complex te = Polarisation.TE.squaredIndex(medium).sqrt().multiply(stack.wavenumberPerM());
                wavenumbersPerM[layer] = Math.max(tm.abs(), te.abs());
                phaseRatesPerM[layer] = Math.min(tm.getReal(), te.getReal());
                dampingsPerM[layer] = Math.min(Math.abs(tm.getImaginary()), Math.abs(te.getImaginary()));
                thinnestM = Math.min(thinnestM, stack.thicknessM(layer));
                greatestPerM = Math.max(greatestPerM, wavenumbersPerM[layer]);
            }
        }

        densestPerM = greatestPerM;
        detailM = Math.min(1 / densestPerM, thinnestM);
        finestM = Math.min(CORE_PHASE / densestPerM, thinnestM / 2);
    }

    /** The finest detail, which is found where both points are at one interface. */
    double finestM() {
        return finestM;
    }

    /** The length over which a few Gauss points will do, between points whose heights above interfaces add up to this. */
    double smoothLengthM(int layer, int otherLayer, double clearanceM) {
        double waveM = 1 / Math.max(wavenumbersPerM[layer], wavenumbersPerM[otherLayer]);
        return 2 * Math.min(waveM, Math.max(clearanceM, detailM));
    }

    double wavenumberPerM(int layer) {
        return wavenumbersPerM[layer];
    }

    double leastWavenumberPerM() {
        double least = densestPerM;
        for (double each : wavenumbersPerM) {
            least = each > 0 ? Math.min(least, each) : least;
        }
        return least;
    }

    /** The spacing in height, at this distance from the singular point, of which this much lies in the layer. */
    double heightStepM(int layer, double distanceM, double inLayerM) {
        return Math.min(DISTANCE_STEP * (distanceM + finestM), waveStepM(layer, dampingsPerM[layer] * inLayerM));
    }

    /**
     * The spacing in range. Every medium carries a wave sideways, which is damped on the way, and also in reaching that
     * medium across the clearance if it is slower than the waves of the wires' own layers.
     */
    double rangeStepM(double rangeM, double riseM, int upper, int lower, double clearanceM) {
        double stepM = DISTANCE_STEP * (Math.max(rangeM, riseM / 2) + finestM);
        double ownPerM = Math.max(wavenumbersPerM[upper], wavenumbersPerM[lower]);
        for (int layer = 0; layer < wavenumbersPerM.length; layer++) {
            double excess = phaseRatesPerM[layer] * phaseRatesPerM[layer] - ownPerM * ownPerM;
            double nepers = dampingsPerM[layer] * rangeM + Math.sqrt(Math.max(0, excess)) * clearanceM;
            stepM = Math.min(stepM, waveStepM(layer, nepers));
        }
        return stepM;
    }

    /** The error goes as the fourth power of the step, so a weaker wave allows a longer one. */
    private double waveStepM(int layer, double nepers) {
        return PHASE_STEP / wavenumbersPerM[layer] * Math.exp(nepers / 4);
    }
}
