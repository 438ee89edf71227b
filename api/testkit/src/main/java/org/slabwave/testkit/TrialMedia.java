package org.slabwave.testkit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.slabwave.api.medium.MediumConstants;
import org.slabwave.api.medium.MediumModel;
import org.slabwave.api.medium.MediumSpec;
import org.slabwave.api.medium.Parameter;
import org.slabwave.api.medium.Table;

/** Arguments for a model, made from the description of its parameters. */
final class TrialMedia {
    private static final MediumSpec INGREDIENT = MediumSpec.of(
            "soil", frequencyHz -> MediumConstants.isotropic(MediumConstants.permittivity(9, 2e-3, frequencyHz)));

    private TrialMedia() {}

    /** The typical medium, and those that differ from it in one parameter. */
    static List<MediumSpec> of(MediumModel model) {
        MediumSpec typical = MediumSpec.named(model.name());
        for (Parameter parameter : model.parameters()) {
            // A default medium would need a model that the test may not have.
            boolean needsModel = parameter.defaultValue().orElse(null) instanceof MediumSpec;
            if (parameter.isRequired() || needsModel) {
                typical = variants(typical, parameter).get(0);
            }
        }
        List<MediumSpec> specs = new ArrayList<>(List.of(typical));
        for (Parameter parameter : model.parameters()) {
            specs.addAll(variants(typical, parameter));
        }
        return specs.stream().distinct().toList();
    }

    /** The most typical value comes first. */
    private static List<MediumSpec> variants(MediumSpec spec, Parameter parameter) {
        String name = parameter.name();
        return switch (parameter.kind()) {
            case QUANTITY ->
                DoubleStream.of(values(parameter))
                        .mapToObj(value -> spec.with(name, value))
                        .toList();
            case CHOICE ->
                parameter.choices().stream()
                        .map(choice -> spec.with(name, choice))
                        .toList();
            case MEDIUM -> List.of(spec.with(name, INGREDIENT), spec.with(name, MediumSpec.air()));
            case TABLE -> List.of(spec.with(name, table(parameter)));
        };
    }

    private static Table table(Parameter parameter) {
        Map<String, double[]> columns = new LinkedHashMap<>();
        for (Parameter column : parameter.columns()) {
            if (column.isRequired()) {
                double[] values = column.unit().equals("Hz") ? new double[] {1e4, 1e6, 1e9} : values(column);
                columns.put(column.name(), DoubleStream.of(values).sorted().toArray());
            }
        }
        return Table.of(columns.isEmpty() ? Map.of(parameter.columns().get(0).name(), new double[] {1}) : columns);
    }

    /** The middle and the ends of the valid range, with a moderate number for an end that is open. */
    private static double[] values(Parameter quantity) {
        double low = Math.max(quantity.allowed().min(), quantity.valid().min());
        double high = Math.min(quantity.allowed().max(), quantity.valid().max());
        if (low == Double.MIN_VALUE) {
            low = Math.min(1, high) / 100;
        } else if (Double.isInfinite(low)) {
            low = Math.min(0, high) - 10;
        }
        if (Double.isInfinite(high)) {
            high = 10 * Math.max(1, low);
        }
        return new double[] {(low + high) / 2, low, high};
    }
}
