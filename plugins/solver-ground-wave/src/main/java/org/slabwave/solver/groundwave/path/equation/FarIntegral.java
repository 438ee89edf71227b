package org.slabwave.solver.groundwave.path.equation;

import java.util.Arrays;
import org.apache.commons.math3.complex.Complex;
import org.slabwave.api.region.ComplexArray;
import org.slabwave.numerics.array.ComplexArrays;
import org.slabwave.solver.groundwave.path.profile.FieldPoint;
import org.slabwave.solver.groundwave.path.profile.Propagator;

/**
 * Equation (3) over the panels far from one target, by each panel's own Gauss rule, a block at a time. This is nearly all of the
 * solver's work, so every step is a small loop with no branch and no reduction, which the JIT vectorises. Not thread-safe.
 */
final class FarIntegral {
    /** Adding this and taking it away rounds to a whole number. */
    private static final double ROUNDER = 0x1.8p52;

    private final Propagator propagator;
    private final double[] spreading = new double[NodeBlock.CAPACITY];
    private final double[] tilt = new double[NodeBlock.CAPACITY];
    private final double[] phase = new double[NodeBlock.CAPACITY];

    /** e^{−iφ}/√d, and the same times minus the chord's slope. */
    private final ComplexArray wave = new ComplexArray(NodeBlock.CAPACITY);

    private final ComplexArray tiltedWave = new ComplexArray(NodeBlock.CAPACITY);
    private final ComplexArray baseSums = new ComplexArray(NodeBlock.CAPACITY);
    private final ComplexArray shiftSums = new ComplexArray(NodeBlock.CAPACITY);
    private int count;
    private int widest;

    FarIntegral(Propagator propagator) {
        this.propagator = propagator;
    }

    /** Computes the rays to a target from the block's first nodes, which must lie before it. */
    void trace(NodeBlock block, int nodes, FieldPoint target) {
        count = nodes;
        widest = Math.max(widest, nodes);
        inverseRoots(target.distanceM(), block.distancesM(), spreading, count);
        flatRays(target.elevationM(), block.elevationsM(), -0.5 * propagator.wavenumberPerM());
        if (propagator.bendPerM() > 0) {
            bendPhases(target, block.distancesM(), block.elevationsM());
            bendSlopes(target.distanceM(), block.distancesM(), propagator.bendPerM());
        }
    }

    /** Leaves out some of the nodes last traced. */
    void skip(int from, int to) {
        Arrays.fill(spreading, from, to, 0);
    }

    /** Adds the terms of the nodes last traced to the sum. */
    void accumulate(NodeBlock block) {
        quarterAngles(phase, count);
        sines(phase, wave.im(), count);
        quadruple(wave.re(), wave.im(), count);
        scale(wave, spreading, wave, count);
        scale(wave, tilt, tiltedWave, count);
        addProducts(block.base().loads(), wave, baseSums, count);
        addProducts(block.base().fields(), tiltedWave, baseSums, count);
        if (block.isShifted()) {
            addProducts(block.shift().loads(), wave, shiftSums, count);
            addProducts(block.shift().fields(), tiltedWave, shiftSums, count);
        }
    }

    /** The sum since the last call. */
    CorrectedField takeSum() {
        CorrectedField sum = new CorrectedField(take(baseSums), take(shiftSums));
        widest = 0;
        return sum;
    }

    private Complex take(ComplexArray sums) {
        double re = 0;
        double im = 0;
        for (int n = 0; n < widest; n++) {
            re += sums.re()[n];
            im += sums.im()[n];
        }
        ComplexArrays.fill(0, 0, sums, widest);
        return new Complex(re, im);
    }

    private static void inverseRoots(double targetM, double[] distancesM, double[] out, int count) {
        for (int n = 0; n < count; n++) {
            out[n] = 1 / Math.sqrt(targetM - distancesM[n]);
        }
    }

    /** Minus the chord's slope, and minus the first term of equation (4). */
    private void flatRays(double targetElevationM, double[] elevationsM, double phaseFactor) {
        for (int n = 0; n < count; n++) {
            double fallM = elevationsM[n] - targetElevationM;
            double slope = fallM * spreading[n] * spreading[n];
            tilt[n] = slope;
            phase[n] = phaseFactor * slope * fallM;
        }
    }

    /** Takes away the other two terms of equation (4). */
    private void bendPhases(FieldPoint target, double[] distancesM, double[] elevationsM) {
        double factor = propagator.wavenumberPerM() * propagator.bendPerM();
        double sag = propagator.bendPerM() / 6;
        double targetM = target.distanceM();
        double elevationM = target.elevationM();
        for (int n = 0; n < count; n++) {
            double d = targetM - distancesM[n];
            phase[n] -= factor * d * (elevationM + elevationsM[n] - sag * d * d);
        }
    }

    private void bendSlopes(double targetM, double[] distancesM, double bendPerM) {
        for (int n = 0; n < count; n++) {
            tilt[n] += bendPerM * (targetM - distancesM[n]);
        }
    }

    // A pure phase takes a third of the time of ComplexArrays.exp this way: a short series for the sine of a quarter of
    // the angle, whose rotation is then squared twice. It is good to 1e-13.
    private static void quarterAngles(double[] angles, int count) {
        for (int n = 0; n < count; n++) {
            double turns = angles[n] * (0.5 / Math.PI);
            angles[n] = (turns - ((turns + ROUNDER) - ROUNDER)) * (Math.PI / 2);
        }
    }

    private static void sines(double[] angles, double[] out, int count) {
        for (int n = 0; n < count; n++) {
            double square = angles[n] * angles[n];
            out[n] = (square * (1 / 6227020800.0) - 1 / 39916800.0) * square + 1 / 362880.0;
        }
        for (int n = 0; n < count; n++) {
            double square = angles[n] * angles[n];
            out[n] = angles[n]
                    * ((((out[n] * square - 1 / 5040.0) * square + 1 / 120.0) * square - 1 / 6.0) * square + 1);
        }
    }

    private static void quadruple(double[] cosines, double[] sines, int count) {
        for (int n = 0; n < count; n++) {
            double sine = sines[n];
            double square = sine * sine;
            double twice = 2 * sine * Math.sqrt(1 - square);
            cosines[n] = 1 - 2 * twice * twice;
            sines[n] = twice * (2 - 4 * square);
        }
    }

    private static void scale(ComplexArray a, double[] factors, ComplexArray out, int count) {
        double[] aRe = a.re();
        double[] aIm = a.im();
        double[] outRe = out.re();
        double[] outIm = out.im();
        for (int n = 0; n < count; n++) {
            outRe[n] = aRe[n] * factors[n];
            outIm[n] = aIm[n] * factors[n];
        }
    }

    private static void addProducts(ComplexArray a, ComplexArray b, ComplexArray sums, int count) {
        addTwoProducts(a.re(), b.re(), -1, a.im(), b.im(), sums.re(), count);
        addTwoProducts(a.re(), b.im(), 1, a.im(), b.re(), sums.im(), count);
    }

    private static void addTwoProducts(
            double[] a, double[] b, double sign, double[] c, double[] d, double[] sums, int count) {
        for (int n = 0; n < count; n++) {
            sums[n] += a[n] * b[n] + sign * c[n] * d[n];
        }
    }
}
