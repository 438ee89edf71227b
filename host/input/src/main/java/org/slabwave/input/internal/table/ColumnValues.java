package org.slabwave.input.internal.table;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import org.slabwave.api.NumberText;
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
    private final String title;
    private final DecimalMarks marks = new DecimalMarks();
    private final Map<Numeral.Mark, DoubtfulCells> doubtful = new EnumMap<>(Numeral.Mark.class);
    private boolean hasHundreds;

    /** The rows whose unit is given neither by the cell nor by the header. */
    private final BitSet withoutUnit = new BitSet();

    private final boolean headingLacksUnit;

    ColumnValues(ColumnHeading heading, Place header) {
        column = heading.column();
        reciprocal = heading.naming() == ColumnHeading.Naming.RECIPROCAL;
        wanted = Units.stated(reciprocal ? Resistivity.UNIT : Objects.requireNonNullElse(column.unit(), ""));
        title = heading.title();
        headingLacksUnit = heading.unit().isEmpty();
        written = headingLacksUnit || column.isText()
                ? wanted
                : Units.typed(heading.unit(), wanted, header.child(header.line(), column.name()));
    }

    TableColumn column() {
        return column;
    }

    String title() {
        return title;
    }

    DecimalMarks marks() {
        return marks;
    }

    void add(String cell, Place place) {
        if (column.isText()) {
            InputLimits.requireShortName(cell, place);
            texts.add(column.verbatim() ? cell : distinctTexts.computeIfAbsent(cell, Names::fold));
            InputLimits.require(
                    distinctTexts.size(), InputLimits.NAMES_IN_A_COLUMN, "different names in a column", place);
            return;
        }
        if (size == numbers.length) {
            numbers = Arrays.copyOf(numbers, 2 * size);
        }
        numbers[size] = isBlank(cell) ? blank(cell, place) : number(cell, place);
        size++;
    }

    private static boolean isBlank(String cell) {
        return cell.isEmpty()
                || (!Characters.isDigit(cell.charAt(cell.length() - 1))
                        && NO_VALUE.contains(cell.toLowerCase(Locale.ROOT)));
    }

    private double blank(String cell, Place place) {
        if (!column.mayBeBlank()) {
            throw place.refuse("there is a gap: "
                    + (cell.isEmpty() ? "this row has no value" : Quoting.quote(cell) + " is not a number")
                    + "; fill it in, or remove the row");
        }
        return Double.NaN;
    }

    private double number(String cell, Place place) {
        Numeral numeral = Quantities.numeral(cell, place);
        boolean bare = numeral.rest().isEmpty();
        Unit unit = bare ? written : Units.typed(numeral.rest(), wanted, place);
        double value = unit.convert(numeral, wanted, place);
        Quantities.requireAllowed(value, reciprocal ? Interval.POSITIVE : column.allowed(), wanted, cell, place);
        withoutUnit.set(size, bare && headingLacksUnit);
        marks.note(numeral, cell);
        hasHundreds |= numeral.mark() == Numeral.Mark.NONE && numeral.plain().length() == 3 && value > 0;
        if (numeral.mark() == Numeral.Mark.DOUBTFUL_COMMA || numeral.mark() == Numeral.Mark.DOUBTFUL_POINT) {
            doubtful.computeIfAbsent(
                            numeral.mark(),
                            mark -> new DoubtfulCells(mark == Numeral.Mark.DOUBTFUL_COMMA ? ',' : '.', cell, place))
                    .add(size, numeral, unit.isProportional() && wanted.isProportional());
        }
        return reciprocal ? Resistivity.conductivity(value, column.allowed(), place) : value;
    }

    /** Settles the doubtful cells, by the marks of this column or, if it shows none, of the whole table. */
    void finish(DecimalMarks ofTable, boolean semicolons, IntFunction<Place> places, Warnings warnings) {
        for (DoubtfulCells cells : doubtful.values()) {
            cells.inThousands(marks.isUnknown() ? ofTable : marks, hasHundreds, semicolons, warnings)
                    .forEach(row -> {
                        numbers[row] = BigDecimal.valueOf(numbers[row])
                                .scaleByPowerOfTen(reciprocal ? -3 : 3)
                                .doubleValue();
                        Quantities.requireAllowed(
                                numbers[row], column.allowed(), wanted, NumberText.of(numbers[row]), places.apply(row));
                    });
        }
        withoutUnit.stream()
                .filter(row -> Quantities.seemsToLackUnit(numbers[row], wanted))
                .findFirst()
                .ifPresent(row -> Quantities.warnOfMissingUnit(numbers[row], places.apply(row), warnings));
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
