package org.slabwave.numerics.poles;

import org.apache.commons.math3.complex.Complex;
import org.slabwave.api.region.ComplexArray;
import org.slabwave.api.region.Spectrum;
import org.slabwave.api.region.WaveBatch;

/** A spectrum's {@linkplain Spectrum#poleFunction pole function} f, at waves on a sheet. Not thread-safe. */
final class PoleFunction {
    final Sheet sheet;
    final SheetWaves waves;

    private final ComplexArray mantissa;
    private final ComplexArray exponent;
    private final Runnable checkCancelled;
    private int count;
    private long work;

    PoleFunction(Sheet sheet, int capacity, Runnable checkCancelled) {
        this.sheet = sheet;
        this.checkCancelled = checkCancelled;
        waves = new SheetWaves(sheet, new WaveBatch(capacity));
        mantissa = new ComplexArray(capacity);
        exponent = new ComplexArray(capacity);
    }

    /** Evaluates f at the waves that were added. */
    void evaluate() {
        checkCancelled.run();
        WaveBatch batch = waves.withRoots();
        count = batch.size();
        work += sheet.spectrum().stack().size();
        sheet.spectrum().poleFunction(sheet.polarisation(), batch, mantissa, exponent);
    }

    /** The evaluations so far, times the number of media. */
    long work() {
        return work;
    }

    /** Fills log f at each wave. Its imaginary part is known only modulo 2π. */
    void logarithms(ComplexArray out) {
        for (int i = 0; i < count; i++) {
            double re = mantissa.re()[i];
            double im = mantissa.im()[i];
            out.set(i, exponent.re()[i] + Math.log(Math.hypot(re, im)), exponent.im()[i] + Math.atan2(im, re));
        }
    }

    /** Where the line through f at two waves is zero, as a multiple of the step from the first to the second. */
    Complex secantZero(int first, int second) {
        Complex here = mantissa.get(first);
        Complex beside = mantissa.get(second)
                .multiply(exponent.get(second).subtract(exponent.get(first)).exp());
        return here.divide(here.subtract(beside));
    }
}
