package org.slabwave.solver.march;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.slabwave.api.Vacuum;
import org.slabwave.api.region.Polarisation;
import org.slabwave.api.solver.FieldBlock;
import org.slabwave.api.solver.FieldComponent;
import org.slabwave.solver.march.propagation.AzimuthPattern;
import org.slabwave.solver.march.propagation.Channel;
import org.slabwave.solver.march.propagation.ChannelSamples;

/** E/η and H at one point, with the absolute error of each. A reusable buffer. */
final class Field {
    static final int E = 0;
    static final int H = 1;

    private static final List<FieldComponent> COMPONENTS = List.of(FieldComponent.values());
    private static final int AXES = 3;

    private final double[] re = new double[2 * AXES];
    private final double[] im = new double[2 * AXES];
    private final AzimuthPattern.Value pattern = new AzimuthPattern.Value();
    final double[] errors = new double[2];
    // What the far pattern of a wide antenna misses at this range.
    private final double[] unformed = new double[2];

    /** Sums the channels at a point of a block, whose place is given. */
    void setMarched(
            List<Channel> channels,
            List<ChannelSamples> samples,
            int place,
            FieldBlock block,
            int point,
            double wavenumberPerM) {
        Arrays.fill(re, 0);
        Arrays.fill(im, 0);
        Arrays.fill(errors, 0);
        Arrays.fill(unformed, 0);
        double rangeRad = wavenumberPerM * block.rangeM(point);
        for (int channel = 0; channel < channels.size(); channel++) {
            addChannel(
                    channels.get(channel),
                    samples.get(channel),
                    place,
                    block.cosAzimuth(point),
                    block.sinAzimuth(point),
                    rangeRad);
        }
        double spreading = wavenumberPerM / Math.sqrt(2 * Math.PI * rangeRad);
        double phaseRad = Math.PI / 4 - rangeRad;
        scale(spreading * Math.cos(phaseRad), spreading * Math.sin(phaseRad));
        errors[E] *= spreading;
        errors[H] *= spreading;
        unformed[E] *= spreading;
        unformed[H] *= spreading;
    }

    /** A wave that varies with azimuth also has parts of order 1/(kρ) across its plane, which can be all that there is. */
    private void addChannel(
            Channel channel, ChannelSamples samples, int place, double cos, double sin, double rangeRad) {
        channel.pattern().evaluate(cos, sin, pattern);
        boolean isTm = channel.polarisation() == Polarisation.TM;
        int azimuthal = isTm ? H : E;
        int meridional = isTm ? E : H;
        double sign = isTm ? 1 : -1;
        // The part across the plane is i·(∂/∂φ)/(kρ) of the pattern.
        double acrossRe = -pattern.slopeIm / rangeRad;
        double acrossIm = pattern.slopeRe / rangeRad;
        double ownRe = pattern.re;
        double ownIm = pattern.im;
        add(
                samples,
                place,
                ChannelSamples.AZIMUTHAL,
                AXES * azimuthal,
                -sign * (ownRe * sin + acrossRe * cos),
                -sign * (ownIm * sin + acrossIm * cos));
        add(
                samples,
                place,
                ChannelSamples.AZIMUTHAL,
                AXES * azimuthal + 1,
                sign * (ownRe * cos - acrossRe * sin),
                sign * (ownIm * cos - acrossIm * sin));
        add(
                samples,
                place,
                ChannelSamples.RADIAL,
                AXES * meridional,
                ownRe * cos - acrossRe * sin,
                ownIm * cos - acrossIm * sin);
        add(
                samples,
                place,
                ChannelSamples.RADIAL,
                AXES * meridional + 1,
                ownRe * sin + acrossRe * cos,
                ownIm * sin + acrossIm * cos);
        add(samples, place, ChannelSamples.VERTICAL, AXES * meridional + 2, ownRe, ownIm);
        double weight = Math.sqrt(ownRe * ownRe + ownIm * ownIm) + Math.sqrt(acrossRe * acrossRe + acrossIm * acrossIm);
        errors[azimuthal] += weight * samples.azimuthalError(place);
        errors[meridional] += weight * samples.meridionalError(place);
        if (pattern.bend > 0) {
            double share = pattern.bend / (2 * rangeRad);
            unformed[azimuthal] += share * Math.sqrt(samples.squared(place, ChannelSamples.AZIMUTHAL));
            unformed[meridional] += share
                    * Math.sqrt(samples.squared(place, ChannelSamples.VERTICAL)
                            + samples.squared(place, ChannelSamples.RADIAL));
        }
    }

    private void add(ChannelSamples samples, int place, int part, int component, double weightRe, double weightIm) {
        re[component] += weightRe * samples.re(place, part) - weightIm * samples.im(place, part);
        im[component] += weightRe * samples.im(place, part) + weightIm * samples.re(place, part);
    }

    /** Takes another solver's field, and keeps its own errors. */
    void setValues(FieldBlock block, int point) {
        Arrays.fill(re, 0);
        Arrays.fill(im, 0);
        setDifference(block, point, this);
    }

    /** Becomes another solver's field less this one. A component that the solver did not give becomes zero. */
    void setDifference(FieldBlock block, int point, Field subtracted) {
        for (int n = 0; n < re.length; n++) {
            FieldComponent component = COMPONENTS.get(n);
            boolean isKnown = block.has(point, component);
            re[n] = isKnown ? block.re(point, component) / unit(n) - subtracted.re[n] : 0;
            im[n] = isKnown ? block.im(point, component) / unit(n) - subtracted.im[n] : 0;
        }
    }

    void writeTo(FieldBlock block, int point) {
        for (int n = 0; n < re.length; n++) {
            block.set(point, COMPONENTS.get(n), unit(n) * re[n], unit(n) * im[n]);
        }
    }

    private static double unit(int component) {
        return component < AXES ? Vacuum.IMPEDANCE_OHM : 1;
    }

    void scale(double factorRe, double factorIm) {
        for (int n = 0; n < re.length; n++) {
            double scaledRe = factorRe * re[n] - factorIm * im[n];
            im[n] = factorRe * im[n] + factorIm * re[n];
            re[n] = scaledRe;
        }
    }

    void add(Field other) {
        for (int n = 0; n < re.length; n++) {
            re[n] += other.re[n];
            im[n] += other.im[n];
        }
    }

    /** The sum over all six components of this field times the other's conjugate. */
    Complex dot(Field other) {
        double sumRe = 0;
        double sumIm = 0;
        for (int n = 0; n < re.length; n++) {
            sumRe += re[n] * other.re[n] + im[n] * other.im[n];
            sumIm += im[n] * other.re[n] - re[n] * other.im[n];
        }
        return new Complex(sumRe, sumIm);
    }

    /** The length of E/η or of H. */
    double length(int kind) {
        double sum = 0;
        for (int n = AXES * kind; n < AXES * (kind + 1); n++) {
            sum += re[n] * re[n] + im[n] * im[n];
        }
        return Math.sqrt(sum);
    }

    /** The relative error of taking an antenna's far pattern at this range. */
    double patternError() {
        return Math.max(unformed[E] / length(E), unformed[H] / length(H));
    }

    /** The larger of the relative errors of E and of H. */
    double relativeError() {
        return Math.max(errors[E] / length(E), errors[H] / length(H));
    }
}
