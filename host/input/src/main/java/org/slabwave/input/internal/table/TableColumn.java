package org.slabwave.input.internal.table;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slabwave.api.medium.Interval;
import org.slabwave.api.medium.Parameter;
import org.slabwave.input.internal.quantity.Resistivity;
import org.slabwave.input.internal.text.Names;

/**
 * A column that a table may have.
 *
 * @param unit the unit of its numbers; null for a column of names
 * @param otherNames what else a header may call it
 * @param mayBeBlank whether single cells may be empty
 * @param otherTitles what a folded title may be, if it has none of the names: one with a legend in it, say
 * @param verbatim whether its text is kept as written, and not folded like a name
 */
public record TableColumn(
        String name,
        @Nullable String unit,
        Interval allowed,
        List<String> otherNames,
        boolean required,
        boolean mayBeBlank,
        @Nullable Pattern otherTitles,
        boolean verbatim) {
    private static final Map<String, List<String>> USUAL_NAMES = Map.of(
            "frequency", List.of("freq", "f"),
            "permittivity",
                    List.of("relative-permittivity", "dielectric-constant", "epsilon", "eps", "eps-r", "εr", "ε"),
            "conductivity", List.of("sigma", "σ"));

    public static TableColumn number(String name, String unit, Interval allowed, String... otherNames) {
        return new TableColumn(name, unit, allowed, List.of(otherNames), true, false, null, false);
    }

    public static TableColumn text(String name, String... otherNames) {
        return new TableColumn(name, null, Interval.ALL, List.of(otherNames), false, true, null, false);
    }

    /** A required column of any text. */
    public static TableColumn verbatim(String name, String... otherNames) {
        return new TableColumn(name, null, Interval.ALL, List.of(otherNames), true, false, null, true);
    }

    public static TableColumn of(Parameter parameter) {
        List<String> otherNames = USUAL_NAMES.getOrDefault(parameter.name(), List.of());
        return new TableColumn(
                parameter.name(),
                parameter.unit(),
                parameter.allowed(),
                otherNames,
                parameter.isRequired(),
                false,
                null,
                false);
    }

    public TableColumn optional() {
        return new TableColumn(name, unit, allowed, otherNames, false, mayBeBlank, null, verbatim);
    }

    /** This column, optional, and with empty cells allowed. */
    public TableColumn sparse() {
        return new TableColumn(name, unit, allowed, otherNames, false, true, null, verbatim);
    }

    /** This column, with more names that a header may call it. */
    public TableColumn alsoCalled(String... names) {
        List<String> all = Stream.concat(otherNames.stream(), Stream.of(names)).toList();
        return new TableColumn(name, unit, allowed, all, required, mayBeBlank, otherTitles, verbatim);
    }

    public TableColumn alsoTitled(Pattern titles) {
        return new TableColumn(name, unit, allowed, otherNames, required, mayBeBlank, titles, verbatim);
    }

    boolean isText() {
        return unit == null;
    }

    boolean isCalled(String foldedName, ColumnHeading.Naming naming) {
        return switch (naming) {
            case OWN -> name.equals(foldedName) || Names.fold(name).equals(foldedName);
            case OTHER -> otherNames.contains(foldedName);
            case RECIPROCAL ->
                unit != null
                        && Resistivity.nameFor(name, unit)
                                .filter(foldedName::equals)
                                .isPresent();
        };
    }

    /** As a header would give it. */
    String title() {
        return unit == null || unit.isEmpty() ? name : name + " (" + unit + ")";
    }
}
