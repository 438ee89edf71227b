package org.slabwave.input.internal.antenna;

import java.util.List;
import java.util.stream.Stream;
import org.slabwave.api.NumberText;
import org.slabwave.api.antenna.Antenna;
import org.slabwave.api.antenna.AntennaShape;
import org.slabwave.api.medium.Interval;
import org.slabwave.input.internal.yaml.YamlMapping;
import org.slabwave.input.internal.yaml.YamlValue;

/** Reads a shape's dimensions, which {@link AntennaShape} turns into wires. */
final class ShapeReader {
    /** About the height of a portable set's case. */
    private static final double COUNTERPOISE_M = 0.3;

    private static final double BEVERAGE_HEIGHT_M = 2.5;
    private static final double BEVERAGE_TERMINATION_OHM = 470;
    private static final double BEVERAGE_ROD_M = 2;
    private static final int LOOP_SIDES = 4;

    /** Unless the lower end's height is given, a wire slopes at 30°: it drops by half its length. */
    private static final double DROP = 0.5;

    private enum Type {
        WHIP("rod", "radials", "counterpoise"),
        MAST("rod", "radials", "counterpoise"),
        DIPOLE,
        INVERTED_V("end-height"),
        SLOPER("end-height"),
        LOOP("plane", "sides"),
        BEVERAGE("termination", "rod");

        @SuppressWarnings("ImmutableEnumChecker")
        private final List<String> keys;

        Type(String... keys) {
            this.keys = List.of(keys);
        }
    }

    private final YamlMapping keys;
    private final boolean raised;
    private final double lengthM;

    private ShapeReader(YamlMapping keys, boolean raised) {
        this.keys = keys;
        this.raised = raised;
        lengthM = Values.lengthM(keys.required("length"));
    }

    /** The shape's wires and feed. It is {@code raised} if the source has a height, which then stands for its own. */
    static Antenna.Builder read(YamlMapping keys, List<String> sharedKeys, boolean raised) {
        Type type = keys.required("type").choice("antenna type", Type.values());
        keys.only(Stream.of(List.of("type", "length", "height", "gap"), type.keys, sharedKeys)
                .flatMap(List::stream)
                .toList());
        return keys.owner().check(() -> {
            AntennaShape shape = new ShapeReader(keys, raised).shape(type);
            keys.get("radius").map(WireReader::radiusM).ifPresent(shape::radius);
            keys.get("gap").map(Values::lengthM).ifPresent(shape::gap);
            WireReader.insulation(keys, shape.radiusM()).ifPresent(shape::insulation);
            return shape.conductivity(WireReader.conductivitySPerM(keys)).toBuilder();
        });
    }

    private AntennaShape shape(Type type) {
        return switch (type) {
            case WHIP -> grounded(AntennaShape.whip(lengthM, heightM(0)));
            case MAST -> grounded(AntennaShape.mast(lengthM, heightM(0)));
            case DIPOLE -> AntennaShape.dipole(lengthM, heightM());
            case INVERTED_V -> AntennaShape.invertedV(lengthM, heightM(), endHeightM(lengthM / 2));
            case SLOPER -> AntennaShape.sloper(lengthM, heightM(), endHeightM(lengthM));
            case LOOP -> loop();
            case BEVERAGE ->
                AntennaShape.beverage(
                        lengthM,
                        heightM(BEVERAGE_HEIGHT_M),
                        Values.optional(keys, "termination", "Ω", Interval.NOT_NEGATIVE, BEVERAGE_TERMINATION_OHM),
                        Values.optional(keys, "rod", "m", Interval.POSITIVE, BEVERAGE_ROD_M));
        };
    }

    private double heightM(double otherwise) {
        return Values.optional(keys, "height", "m", Interval.ALL, otherwise);
    }

    private double heightM() {
        return raised ? heightM(0) : keys.required("height").quantity("m", Interval.ALL);
    }

    private double endHeightM(double slopingM) {
        double usualM = heightM() - DROP * slopingM;
        if (!keys.has("end-height") && !raised && usualM <= 0) {
            throw keys.owner()
                    .refuse("must be higher, or have an 'end-height': at 30° the wire would reach the ground");
        }
        return Values.optional(keys, "end-height", "m", Interval.ALL, usualM);
    }

    private AntennaShape loop() {
        int sides = keys.get("sides").map(Values::count).orElse(LOOP_SIDES);
        String plane = keys.get("plane")
                .map(word -> word.choice("plane", List.of("horizontal", "vertical")))
                .orElse("vertical");
        return plane.equals("vertical")
                ? AntennaShape.verticalLoop(lengthM, sides, heightM())
                : AntennaShape.horizontalLoop(lengthM, sides, heightM());
    }

    private AntennaShape grounded(AntennaShape vertical) {
        keys.get("rod").map(Values::lengthM).ifPresent(vertical::rod);
        keys.get("counterpoise").map(Values::lengthM).ifPresent(vertical::counterpoise);
        keys.get("radials").ifPresent(value -> value.check(() -> radials(vertical, value)));
        if (Type.WHIP.keys.stream().noneMatch(keys::has) && (raised || heightM(0) != 0)) {
            keys.owner()
                    .warn("off the ground it needs a counterpoise, radials or a rod; a counterpoise of "
                            + NumberText.length(COUNTERPOISE_M) + " is assumed");
            vertical.counterpoise(COUNTERPOISE_M);
        }
        return vertical;
    }

    private AntennaShape radials(AntennaShape vertical, YamlValue value) {
        if (value.isScalar()) {
            return vertical.radials(Values.count(value), lengthM, heightM(0));
        }
        YamlMapping radials = value.keys("a number, or {count, length, depth}").only("count", "length", "depth");
        return vertical.radials(
                Values.count(radials.required("count")),
                Values.optional(radials, "length", "m", Interval.POSITIVE, lengthM),
                -Values.optional(radials, "depth", "m", Interval.NOT_NEGATIVE, -heightM(0)));
    }
}
