package org.slabwave.input.internal.site;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.slabwave.api.NumberText;
import org.slabwave.api.medium.Interval;
import org.slabwave.api.medium.MediumSpec;
import org.slabwave.input.internal.quantity.Resistivity;
import org.slabwave.input.internal.yaml.YamlMapping;
import org.slabwave.input.internal.yaml.YamlValue;

/** Reads a medium that is given by its constants, each one value or a horizontal and a vertical. */
final class ConstantsReader {
    static final List<String> KEYS = List.of("permittivity", "conductivity", "resistivity", "permeability");

    private record Pair(double horizontal, double vertical) {}

    private ConstantsReader() {}

    static MediumSpec read(YamlMapping keys) {
        keys.exclusive("conductivity", "resistivity");
        YamlValue given = keys.get("permittivity")
                .orElseThrow(() -> keys.owner().refuse("a medium needs 'permittivity', 'medium' or 'model'"));
        Pair permittivity = pair(given, value -> relative(value));
        Pair conductivity = keys.get("conductivity")
                .map(both -> pair(both, value -> value.quantity("S/m", Interval.NOT_NEGATIVE)))
                .or(() ->
                        keys.get("resistivity").map(both -> pair(both, value -> reciprocal(value, Interval.POSITIVE))))
                .orElse(new Pair(0, 0));
        MediumSpec spec = permittivity.horizontal() == permittivity.vertical()
                        && conductivity.horizontal() == conductivity.vertical()
                ? MediumSpec.isotropic(permittivity.vertical(), conductivity.vertical())
                : MediumSpec.uniaxial(
                        permittivity.horizontal(),
                        conductivity.horizontal(),
                        permittivity.vertical(),
                        conductivity.vertical());
        return keys.get("permeability")
                .map(value -> spec.with("permeability", relative(value)))
                .orElse(spec);
    }

    /** The conductivity that a resistivity stands for. */
    static double reciprocal(YamlValue resistivity, Interval allowed) {
        return Resistivity.conductivity(
                resistivity.quantity(Resistivity.UNIT, Interval.POSITIVE), allowed, resistivity.place());
    }

    private static Pair pair(YamlValue value, ToDoubleFunction<YamlValue> reader) {
        if (value.isScalar()) {
            double both = reader.applyAsDouble(value);
            return new Pair(both, both);
        }
        YamlMapping keys = value.keys("a number or {horizontal, vertical}").only("horizontal", "vertical");
        return new Pair(
                reader.applyAsDouble(keys.required("horizontal")), reader.applyAsDouble(keys.required("vertical")));
    }

    private static double relative(YamlValue value) {
        double ratio = value.quantity("", Interval.POSITIVE);
        // A value in F/m or H/m is far smaller than this.
        if (ratio < 0.5) {
            value.warn(NumberText.exact(ratio) + " is read as relative to free space, where it is 1");
        }
        return ratio;
    }
}
