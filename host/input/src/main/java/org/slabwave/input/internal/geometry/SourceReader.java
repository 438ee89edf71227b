package org.slabwave.input.internal.geometry;

import java.util.List;
import org.slabwave.api.medium.Interval;
import org.slabwave.api.problem.DipoleType;
import org.slabwave.api.problem.Direction;
import org.slabwave.api.scenario.Source;
import org.slabwave.input.internal.yaml.YamlMapping;
import org.slabwave.input.internal.yaml.YamlValue;

/** Reads a source that is a dipole. */
public final class SourceReader {
    private SourceReader() {}

    public static Source read(YamlValue value) {
        YamlMapping keys = value.keys("keys such as {height: 10 m}")
                .only("height", "type", "direction", "moment", "power", "antenna");
        keys.exclusive("moment", "power");
        DipoleType type = keys.get("type")
                .map(word -> word.choice("type", DipoleType.values()))
                .orElse(DipoleType.ELECTRIC);
        Source source = Source.at(AxisReader.metres().read(keys.required("height")))
                .withType(type)
                .withDirection(
                        keys.get("direction").map(given -> direction(given)).orElse(Direction.Z));
        String momentUnit = type == DipoleType.ELECTRIC ? "A·m" : "A·m²";
        return keys.get("moment")
                .map(moment -> source.withMoment(moment.quantity(momentUnit, Interval.POSITIVE)))
                .or(() -> keys.get("power").map(power -> source.withPower(power.quantity("W", Interval.POSITIVE))))
                .orElse(source);
    }

    private static Direction direction(YamlValue value) {
        if (value.is("horizontal")) {
            throw value.refuse("say which way it points: x (along the range axis), y (across it) or [x, y, z]");
        }
        if (value.isScalar()) {
            return switch (value.choice("direction", List.of("vertical", "x", "y", "z"))) {
                case "x" -> Direction.X;
                case "y" -> Direction.Y;
                default -> Direction.Z;
            };
        }
        double[] parts = value.tuple(3, "[x, y, z]").stream()
                .mapToDouble(part -> part.quantity("", Interval.ALL))
                .toArray();
        return value.check(() -> Direction.of(parts[0], parts[1], parts[2]));
    }
}
