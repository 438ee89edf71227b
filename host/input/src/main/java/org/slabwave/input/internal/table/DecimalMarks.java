package org.slabwave.input.internal.table;

import org.jspecify.annotations.Nullable;
import org.slabwave.input.internal.quantity.Numeral;
import org.slabwave.input.internal.quantity.Quantities;
import org.slabwave.input.internal.text.Place;

/** Judges from a whole table whether 1,500 or 1.500 has a decimal mark in it. If the table does not show, it is refused. */
final class DecimalMarks {
    private record Doubt(String text, Place place) {}

    private final boolean semicolons;
    private boolean decimalComma;
    private boolean decimalPoint;
    private @Nullable Doubt doubtfulComma;
    private @Nullable Doubt doubtfulPoint;

    /** Semicolons are the separator of countries where a point may separate thousands. */
    DecimalMarks(char separator) {
        semicolons = separator == ';';
    }

    void note(Numeral numeral, String text, Place place) {
        switch (numeral.mark()) {
            case COMMA -> decimalComma = true;
            case POINT -> decimalPoint = true;
            case DOUBTFUL_COMMA -> doubtfulComma = doubtfulComma == null ? new Doubt(text, place) : doubtfulComma;
            case DOUBTFUL_POINT -> doubtfulPoint = doubtfulPoint == null ? new Doubt(text, place) : doubtfulPoint;
            case NONE -> {}
        }
    }

    void requireNoDoubt() {
        if (doubtfulComma != null && (!decimalComma || decimalPoint)) {
            throw Quantities.doubtful(doubtfulComma.text(), ',', doubtfulComma.place());
        }
        if (doubtfulPoint != null && (decimalComma || (semicolons && !decimalPoint))) {
            throw Quantities.doubtful(doubtfulPoint.text(), '.', doubtfulPoint.place());
        }
    }
}
