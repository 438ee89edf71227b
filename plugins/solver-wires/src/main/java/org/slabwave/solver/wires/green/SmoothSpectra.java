package org.slabwave.solver.wires.green;

import java.util.List;
import java.util.stream.IntStream;
import org.slabwave.api.problem.FieldPart;
import org.slabwave.api.problem.LayerStack;
import org.slabwave.api.region.ComplexArray;
import org.slabwave.api.region.Kernel;
import org.slabwave.api.region.Polarisation;
import org.slabwave.api.region.Spectrum;
import org.slabwave.api.region.WaveBatch;
import org.slabwave.numerics.array.ComplexArrays;
import org.slabwave.numerics.spectrum.LayeredSpectra;

/** The spectra of the {@link Potentials} less those of their singular terms, on a run of waves. Not thread-safe. */
final class SmoothSpectra {
    private static final double NEGLIGIBLE_NEPERS = 18;

    private final List<Image> images;
    private final FieldPart part;
    private final double squaredWavenumber;
    private final double upperPermeability;
    private final double lowerPermeability;
    private int count;
    private final double densestPerM;
    private final WaveBatch batch;
    private final ComplexArray lambda;
    private final ComplexArray inverse;
    private final ComplexArray inverseSquare;
    private final ComplexArray exponent;
    private final ComplexArray work;
    private final ComplexArray term;
    private final double[] values;

    SmoothSpectra(
            LayerStack stack,
            int upper,
            int lower,
            List<Image> images,
            Scales scales,
            SommerfeldPath path,
            int from,
            int to) {
        this.images = images;
        // A wave that is known in closed form is the source's own, which the scattered part leaves out whole.
        part = images.stream().anyMatch(Image::isWave) ? FieldPart.SCATTERED : FieldPart.TOTAL;
        squaredWavenumber = stack.wavenumberPerM() * stack.wavenumberPerM();
        upperPermeability = stack.medium(upper).permeability();
        lowerPermeability = stack.medium(lower).permeability();
        count = to - from;
        densestPerM = IntStream.rangeClosed(upper, lower)
                .mapToDouble(scales::wavenumberPerM)
                .max()
                .orElseThrow();
        lambda = new ComplexArray(count);
        inverse = new ComplexArray(count);
        inverseSquare = new ComplexArray(count);
        exponent = new ComplexArray(count);
        work = new ComplexArray(count);
        term = new ComplexArray(count);
        values = new double[count * Potentials.SIZE];
        for (int n = 0; n < count; n++) {
            lambda.set(
                    n,
                    path.wavenumberPerM(from + n).re(),
                    path.wavenumberPerM(from + n).im());
        }
        ComplexArrays.reciprocal(lambda, inverse, count);
        ComplexArrays.multiply(inverse, inverse, inverseSquare, count);
        batch = new WaveBatch(count);
        batch.resize(count);
        ComplexArrays.shift(lambda, -stack.wavenumberPerM(), 0, batch.offsetPerM(), count);
        for (Polarisation polarisation : Polarisation.values()) {
            for (Kernel kernel : Kernel.values()) {
                batch.want(polarisation, kernel, true);
            }
        }
        LayeredSpectra.fillProperSheet(stack, batch);
    }

    /** The potentials' spectra, wave by wave, between the spectrum's source and a point no lower. Valid until the next call. */
    double[] at(double upperM, Spectrum spectrum) {
        double endPerM = densestPerM + NEGLIGIBLE_NEPERS / Math.max(0, spectrum.decayDistanceM(upperM, part));
        count = 0;
        while (count < lambda.length() && lambda.re()[count] < endPerM) {
            count++;
        }
        if (count == 0) {
            return values;
        }
        batch.resize(count);
        spectrum.evaluate(upperM, part, batch);
        Polarisation p = Polarisation.TM;
        Polarisation q = Polarisation.TE;
        ComplexArrays.add(
                batch.kernel(p, Kernel.BOTH_SLOPES), -squaredWavenumber, batch.kernel(q, Kernel.VALUE), term, count);
        storeOverSquare(Potentials.CHARGE, -1);
        ComplexArrays.add(
                batch.kernel(q, Kernel.BOTH_SLOPES), -squaredWavenumber, batch.kernel(p, Kernel.VALUE), term, count);
        storeOverSquare(Potentials.VERTICAL, -upperPermeability * lowerPermeability);
        ComplexArrays.add(batch.kernel(q, Kernel.SOURCE_SLOPE), 1, batch.kernel(p, Kernel.RECEIVER_SLOPE), term, count);
        storeOverSquare(Potentials.CHARGE_VERTICAL, -lowerPermeability);
        ComplexArrays.add(batch.kernel(q, Kernel.RECEIVER_SLOPE), 1, batch.kernel(p, Kernel.SOURCE_SLOPE), term, count);
        storeOverSquare(Potentials.VERTICAL_CHARGE, -upperPermeability);
        store(Potentials.HORIZONTAL, batch.kernel(q, Kernel.VALUE), 1);
        for (Image image : images) {
            if (!image.isWave()) {
                subtract(image, image.riseM(upperM, spectrum.sourceHeightM()));
            }
        }
        return values;
    }

    /** The number of waves in the last spectra. The rest have decayed between the two points. */
    int waves() {
        return count;
    }

    private void storeOverSquare(int potential, double factor) {
        ComplexArrays.multiply(term, inverseSquare, term, count);
        store(potential, term, factor);
    }

    private void store(int potential, ComplexArray spectrum, double factor) {
        for (int n = 0; n < count; n++) {
            values[n * Potentials.SIZE + potential] = factor * spectrum.re()[n];
            values[n * Potentials.SIZE + potential + 1] = factor * spectrum.im()[n];
        }
    }

    /** The spectrum of 1/(4πR) is e^(−λζ)/(2λ). */
    private void subtract(Image image, Phasor riseM) {
        ComplexArrays.scale(lambda, -riseM.re(), -riseM.im(), exponent, count);
        ComplexArrays.exp(exponent, term, work, count);
        ComplexArrays.multiply(term, inverse, term, count);
        for (int n = 0, at = 0; n < count; n++, at += Potentials.SIZE) {
            double re = term.re()[n] / 2;
            double im = term.im()[n] / 2;
            values[at + Potentials.CHARGE] -=
                    image.charge().re() * re - image.charge().im() * im;
            values[at + Potentials.CHARGE + 1] -=
                    image.charge().re() * im + image.charge().im() * re;
            values[at + Potentials.HORIZONTAL] -= image.horizontal() * re;
            values[at + Potentials.HORIZONTAL + 1] -= image.horizontal() * im;
            values[at + Potentials.VERTICAL] -= image.vertical() * re;
            values[at + Potentials.VERTICAL + 1] -= image.vertical() * im;
        }
    }
}
