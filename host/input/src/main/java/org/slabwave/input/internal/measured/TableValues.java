package org.slabwave.input.internal.measured;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.slabwave.api.NumberText;
import org.slabwave.input.internal.yaml.YamlEdits;
import org.slabwave.input.internal.yaml.YamlNode;
import org.slabwave.measurements.Measurements;

/** Writes the frequencies, source heights and places of measurements into a scenario's document. */
record TableValues(Measurements measurements) {
    boolean givesFrequency() {
        return !Double.isNaN(measurements.frequencyHz(0));
    }

    boolean givesSourceHeight() {
        return !Double.isNaN(measurements.sourceHeightM(0));
    }

    /** The document with the table's frequencies and source heights, where it has none of its own. */
    YamlNode filledIn(YamlNode document) {
        YamlNode filled = YamlEdits.get(document, "frequency").isEmpty() ? withFrequencies(document) : document;
        YamlNode source = YamlEdits.get(document, "source").orElse(YamlNode.mapping(0, List.of()));
        boolean isMapping = !YamlEdits.isScalar(source) && !YamlEdits.isList(source);
        if (givesSourceHeight() && isMapping && YamlEdits.get(source, "height").isEmpty()) {
            YamlNode heightsM = sweep(distinct(measurements::sourceHeightM), "m");
            filled = YamlEdits.with(filled, "source", YamlEdits.with(source, "height", heightsM));
        }
        return filled;
    }

    /** The document with the table's frequencies in place of its own, if the table has any. */
    YamlNode withFrequencies(YamlNode document) {
        if (!givesFrequency()) {
            return document;
        }
        // Moving the decimal point keeps every digit, which dividing might not.
        DoubleStream megahertz = distinct(measurements::frequencyHz)
                .map(hz -> BigDecimal.valueOf(hz).movePointLeft(6).doubleValue());
        return YamlEdits.with(document, "frequency", sweep(megahertz, "MHz"));
    }

    /** The document with the places of these measurements as its receivers. It keeps its component. */
    YamlNode withReceivers(YamlNode document, IntStream points) {
        List<YamlNode> places = points.mapToObj(point -> list(
                        DoubleStream.of(measurements.xM(point), measurements.yM(point), measurements.heightM(point)),
                        "m"))
                .distinct()
                .toList();
        YamlNode listed = YamlEdits.mapping("points", YamlEdits.list(places));
        YamlNode receivers = YamlEdits.get(document, "receivers")
                .flatMap(own -> YamlEdits.get(own, "component"))
                .map(component -> YamlEdits.with(listed, "component", component))
                .orElse(listed);
        return YamlEdits.with(document, "receivers", receivers);
    }

    private DoubleStream distinct(IntToDoubleFunction value) {
        return IntStream.range(0, measurements.size()).mapToDouble(value).distinct();
    }

    private static YamlNode sweep(DoubleStream values, String unit) {
        YamlNode list = list(values, unit);
        return list.children().size() == 1 ? list.children().get(0) : list;
    }

    private static YamlNode list(DoubleStream values, String unit) {
        return YamlEdits.list(values.mapToObj(value -> YamlEdits.text(NumberText.exact(value) + " " + unit))
                .toList());
    }
}
