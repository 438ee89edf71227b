package org.slabwave.input.internal.scenario;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.slabwave.api.medium.Interval;
import org.slabwave.api.scenario.Noise;
import org.slabwave.api.scenario.Threshold;
import org.slabwave.input.internal.quantity.Numeral;
import org.slabwave.input.internal.quantity.Units;
import org.slabwave.input.internal.text.Characters;
import org.slabwave.input.internal.text.Names;
import org.slabwave.input.internal.text.Quoting;
import org.slabwave.input.internal.yaml.YamlMapping;
import org.slabwave.input.internal.yaml.YamlValue;

/** Reads the key {@code threshold}: a field, a received power, or a ratio of signal to noise. */
final class ThresholdReader {
    private static final String FORMS = "a field (0.5 mV/m, 54 dBµV/m, 40 nA/m), a received power (-110 dBm)"
            + " or {bandwidth: 3 kHz, snr: 10 dB, noise: rural}";
    private static final Set<String> VOLTAGES = Set.of("v", "mv", "µv", "μv", "uv", "dbµv", "dbμv", "dbuv");

    private ThresholdReader() {}

    static Threshold read(YamlValue value) {
        if (!value.isMapping()) {
            return single(value);
        }
        YamlMapping keys = value.keys(FORMS).only("power", "gain", "bandwidth", "snr", "noise");
        keys.exclusive("power", "bandwidth", "snr", "noise");
        if (keys.has("power")) {
            return new Threshold.ReceivedPower(
                    keys.required("power").quantity("W", Interval.POSITIVE),
                    keys.get("gain").map(ThresholdReader::gainDbi).orElse(0.0));
        }
        if (keys.has("gain")) {
            throw keys.required("gain").refuse("goes only with a received power, as in {power: -110 dBm, gain: 2 dBi}");
        }
        if (!keys.has("bandwidth") || !keys.has("snr") || !keys.has("noise")) {
            throw value.refuse("needs 'power', or all three of {bandwidth: 3 kHz, snr: 10 dB, noise: rural}");
        }
        return new Threshold.SignalToNoise(
                keys.required("bandwidth").quantity("Hz", Interval.POSITIVE),
                keys.required("snr").quantity("dB", Interval.ALL),
                noise(keys.required("noise")));
    }

    // Only the unit tells the three kinds apart, so a bare number has no meaning.
    private static Threshold single(YamlValue value) {
        String unit = isNumber(value, FORMS) ? value.numeral().rest() : "";
        if (Units.isLike(unit, "V/m")) {
            return new Threshold.ElectricField(value.quantity("V/m", Interval.POSITIVE));
        }
        if (Units.isLike(unit, "A/m")) {
            return new Threshold.MagneticField(value.quantity("A/m", Interval.POSITIVE));
        }
        if (Units.isLike(unit, "W")) {
            return new Threshold.ReceivedPower(value.quantity("W", Interval.POSITIVE));
        }
        if (VOLTAGES.contains(unit.toLowerCase(Locale.ROOT))) {
            throw value.refuse(Quoting.quote(unit) + " is a voltage; for a field write '" + unit
                    + "/m', and for a receiver's sensitivity give the power (1 µV across 50 Ω is -107 dBm)");
        }
        throw value.expected(FORMS);
    }

    private static double gainDbi(YamlValue gain) {
        return gain.quantity(Units.isLike(gain.numeral().rest(), "dB") ? "dB" : "dBi", Interval.ALL);
    }

    private static Noise noise(YamlValue value) {
        List<String> places = Stream.of(Noise.Environment.values())
                .map(Noise.Environment::key)
                .toList();
        String forms = String.join(", ", places) + ", or your own noise figure, such as 40 dB";
        if (isNumber(value, forms)) {
            return Noise.ofFigureDb(value.quantity("dB", Interval.ALL));
        }
        if (Names.nearest(value.text(forms), places).isEmpty()) {
            throw value.expected(forms);
        }
        return Noise.of(value.choice("noise", Noise.Environment.values(), Noise.Environment::key));
    }

    private static boolean isNumber(YamlValue value, String expected) {
        return Numeral.scan(Characters.narrow(value.text(expected))) != null;
    }
}
