package org.slabwave.composer.internal.guard;

import java.util.Optional;
import java.util.function.Supplier;
import org.apache.commons.math3.complex.Complex;
import org.slabwave.api.problem.FieldPart;
import org.slabwave.api.problem.LayerStack;
import org.slabwave.api.region.ComplexArray;
import org.slabwave.api.region.HalfSpace;
import org.slabwave.api.region.Kernel;
import org.slabwave.api.region.Polarisation;
import org.slabwave.api.region.SourceRegion;
import org.slabwave.api.region.Spectrum;
import org.slabwave.api.region.WaveBatch;
import org.slabwave.composer.internal.registry.Plugin;

/** A region's spectrum, which names the region when it throws or gives NaN, so that the solver is not blamed. */
public record GuardedSpectrum(Plugin<SourceRegion> region, Spectrum spectrum) implements Spectrum {
    // A correct spectrum can be NaN at a pole, but not all through a batch this long. Off the proper sheet its kernels
    // may overflow, so there only the pole function is checked.
    private static final int LEAST_TELLING_BATCH = 8;
    private static final Polarisation[] POLARISATIONS = Polarisation.values();
    private static final Kernel[] KERNELS = Kernel.values();

    @Override
    public LayerStack stack() {
        return guarded(spectrum::stack);
    }

    @Override
    public double sourceHeightM() {
        return guarded(spectrum::sourceHeightM);
    }

    @Override
    public void evaluate(double receiverHeightM, FieldPart part, WaveBatch batch) {
        try {
            spectrum.evaluate(receiverHeightM, part, batch);
        } catch (Throwable thrown) {
            throw PluginFailure.of(region, thrown);
        }
        for (Polarisation polarisation : POLARISATIONS) {
            for (Kernel kernel : KERNELS) {
                if (batch.wants(polarisation, kernel)
                        && isAllNaN(batch.kernel(polarisation, kernel), batch)
                        && isFair(batch, polarisation, 0)) {
                    throw gaveNaN("evaluate()");
                }
            }
        }
    }

    @Override
    public boolean isZero(double receiverHeightM, FieldPart part) {
        return guarded(() -> spectrum.isZero(receiverHeightM, part));
    }

    @Override
    public void poleFunction(Polarisation polarisation, WaveBatch batch, ComplexArray mantissa, ComplexArray exponent) {
        try {
            spectrum.poleFunction(polarisation, batch, mantissa, exponent);
        } catch (Throwable thrown) {
            throw PluginFailure.of(region, thrown);
        }
        if (isAllNaN(mantissa, batch) && isFair(batch, polarisation, Double.NEGATIVE_INFINITY)) {
            throw gaveNaN("poleFunction()");
        }
    }

    @Override
    public Optional<Complex> branchPointPerM(HalfSpace side, Polarisation polarisation) {
        return guarded(() -> spectrum.branchPointPerM(side, polarisation));
    }

    @Override
    public double singularityBoundPerM(Polarisation polarisation, double dampingPerM) {
        return number(
                "singularityBoundPerM()", guarded(() -> spectrum.singularityBoundPerM(polarisation, dampingPerM)));
    }

    @Override
    public double decayDistanceM(double receiverHeightM, FieldPart part) {
        return number("decayDistanceM()", guarded(() -> spectrum.decayDistanceM(receiverHeightM, part)));
    }

    @Override
    public Complex surfaceImpedance() {
        return number("surfaceImpedance()", guarded(spectrum::surfaceImpedance));
    }

    @Override
    public Complex heightGain(double heightM) {
        return number("heightGain()", guarded(() -> spectrum.heightGain(heightM)));
    }

    private <T> T guarded(Supplier<T> call) {
        try {
            return PluginFailure.returned(call.get(), "its spectrum");
        } catch (Throwable thrown) {
            throw PluginFailure.of(region, thrown);
        }
    }

    private double number(String method, double value) {
        if (Double.isNaN(value)) {
            throw gaveNaN(method);
        }
        return value;
    }

    private Complex number(String method, Complex value) {
        if (value.isNaN()) {
            throw gaveNaN(method);
        }
        return value;
    }

    /** Stops at the first value that is not NaN, so a correct spectrum costs one comparison. */
    private static boolean isAllNaN(ComplexArray values, WaveBatch batch) {
        for (int wave = 0; wave < batch.size(); wave++) {
            if (!Double.isNaN(values.re()[wave] + values.im()[wave])) {
                return false;
            }
        }
        return batch.size() >= LEAST_TELLING_BATCH;
    }

    /** Whether the solver's own inputs are finite, and no v has a real part under this. */
    private static boolean isFair(WaveBatch batch, Polarisation polarisation, double leastRealV) {
        for (int wave = 0; wave < batch.size(); wave++) {
            for (HalfSpace side : HalfSpace.values()) {
                Complex v = batch.verticalWavenumberPerM(side, polarisation).get(wave);
                if (v.getReal() < leastRealV
                        || !Double.isFinite(
                                v.abs() + batch.offsetPerM().get(wave).abs())) {
                    return false;
                }
            }
        }
        return true;
    }

    private PluginFailure gaveNaN(String method) {
        return PluginFailure.breach(region, "its spectrum's " + method + " gave NaN");
    }
}
