package org.slabwave.input.internal.antenna;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.slabwave.api.antenna.Antenna;
import org.slabwave.api.antenna.Insulation;
import org.slabwave.api.antenna.Point;
import org.slabwave.api.antenna.Wire;
import org.slabwave.api.medium.Interval;
import org.slabwave.input.internal.quantity.WireGauge;
import org.slabwave.input.internal.text.InputLimits;
import org.slabwave.input.internal.yaml.YamlMapping;
import org.slabwave.input.internal.yaml.YamlValue;

/** Reads wires, and what they are made of. */
final class WireReader {
    /** A wire's own keys override those of the antenna. */
    static final List<String> MATERIAL_KEYS = List.of("radius", "conductor", "insulation");

    /** The annealed copper standard, and conductor-grade aluminium at 61% of it. */
    private static final double COPPER_S_PER_M = 5.8e7;

    private static final double ALUMINIUM_S_PER_M = 0.61 * COPPER_S_PER_M;

    private WireReader() {}

    static Antenna.Builder read(YamlMapping antennaKeys) {
        List<YamlMapping> wires = Values.listed(antennaKeys, "wires", Values.with(MATERIAL_KEYS, "from", "to", "name"));
        if (wires.isEmpty()) {
            throw antennaKeys.required("wires").refuse("an antenna needs a wire");
        }
        for (String key : MATERIAL_KEYS) {
            if (antennaKeys.has(key) && wires.stream().allMatch(wire -> wire.has(key))) {
                throw antennaKeys.required(key).refuse("has no effect, since every wire gives its own");
            }
        }
        Antenna.Builder antenna = Antenna.builder();
        for (int n = 0; n < wires.size(); n++) {
            antenna.wire(wire(wires.get(n), antennaKeys, "wires[" + n + "]"));
        }
        return antenna;
    }

    private static Wire wire(YamlMapping keys, YamlMapping antennaKeys, String defaultName) {
        Point from = Values.point(keys.required("from"));
        Point to = Values.point(keys.required("to"));
        double radiusM = radiusM(
                keys.get("radius").or(() -> antennaKeys.get("radius")).orElseGet(() -> keys.required("radius")));
        double conductivitySPerM = conductivitySPerM(keys.has("conductor") ? keys : antennaKeys);
        Optional<Insulation> sleeve = insulation(keys.has("insulation") ? keys : antennaKeys, radiusM);
        String name = keys.get("name").map(value -> value.text("a name")).orElse(defaultName);
        InputLimits.requireShortName(name, keys.owner().place());
        return keys.owner().check(() -> {
            Wire bare = Wire.of(from, to, radiusM).withName(name).withConductivity(conductivitySPerM);
            return sleeve.map(bare::withInsulation).orElse(bare);
        });
    }

    static double radiusM(YamlValue value) {
        String text = value.text("a radius such as 1 mm, or a gauge such as 12 AWG");
        if (text.startsWith("#") || text.toLowerCase(Locale.ROOT).contains("awg")) {
            return WireGauge.radiusM(text).orElseThrow(() -> value.expected("a gauge such as 12 AWG"));
        }
        return Values.lengthM(value);
    }

    static double conductivitySPerM(YamlMapping keys) {
        if (!keys.has("conductor")) {
            return Double.POSITIVE_INFINITY;
        }
        YamlValue value = keys.required("conductor");
        if (!Character.isLetter(value.text("a metal or a conductivity").charAt(0))) {
            return value.quantity("S/m", Interval.POSITIVE);
        }
        return switch (value.choice("conductor", List.of("copper", "aluminium", "aluminum", "perfect"))) {
            case "copper" -> COPPER_S_PER_M;
            case "perfect" -> Double.POSITIVE_INFINITY;
            default -> ALUMINIUM_S_PER_M;
        };
    }

    static Optional<Insulation> insulation(YamlMapping keys, double wireRadiusM) {
        return keys.get("insulation").filter(value -> !value.is("none")).map(value -> {
            YamlMapping sleeve =
                    value.keys("{thickness, permittivity} or none").only("thickness", "permittivity", "conductivity");
            return value.check(() -> new Insulation(
                    wireRadiusM + Values.lengthM(sleeve.required("thickness")),
                    sleeve.required("permittivity").quantity("", Interval.POSITIVE),
                    Values.optional(sleeve, "conductivity", "S/m", Interval.NOT_NEGATIVE, 0)));
        });
    }
}
