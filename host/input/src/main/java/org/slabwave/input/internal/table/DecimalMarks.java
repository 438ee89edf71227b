package org.slabwave.input.internal.table;

import org.slabwave.input.internal.quantity.Numeral;
import org.slabwave.input.internal.text.Characters;

/** What some cells show of their decimal mark, which tells whether 1,500 or 1.500 beside them is 1.5 or 1500. */
final class DecimalMarks {
    private boolean comma;
    private boolean point;

    void note(Numeral numeral, String text) {
        // A mark that is repeated, as in 1,000,000, separates thousands, so the decimal mark is the other.
        char grouping = numeral.groups() > 2 ? firstMark(text) : ' ';
        comma |= numeral.mark() == Numeral.Mark.COMMA || grouping == '.';
        point |= numeral.mark() == Numeral.Mark.POINT || grouping == ',';
    }

    private static char firstMark(String text) {
        return (char) text.chars()
                .skip(1)
                .filter(c -> !Characters.isDigit((char) c))
                .findFirst()
                .orElse(' ');
    }

    void add(DecimalMarks others) {
        comma |= others.comma;
        point |= others.point;
    }

    boolean isUnknown() {
        return !comma && !point;
    }

    /** Whether this is the only decimal mark that the cells use. */
    boolean isOnly(char mark) {
        return comma != point && comma == (mark == ',');
    }
}
