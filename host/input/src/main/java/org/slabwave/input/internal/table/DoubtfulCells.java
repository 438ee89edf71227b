package org.slabwave.input.internal.table;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.slabwave.input.internal.quantity.Numeral;
import org.slabwave.input.internal.quantity.Quantities;
import org.slabwave.input.internal.text.Place;
import org.slabwave.input.internal.text.Quoting;
import org.slabwave.input.internal.text.Warnings;

/** The cells of a column in which one mark may separate decimals or thousands. They are first read as decimals. */
final class DoubtfulCells {
    private final char mark;
    private final String firstText;
    private final Place firstPlace;
    private final BitSet rows = new BitSet();
    private boolean anyEndsInZero;
    private boolean scalable = true;

    DoubtfulCells(char mark, String firstText, Place firstPlace) {
        this.mark = mark;
        this.firstText = firstText;
        this.firstPlace = firstPlace;
    }

    /** Adds a cell. {@code proportional} is whether a thousand times its number is a thousand times its value. */
    void add(int row, Numeral numeral, boolean proportional) {
        rows.set(row);
        anyEndsInZero |= numeral.plain().endsWith("0");
        scalable &= proportional;
    }

    /**
     * The rows in which the mark separates thousands: all or none.
     *
     * @param marks what the other cells show
     * @param besideHundreds whether the column also has whole numbers of three digits
     * @param semicolons whether they separate the cells, as in countries where a point may separate thousands
     */
    IntStream inThousands(DecimalMarks marks, boolean besideHundreds, boolean semicolons, Warnings warnings) {
        if (marks.isOnly(mark) || (marks.isUnknown() && mark == '.' && !semicolons)) {
            return IntStream.empty();
        }
        // Whoever writes 500 with no decimals does not pad 1.5 to three.
        boolean likely = marks.isUnknown() && besideHundreds && anyEndsInZero;
        if (!scalable || !(likely || marks.isOnly(mark == ',' ? '.' : ','))) {
            throw Quantities.doubtful(firstText, mark, firstPlace);
        }
        if (likely) {
            warnings.add(
                    firstPlace,
                    Quoting.quote(firstText) + " is read as " + firstText.replace(String.valueOf(mark), "")
                            + ", since the rest of its column is whole numbers");
        }
        return rows.stream();
    }
}
