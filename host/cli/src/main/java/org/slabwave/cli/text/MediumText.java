package org.slabwave.cli.text;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.slabwave.api.NumberText;
import org.slabwave.api.medium.Interval;
import org.slabwave.api.medium.MediumConstants;
import org.slabwave.api.medium.Parameter;
import org.slabwave.composer.ServiceInfo;

/** Medium models and their constants as text. */
public final class MediumText {
    private MediumText() {}

    /** What a model is, what it takes, where it holds and where it comes from. */
    public static List<String> describe(ServiceInfo model) {
        List<String> lines = new ArrayList<>(List.of(model.name() + ": " + model.description()));
        TextTable parameters = new TextTable()
                .left("parameter")
                .left("unit")
                .left("valid")
                .left("default")
                .left("meaning");
        for (Parameter parameter : model.parameters()) {
            addRow(parameters, "", parameter);
            parameter.columns().forEach(column -> addRow(parameters, "  column ", column));
        }
        lines.addAll(parameters.lines("  "));
        if (!model.validFrequenciesHz().equals(Interval.ALL)) {
            lines.add("  valid frequencies: " + frequencies(model.validFrequenciesHz()));
        }
        if (!model.source().isEmpty()) {
            lines.add("  source: " + model.source());
        }
        return lines;
    }

    private static void addRow(TextTable table, String prefix, Parameter parameter) {
        String byDefault = parameter
                .defaultValue()
                .map(value -> value instanceof Double number ? CellText.number(number) : value.toString())
                .orElse(parameter.isRequired() ? "required" : "optional");
        table.row(
                prefix + parameter.name(),
                parameter.unit(),
                validValues(parameter),
                byDefault,
                parameter.description());
    }

    private static String validValues(Parameter parameter) {
        return switch (parameter.kind()) {
            case QUANTITY ->
                (parameter.valid().equals(Interval.ALL) ? parameter.allowed() : parameter.valid()).toString();
            case CHOICE -> String.join(", ", parameter.choices());
            case MEDIUM -> "a medium";
            case TABLE -> "a table file";
        };
    }

    private static String frequencies(Interval hertz) {
        if (hertz.min() <= Double.MIN_VALUE) {
            return Double.isInfinite(hertz.max()) ? "any" : "up to " + NumberText.frequency(hertz.max());
        }
        return NumberText.frequency(hertz.min())
                + (Double.isInfinite(hertz.max()) ? " and above" : " to " + NumberText.frequency(hertz.max()));
    }

    /** An empty table for {@link #addConstants}. */
    public static TextTable constantsTable() {
        return new TextTable()
                .left("medium")
                .right("frequency")
                .left("axis")
                .right("permittivity")
                .right("conductivity S/m")
                .right("permeability")
                .left("complex permittivity");
    }

    public static void addConstants(TextTable table, String name, double frequencyHz, MediumConstants constants) {
        if (constants.isPerfectConductor()) {
            table.row(name, NumberText.frequency(frequencyHz), "", "", "infinite", "", "");
            return;
        }
        List<String> axes = constants.isIsotropic() ? List.of("") : List.of("horizontal", "vertical");
        for (String axis : axes) {
            Complex permittivity =
                    axis.equals("vertical") ? constants.verticalPermittivity() : constants.horizontalPermittivity();
            table.row(
                    name,
                    NumberText.frequency(frequencyHz),
                    axis,
                    CellText.number(permittivity.getReal()),
                    CellText.number(MediumConstants.conductivitySPerM(permittivity, frequencyHz)),
                    CellText.number(constants.permeability()),
                    CellText.complex(permittivity));
        }
    }
}
