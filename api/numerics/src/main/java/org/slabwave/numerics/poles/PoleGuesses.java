package org.slabwave.numerics.poles;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.slabwave.api.problem.LayerStack;
import org.slabwave.api.region.Polarisation;
import org.slabwave.api.region.Spectrum;

/** Places, as σ, from which Newton's method reaches the weakly damped poles of a stack. */
final class PoleGuesses {
    /** The most guesses of one kind. A layer with more modes is judged by its lowest and by a sample of the rest. */
    private static final int MOST = 256;

    /** Half the phase across the layers between one mode and the next. */
    private static final double PHASE_STEP = Math.PI / 2;

    /** A wave that loses more nepers than this across a layer does not couple to the modes of the neighbouring layers. */
    private static final double OPAQUE = 10;

    /** A layer with less phase across it than this has no modes of its own. */
    private static final double THIN_RAD = 0.3;

    /** Where a guess lies between the modes for the two kinds of perfect wall. */
    private static final double BETWEEN_ORDERS = 0.3;

    /** The λ/k from which guesses for slow waves start, and then double. */
    private static final double FIRST_SLOW_INDEX = 1.4;

    /** How far guesses lie under the real axis, as a share of their distance from k. */
    private static final double UNDER_AXIS = 1e-3;

    /** Values of λ/k − 1. */
    private static final double[] NEAR_CUT_OFF = {-0.3, -0.02, 0.002, 0.05};

    private record Layer(double thicknessM, Complex squaredWavenumber, Complex anisotropy) {
        /** v·D. */
        Complex growth(double lambdaPerM) {
            return squaredWavenumber
                    .negate()
                    .add(lambdaPerM * lambdaPerM)
                    .multiply(anisotropy)
                    .sqrt()
                    .multiply(thicknessM);
        }

        /** The λ at which the phase across this layer is as given. */
        Complex withPhase(double phase) {
            double verticalPerM = phase / thicknessM;
            return squaredWavenumber
                    .subtract(anisotropy.reciprocal().multiply(verticalPerM * verticalPerM))
                    .sqrt();
        }
    }

    private final Sheet sheet;
    private final double wavenumberPerM;
    private final List<Layer> translucent = new ArrayList<>();
    private final List<Complex> guesses = new ArrayList<>();

    private PoleGuesses(Sheet sheet) {
        this.sheet = sheet;
        wavenumberPerM = sheet.spectrum().stack().wavenumberPerM();
    }

    static List<Complex> of(Sheet sheet) {
        Spectrum spectrum = sheet.spectrum();
        Polarisation polarisation = sheet.polarisation();
        LayerStack stack = spectrum.stack();
        double k = stack.wavenumberPerM();
        PoleGuesses all = new PoleGuesses(sheet);
        for (int n = 1; n < stack.size() - 1; n++) {
            all.addLayer(new Layer(
                    stack.thicknessM(n),
                    polarisation.squaredIndex(stack.medium(n)).multiply(k * k),
                    polarisation.anisotropy(stack.medium(n))));
        }
        if (stack.size() > 2) {
            all.addRealAxis(spectrum.singularityBoundPerM(polarisation, Double.POSITIVE_INFINITY));
        }
        return List.copyOf(all.guesses);
    }

    /** The modes that the layer would have between perfect walls of either kind. */
    private void addLayer(Layer layer) {
        Complex straightAcross = layer.growth(0);
        if (straightAcross.getReal() < OPAQUE) {
            translucent.add(layer);
        }
        if (straightAcross.abs() > THIN_RAD) {
            double orders = Math.min(MOST, straightAcross.abs() / PHASE_STEP + 2);
            for (int order = 0; order < orders; order++) {
                add(layer.withPhase((order + BETWEEN_ORDERS) * PHASE_STEP));
            }
        }
    }

    /** The modes that several layers share, those near cut-off, and slow waves in thin gaps. */
    private void addRealAxis(double boundPerM) {
        for (double offset : NEAR_CUT_OFF) {
            addBelow(wavenumberPerM * (1 + offset));
        }
        for (double lambdaPerM = FIRST_SLOW_INDEX * wavenumberPerM; lambdaPerM < 2 * boundPerM; lambdaPerM *= 2) {
            addBelow(lambdaPerM);
        }
        double atZero = phase(0);
        divide(0, atZero, boundPerM, phase(boundPerM), Math.max(PHASE_STEP, atZero / MOST));
    }

    private void divide(double fromPerM, double fromPhase, double toPerM, double toPhase, double phaseStep) {
        if (fromPhase - toPhase > phaseStep) {
            double middlePerM = (fromPerM + toPerM) / 2;
            double middlePhase = phase(middlePerM);
            addBelow(middlePerM);
            divide(fromPerM, fromPhase, middlePerM, middlePhase, phaseStep);
            divide(middlePerM, middlePhase, toPerM, toPhase, phaseStep);
        }
    }

    private double phase(double lambdaPerM) {
        double phase = 0;
        for (Layer layer : translucent) {
            phase += Math.abs(layer.growth(lambdaPerM).getImaginary());
        }
        return phase;
    }

    /** Start just off the axis: in a lossless stack an iteration that starts on it never leaves it. */
    private void addBelow(double lambdaPerM) {
        add(new Complex(lambdaPerM, -UNDER_AXIS * Math.abs(lambdaPerM - wavenumberPerM)));
    }

    private void add(Complex lambdaPerM) {
        guesses.add(sheet.sigma(lambdaPerM.subtract(sheet.originPerM())));
    }
}
