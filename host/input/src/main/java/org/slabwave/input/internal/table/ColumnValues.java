package org.slabwave.input.internal.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.slabwave.api.medium.Interval;
import org.slabwave.input.internal.quantity.Numeral;
import org.slabwave.input.internal.quantity.Quantities;
import org.slabwave.input.internal.quantity.Resistivity;
import org.slabwave.input.internal.quantity.Unit;
import org.slabwave.input.internal.quantity.Units;
import org.slabwave.input.internal.text.Characters;
import org.slabwave.input.internal.text.InputLimits;
import org.slabwave.input.internal.text.Names;
import org.slabwave.input.internal.text.Place;
import org.slabwave.input.internal.text.Quoting;
import org.slabwave.input.internal.text.Warnings;

/** The cells of one column, as they are read. An empty cell is NaN, or the empty string. */
final class ColumnValues {
    private static final Set<String> NO_VALUE = Set.of("", "-", "na", "n/a", "#n/a", "nan", "null", "none", "nodata");

    private final TableColumn column;
    private final boolean reciprocal;
    private final Unit wanted;
    private final Unit written;
    private final List<String> texts = new ArrayList<>();
    private final Map<String, String> distinctTexts = new HashMap<>();
    private double[] numbers = new double[16];
    private int size;
    private boolean mayLackUnit;

    ColumnValues(ColumnHeading heading, Place header) {
        column = heading.column();
        reciprocal = heading.naming() == ColumnHeading.Naming.RECIPROCAL;
        wanted = Units.stated(reciprocal ? Resistivity.UNIT : Objects.requireNonNullElse(column.unit(), ""));
        mayLackUnit = heading.unit().isEmpty();
        written = mayLackUnit || column.isText()
                ? wanted
                : Units.typed(heading.unit(), wanted, header.child(header.line(), column.name()));
    }

    TableColumn column() {
        return column;
    }

    void add(String cell, Place place, DecimalMarks marks, Warnings warnings) {
        if (column.isText()) {
            InputLimits.requireShortName(cell, place);
            texts.add(distinctTexts.computeIfAbsent(cell, Names::fold));
            InputLimits.require(
                    distinctTexts.size(), InputLimits.NAMES_IN_A_COLUMN, "different names in a column", place);
            return;
        }
        if (size == numbers.length) {
            numbers = Arrays.copyOf(numbers, 2 * size);
        }
        numbers[size++] = isBlank(cell) ? blank(cell, place) : number(cell, place, marks, warnings);
    }

    private static boolean isBlank(String cell) {
        return cell.isEmpty()
                || (!Characters.isDigit(cell.charAt(cell.length() - 1))
                        && NO_VALUE.contains(cell.toLowerCase(Locale.ROOT)));
    }

    private double blank(String cell, Place place) {
        if (!column.mayBeBlank()) {
            throw place.refuse("there is a gap: "
                    + (cell.isEmpty() ? "this row has no value" : Quoting.quote(cell) + " is not a number"));
        }
        return Double.NaN;
    }

    private double number(String cell, Place place, DecimalMarks marks, Warnings warnings) {
        Numeral numeral = Quantities.numeral(cell, place);
        marks.note(numeral, cell, place);
        boolean bare = numeral.rest().isEmpty();
        double value = (bare ? written : Units.typed(numeral.rest(), wanted, place)).convert(numeral, wanted, place);
        Quantities.requireAllowed(value, reciprocal ? Interval.POSITIVE : column.allowed(), wanted, cell, place);
        if (bare && mayLackUnit && Quantities.warnIfUnitForgotten(value, wanted, place, warnings)) {
            mayLackUnit = false;
        }
        return reciprocal ? Resistivity.conductivity(value, column.allowed(), place) : value;
    }

    /** The array itself, for the caller to keep. */
    double[] numbers() {
        if (numbers.length > size) {
            numbers = Arrays.copyOf(numbers, size);
        }
        return numbers;
    }

    double number(int row) {
        return numbers[row];
    }

    String text(int row) {
        return texts.get(row);
    }
}
