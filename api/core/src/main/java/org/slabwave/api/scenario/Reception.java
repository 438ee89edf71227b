package org.slabwave.api.scenario;

import java.util.List;
import org.slabwave.api.NumberText;
import org.slabwave.api.Vacuum;

/** The conversions between power, noise and field that thresholds share. */
final class Reception {
    // kT₀, with Boltzmann's constant and 290 K.
    private static final double THERMAL_NOISE_W_PER_HZ = 1.380649e-23 * 290;

    // A short monopole's gain is 3 for the incident wave. The total field at the ground is twice that wave's, so
    // referred to the total field the gain is 3/4.
    private static final double SHORT_MONOPOLE_GAIN_DBI = 10 * Math.log10(0.75);

    private static final List<String> PREFIXES = List.of("", "m", "µ", "n", "p");

    private Reception() {}

    static double decibels(double field) {
        return 20 * Math.log10(field) + 120;
    }

    /** From P = |E|²λ²G/(4πη), with λ = 2π/k. */
    static double fieldDbuvM(double powerDbw, double gainDbi, double frequencyHz) {
        return powerDbw
                - gainDbi
                + decibels(Vacuum.wavenumberPerM(frequencyHz) * Math.sqrt(Vacuum.IMPEDANCE_OHM / Math.PI));
    }

    static double noiseFieldDbuvM(double figureDb, double bandwidthHz, double frequencyHz) {
        double powerDbw = figureDb + 10 * Math.log10(THERMAL_NOISE_W_PER_HZ * bandwidthHz);
        return fieldDbuvM(powerDbw, SHORT_MONOPOLE_GAIN_DBI, frequencyHz);
    }

    /** E/H is far from 377 Ω near a source or in the ground, so only the user can decide to convert. */
    static IllegalArgumentException mismatch(FieldQuantity quantity, double thresholdDb) {
        boolean reportsH = quantity.isMagnetic();
        double impedanceDb = 20 * Math.log10(Vacuum.IMPEDANCE_OHM);
        double convertedDb = thresholdDb + (reportsH ? -impedanceDb : impedanceDb);
        return new IllegalArgumentException("the threshold is " + (reportsH ? "an electric" : "a magnetic")
                + " field, but component " + quantity.key() + " is " + (reportsH ? "magnetic" : "electric")
                + "; choose a component such as " + (reportsH ? "z or total" : "hz or h-total")
                + ", or give the threshold in " + (reportsH ? "A/m" : "V/m") + " (for a plane wave in air it would be "
                + withPrefix(Math.pow(10, (convertedDb - 120) / 20), reportsH ? "A/m" : "V/m") + ")");
    }

    static String withPrefix(double value, String unit) {
        int prefix = 0;
        while (prefix + 1 < PREFIXES.size() && value * Math.pow(1000, prefix) < 0.1) {
            prefix++;
        }
        return NumberText.of(value * Math.pow(1000, prefix), 3) + " " + PREFIXES.get(prefix) + unit;
    }
}
