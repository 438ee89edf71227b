package org.slabwave.solver.exact.sweep;

import org.slabwave.api.problem.LayerStack;
import org.slabwave.api.problem.Problem;
import org.slabwave.api.region.Polarisation;

/**
 * The rapid phase that is divided out before interpolation: that of a wave through the upper half-space. Up there it is
 * measured along a slant, which lies between the direct and the reflected ray.
 */
final class CommonPhase {
    private final double wavenumberPerM;
    private final double surfaceM;
    private final double squaredSourceRiseM2;

    CommonPhase(Problem problem) {
        LayerStack stack = problem.stack();
        wavenumberPerM = stack.wavenumberPerM()
                * Polarisation.TM.squaredIndex(stack.above()).sqrt().getReal();
        surfaceM = stack.coverHeightM() - LayerStack.INTERFACE_WIDTH_M;
        squaredSourceRiseM2 = Math.pow(problem.source().heightM() - surfaceM, 2);
    }

    /** The phase lag. It is smooth within each layer. */
    double radians(double rangeM, double heightM) {
        double riseM = heightM - surfaceM;
        return wavenumberPerM * (riseM < 0 ? rangeM : Math.sqrt(rangeM * rangeM + riseM * riseM + squaredSourceRiseM2));
    }
}
