package org.slabwave.api.scenario;

import java.util.List;
import java.util.Objects;
import org.osgi.annotation.versioning.ProviderType;
import org.slabwave.api.NumberText;
import org.slabwave.api.internal.Require;

/**
 * The weakest usable signal: a field, a received power, or a ratio of signal to noise. Later releases may add kinds.
 */
@ProviderType
public sealed interface Threshold {
    /**
     * The field that just meets it, in the quantity's decibels.
     *
     * @throws IllegalArgumentException if it is a field of E and the quantity is of H, or the reverse
     */
    double fieldDb(FieldQuantity quantity, double frequencyHz);

    /** The threshold in words, with what is assumed in comparing it with this quantity. The words may change. */
    String describe(FieldQuantity quantity);

    /** Why it may mislead at this frequency. A host puts these among a result's warnings. */
    default List<String> warnings(double frequencyHz) {
        return List.of();
    }

    /** An RMS electric field. */
    record ElectricField(double fieldVPerM) implements Threshold {
        /** Checks the field. */
        public ElectricField {
            Require.positive("a threshold", fieldVPerM);
        }

        @Override
        public double fieldDb(FieldQuantity quantity, double frequencyHz) {
            if (quantity.isMagnetic()) {
                throw Reception.mismatch(quantity, Reception.decibels(fieldVPerM));
            }
            return Reception.decibels(fieldVPerM);
        }

        @Override
        public String describe(FieldQuantity quantity) {
            return Reception.withPrefix(fieldVPerM, "V/m");
        }
    }

    /** An RMS magnetic field. */
    record MagneticField(double fieldAPerM) implements Threshold {
        /** Checks the field. */
        public MagneticField {
            Require.positive("a threshold", fieldAPerM);
        }

        @Override
        public double fieldDb(FieldQuantity quantity, double frequencyHz) {
            if (!quantity.isMagnetic()) {
                throw Reception.mismatch(quantity, Reception.decibels(fieldAPerM));
            }
            return Reception.decibels(fieldAPerM);
        }

        @Override
        public String describe(FieldQuantity quantity) {
            return Reception.withPrefix(fieldAPerM, "A/m");
        }
    }

    /**
     * The power from a matched antenna in air, lined up with the reported component: |E|²λ²G/(4πη). For H the antenna is
     * a loop, and ηH stands in place of E. The gain is that in free space, since the field includes the ground's effect.
     */
    record ReceivedPower(double powerW, double gainDbi) implements Threshold {
        /** Checks the power and the gain. */
        public ReceivedPower {
            Require.positive("a threshold", powerW);
            Require.finite("the receiving gain", gainDbi);
        }

        /** The power from an isotropic antenna. */
        public ReceivedPower(double powerW) {
            this(powerW, 0);
        }

        @Override
        public double fieldDb(FieldQuantity quantity, double frequencyHz) {
            return quantity.ofPlaneWaveDb(Reception.fieldDbuvM(10 * Math.log10(powerW), gainDbi, frequencyHz));
        }

        @Override
        public String describe(FieldQuantity quantity) {
            return NumberText.of(10 * Math.log10(powerW) + 30) + " dBm from "
                    + (quantity.isMagnetic() ? "a loop" : "an antenna") + " of " + NumberText.of(gainDbi) + " dBi";
        }
    }

    /**
     * A signal this far above the noise in this bandwidth. The noise's field is ITU-R P.372's for a short vertical
     * monopole on perfect ground, Fa + 20 log10(f/MHz) + 10 log10(b/Hz) − 95.5 dB(µV/m), and its H is E/η.
     */
    record SignalToNoise(double bandwidthHz, double snrDb, Noise noise) implements Threshold {
        /** Checks the bandwidth and the ratio. */
        public SignalToNoise {
            Require.positive("bandwidth", bandwidthHz);
            Require.finite("the signal-to-noise ratio", snrDb);
            Objects.requireNonNull(noise);
        }

        @Override
        public double fieldDb(FieldQuantity quantity, double frequencyHz) {
            return snrDb
                    + quantity.ofPlaneWaveDb(
                            Reception.noiseFieldDbuvM(noise.figureDb(frequencyHz), bandwidthHz, frequencyHz));
        }

        @Override
        public String describe(FieldQuantity quantity) {
            return NumberText.of(snrDb) + " dB in " + NumberText.frequency(bandwidthHz) + " over " + noise
                    + (quantity.isMagnetic() ? ", whose H is taken as E/377 Ω" : "");
        }

        @Override
        public List<String> warnings(double frequencyHz) {
            return noise.warnings(frequencyHz);
        }
    }
}
