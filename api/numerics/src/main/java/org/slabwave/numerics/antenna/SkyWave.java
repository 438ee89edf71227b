package org.slabwave.numerics.antenna;

import java.util.Arrays;
import org.apache.commons.math3.complex.Complex;
import org.slabwave.api.medium.MediumConstants;
import org.slabwave.api.problem.FieldPart;
import org.slabwave.api.problem.LayerStack;
import org.slabwave.api.region.ComplexArray;
import org.slabwave.api.region.Kernel;
import org.slabwave.api.region.Polarisation;
import org.slabwave.api.region.Spectrum;
import org.slabwave.api.region.WaveBatch;
import org.slabwave.numerics.array.ComplexArrays;
import org.slabwave.numerics.spectrum.LayeredSpectra;

/**
 * The electric field that a plane wave of unit strength from the sky makes at some heights, apart from a phase that is
 * common to them all. It is the spectrum of a source overhead, at λ = k cos(elevation).
 */
final class SkyWave {
    /** The horizon is taken as the limit from above, since the spectrum of a source is singular there. */
    private static final double LOWEST_ELEVATION = 1e-7;

    /** At each height: a TM wave's horizontal and vertical field, and a TE wave's field. */
    record Field(ComplexArray along, ComplexArray up, ComplexArray across) {}

    /** The kernel g of {@link Spectrum} and its weighted slope, for an incident wave of unit size. */
    private record Wave(ComplexArray value, ComplexArray slope) {}

    private final LayerStack stack;
    private final double[] heightsM;
    private final boolean inFreeSpace;
    private final Spectrum spectrum;
    private final double skyIndex;

    /** The heights are in rising order. */
    SkyWave(LayerStack stack, double[] heightsM) {
        this.stack = stack;
        this.heightsM = heightsM;
        inFreeSpace = stack.media().stream().allMatch(stack.above()::equals);
        double overheadM = Math.max(stack.coverHeightM(), heightsM[heightsM.length - 1]) + 1 / stack.wavenumberPerM();
        spectrum = LayeredSpectra.ofStack(stack, overheadM);
        skyIndex = Math.sqrt(Polarisation.TE.squaredIndex(stack.above()).getReal());
    }

    boolean isInFreeSpace() {
        return inFreeSpace;
    }

    Field from(double elevation) {
        int count = heightsM.length;
        double angle = inFreeSpace ? elevation : Math.max(elevation, LOWEST_ELEVATION);
        Wave tm = new Wave(new ComplexArray(count), new ComplexArray(count));
        Wave te = new Wave(new ComplexArray(count), new ComplexArray(count));
        if (inFreeSpace) {
            Complex v = new Complex(0, stack.wavenumberPerM() * skyIndex * Math.sin(angle));
            addWave(Complex.ONE, v, 0, Polarisation.TM.weight(stack.above()), 0, count, tm);
            addWave(Complex.ONE, v, 0, Polarisation.TE.weight(stack.above()), 0, count, te);
        } else {
            fillLayers(angle, tm, te);
        }
        // The TM kernel is the magnetic field, and E is its curl over iωε.
        double admittance = skyIndex / stack.above().permeability();
        ComplexArrays.scale(tm.slope(), 0, admittance / stack.wavenumberPerM(), tm.slope(), count);
        double upward = admittance * skyIndex * Math.cos(angle);
        for (int n = 0; n < count; n++) {
            MediumConstants medium = stack.mediumAt(heightsM[n]);
            if (!medium.isPerfectConductor()) {
                tm.value().set(n, tm.value().get(n).multiply(upward).divide(medium.verticalPermittivity()));
            }
        }
        return new Field(tm.slope(), tm.value(), te.value());
    }

    /** In each layer the falling wave is found at the highest point and the rising one at the lowest, so both decay. */
    private void fillLayers(double elevation, Wave tm, Wave te) {
        WaveBatch batch = batchAt(elevation);
        for (int from = 0, to = 0; from < heightsM.length; from = to) {
            int layer = stack.layerAt(heightsM[from]);
            while (to < heightsM.length && stack.layerAt(heightsM[to]) == layer) {
                to++;
            }
            MediumConstants medium = stack.medium(layer);
            for (int sign = -1; sign <= 1 && !medium.isPerfectConductor(); sign += 2) {
                double referenceM = heightsM[sign > 0 ? to - 1 : from];
                spectrum.evaluate(referenceM, FieldPart.TOTAL, batch);
                for (Polarisation polarisation : Polarisation.values()) {
                    Complex v =
                            verticalWavenumber(medium, polarisation, elevation).multiply(sign);
                    Complex weight = polarisation.weight(medium);
                    Complex slope =
                            batch.kernel(polarisation, Kernel.RECEIVER_SLOPE).get(0);
                    Complex amplitude = batch.kernel(polarisation, Kernel.VALUE)
                            .get(0)
                            .add(slope.multiply(weight).divide(v))
                            .multiply(verticalWavenumber(stack.above(), polarisation, elevation))
                            .divide(polarisation.weight(stack.above()));
                    addWave(amplitude, v, referenceM, weight, from, to, polarisation == Polarisation.TM ? tm : te);
                }
            }
        }
    }

    private WaveBatch batchAt(double elevation) {
        WaveBatch batch = new WaveBatch(1);
        batch.resize(1);
        double halfSine = Math.sin(elevation / 2);
        batch.offsetPerM().set(0, stack.wavenumberPerM() * (skyIndex - 1 - 2 * skyIndex * halfSine * halfSine), 0);
        for (Polarisation polarisation : Polarisation.values()) {
            batch.want(polarisation, Kernel.VALUE, true);
            batch.want(polarisation, Kernel.RECEIVER_SLOPE, true);
        }
        LayeredSpectra.fillProperSheet(stack, batch);
        return batch;
    }

    private Complex verticalWavenumber(MediumConstants medium, Polarisation polarisation, double elevation) {
        double rise = skyIndex * Math.sin(elevation);
        Complex root = Polarisation.TE
                .squaredIndex(stack.above())
                .subtract(polarisation.squaredIndex(medium))
                .subtract(rise * rise)
                .multiply(polarisation.anisotropy(medium))
                .sqrt();
        return root.multiply(root.getReal() == 0 && root.getImaginary() < 0 ? -1 : 1)
                .multiply(stack.wavenumberPerM());
    }

    /** Adds amplitude·e^(v(z − reference)) over a run of heights. */
    private void addWave(Complex amplitude, Complex v, double referenceM, Complex weight, int from, int to, Wave sum) {
        int count = to - from;
        ComplexArray exponent = new ComplexArray(count);
        ComplexArray wave = new ComplexArray(count);
        double[] risesM = Arrays.copyOfRange(heightsM, from, to);
        for (int n = 0; n < count; n++) {
            exponent.set(n, v.getReal() * (risesM[n] - referenceM), v.getImaginary() * (risesM[n] - referenceM));
        }
        ComplexArrays.exp(exponent, wave, new ComplexArray(count), count);
        addScaled(wave, amplitude, sum.value(), from);
        addScaled(wave, amplitude.multiply(v).divide(weight), sum.slope(), from);
    }

    private static void addScaled(ComplexArray wave, Complex factor, ComplexArray sum, int from) {
        for (int n = 0; n < wave.length(); n++) {
            sum.re()[from + n] += wave.re()[n] * factor.getReal() - wave.im()[n] * factor.getImaginary();
            sum.im()[from + n] += wave.re()[n] * factor.getImaginary() + wave.im()[n] * factor.getReal();
        }
    }
}
