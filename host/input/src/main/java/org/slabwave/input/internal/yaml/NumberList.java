package org.slabwave.input.internal.yaml;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.Optional;
import org.slabwave.api.medium.Interval;

/**
 * A program's array of bare numbers, as the items of a list. Any reader can take them one by one, as if they were typed.
 * Readers of very long lists take whole columns, which saves writing and parsing each number.
 */
public final class NumberList extends AbstractList<YamlNode> {
    private static final int NO_ROWS = 0;

    private final double[] numbers;
    private final int rowLength;

    private NumberList(double[] numbers, int rowLength) {
        this.numbers = numbers;
        this.rowLength = rowLength;
    }

    /** A list of these numbers, which must not change afterwards. */
    public static YamlNode of(double[] numbers) {
        return ofRows(numbers, NO_ROWS);
    }

    /** A list of lists, each of the next {@code rowLength} numbers. */
    public static YamlNode ofRows(double[] numbers, int rowLength) {
        NumberList items = new NumberList(numbers, rowLength);
        return new YamlNode(YamlNode.Kind.LIST, 0, "", items, 1 + numbers.length, rowLength == NO_ROWS ? 1 : 2);
    }

    /** The value's numbers, if it is such a list and all are allowed. Otherwise read its items, which finds the fault. */
    public static Optional<double[]> numbers(YamlValue value, Interval allowed) {
        return valid(value, NO_ROWS, allowed).map(list -> list.numbers);
    }

    /** The same for a list of rows of this length: an array for each column. */
    public static Optional<double[][]> columns(YamlValue value, int rowLength, Interval allowed) {
        return valid(value, rowLength, allowed).map(NumberList::columns);
    }

    private double[][] columns() {
        double[][] columns = new double[rowLength][size()];
        for (int n = 0; n < rowLength; n++) {
            int column = n;
            Arrays.setAll(columns[column], row -> numbers[row * rowLength + column]);
        }
        return columns;
    }

    private static Optional<NumberList> valid(YamlValue value, int rowLength, Interval allowed) {
        if (!(value.node().children() instanceof NumberList list) || list.rowLength != rowLength || list.isEmpty()) {
            return Optional.empty();
        }
        for (double number : list.numbers) {
            if (!(Double.isFinite(number) && allowed.contains(number))) {
                return Optional.empty();
            }
        }
        return Optional.of(list);
    }

    @Override
    public YamlNode get(int index) {
        return rowLength == NO_ROWS
                ? YamlNode.scalar(0, Double.toString(numbers[index]))
                : of(Arrays.copyOfRange(numbers, index * rowLength, (index + 1) * rowLength));
    }

    @Override
    public int size() {
        return rowLength == NO_ROWS ? numbers.length : numbers.length / rowLength;
    }
}
