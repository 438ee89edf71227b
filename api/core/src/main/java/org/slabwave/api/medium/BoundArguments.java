package org.slabwave.api.medium;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.slabwave.api.NumberText;
import org.slabwave.api.internal.Require;

/** A spec's values, checked against its model's parameters. */
final class BoundArguments implements Arguments {
    private final MediumModel model;
    private final Map<String, Object> values = new HashMap<>();
    private final List<Medium> ingredients = new ArrayList<>();
    private final Set<String> warnings = new LinkedHashSet<>();

    private BoundArguments(MediumModel model) {
        this.model = model;
    }

    /** The model's medium, with a warning added for whatever lies outside a valid range. */
    static Medium create(MediumModel model, Map<String, Object> given, Function<String, MediumModel> models) {
        BoundArguments arguments = new BoundArguments(model);
        arguments.refuseUnknown(given.keySet(), model.parameters(), "parameter");
        for (Parameter parameter : model.parameters()) {
            Object value = given.getOrDefault(
                    parameter.name(), parameter.defaultValue().orElse(null));
            if (value != null) {
                arguments.values.put(parameter.name(), arguments.bind(parameter, value, models));
            } else if (parameter.isRequired()) {
                throw new IllegalArgumentException(model.name() + " needs '" + parameter.name() + "'");
            }
        }
        Medium medium = model.create(arguments);
        return frequencyHz -> arguments.withWarnings(medium.at(frequencyHz), frequencyHz);
    }

    private void refuseUnknown(Iterable<String> names, List<Parameter> known, String what) {
        List<String> knownNames = known.stream().map(Parameter::name).toList();
        for (String name : names) {
            if (!knownNames.contains(name)) {
                throw new IllegalArgumentException(model.name() + " has no " + what + " '" + name + "'; it has "
                        + (known.isEmpty() ? "none" : String.join(", ", knownNames)));
            }
        }
    }

    private Object bind(Parameter parameter, Object value, Function<String, MediumModel> models) {
        return switch (parameter.kind()) {
            case QUANTITY -> bindQuantity(parameter, as(Double.class, parameter, value));
            case CHOICE -> bindChoice(parameter, as(String.class, parameter, value));
            case MEDIUM -> bindMedium(as(MediumSpec.class, parameter, value).resolve(models));
            case TABLE -> bindTable(parameter, as(Table.class, parameter, value));
        };
    }

    private <T> T as(Class<T> type, Parameter parameter, Object value) {
        if (!type.isInstance(value)) {
            throw new IllegalArgumentException(
                    label(parameter) + " must be a " + parameter.kind().name().toLowerCase(Locale.ROOT));
        }
        return type.cast(value);
    }

    private double bindQuantity(Parameter parameter, double value) {
        requireAllowed(parameter, value);
        warnIfInvalid(parameter, value);
        return value;
    }

    private void requireAllowed(Parameter parameter, double value) {
        if (!parameter.allowed().contains(value)) {
            throw new IllegalArgumentException(label(parameter) + " must be " + show(parameter, parameter.allowed())
                    + ", not " + show(parameter, value));
        }
    }

    private void warnIfInvalid(Parameter parameter, double value) {
        if (!parameter.valid().contains(value)) {
            warnings.add(label(parameter) + " " + show(parameter, value) + " is outside the model's valid range, "
                    + show(parameter, parameter.valid()));
        }
    }

    private String bindChoice(Parameter parameter, String value) {
        return parameter.choices().stream()
                .filter(value::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(label(parameter) + " must be one of "
                        + String.join(", ", parameter.choices()) + ", not '" + value + "'"));
    }

    private Medium bindMedium(Medium medium) {
        ingredients.add(medium);
        return medium;
    }

    private Table bindTable(Parameter parameter, Table table) {
        refuseUnknown(table.columnNames(), parameter.columns(), "column");
        Map<String, double[]> columns = new LinkedHashMap<>();
        for (Parameter column : parameter.columns()) {
            if (table.columnNames().contains(column.name())) {
                double[] cells = table.column(column.name());
                bindQuantity(column, Arrays.stream(cells).min().orElseThrow());
                bindQuantity(column, Arrays.stream(cells).max().orElseThrow());
                columns.put(column.name(), cells);
            } else if (column.defaultValue().orElse(null) instanceof Double filler) {
                double[] cells = new double[table.rowCount()];
                Arrays.fill(cells, filler);
                columns.put(column.name(), cells);
            } else {
                Require.that(!column.isRequired(), label(parameter) + " needs a column '" + column.name() + "'");
            }
        }
        return Table.of(columns);
    }

    private MediumConstants withWarnings(MediumConstants constants, double frequencyHz) {
        List<String> all = new ArrayList<>(warnings);
        // The frequency stays out of the text, so that a sweep warns once.
        if (!model.validFrequenciesHz().contains(frequencyHz)) {
            all.add(model.name() + ": the frequency is outside the model's valid range, "
                    + model.validFrequenciesHz().inWords(NumberText::frequency));
        }
        ingredients.forEach(ingredient -> all.addAll(ingredient.at(frequencyHz).warnings()));
        MediumConstants warned = constants;
        for (String warning : all) {
            warned = warned.withWarning(warning);
        }
        return warned;
    }

    private String label(Parameter parameter) {
        return model.name() + ": " + parameter.name();
    }

    private static String show(Parameter parameter, Interval limits) {
        return limits.inWords(limit -> show(parameter, limit));
    }

    private static String show(Parameter parameter, double value) {
        if (parameter.unit().equals("Hz")) {
            return NumberText.frequency(value);
        }
        return (NumberText.exact(value) + " " + parameter.unit()).strip();
    }

    @Override
    public boolean has(String name) {
        return values.containsKey(name);
    }

    @Override
    public double quantity(String name) {
        return get(Double.class, name);
    }

    @Override
    public String choice(String name) {
        return get(String.class, name);
    }

    @Override
    public Medium medium(String name) {
        return get(Medium.class, name);
    }

    @Override
    public Table table(String name) {
        return get(Table.class, name);
    }

    private <T> T get(Class<T> type, String name) {
        Object value = values.get(name);
        if (value == null || !type.isInstance(value)) {
            throw new IllegalStateException(model.name() + ": " + whyUnreadable(name));
        }
        return type.cast(value);
    }

    private String whyUnreadable(String name) {
        String reads = "its code reads the argument '" + name + "'";
        for (Parameter parameter : model.parameters()) {
            if (parameter.name().equals(name)) {
                String kind = parameter.kind().name().toLowerCase(Locale.ROOT);
                return values.containsKey(name)
                        ? reads + " as another kind than the " + kind + " that it declares. Read it with " + kind + "()"
                        : reads
                                + ", which is optional and was left out. Give it a value, or have the code ask has() first";
            }
        }
        List<String> declared = model.parameters().stream().map(Parameter::name).toList();
        return reads + ", but it declares " + (declared.isEmpty() ? "none" : "only " + String.join(", ", declared))
                + ". Correct the name in create() or in parameters()";
    }
}
