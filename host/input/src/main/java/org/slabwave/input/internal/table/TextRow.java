package org.slabwave.input.internal.table;

import java.util.List;
import java.util.Set;
import org.slabwave.input.internal.quantity.Numeral;
import org.slabwave.input.internal.quantity.Units;
import org.slabwave.input.internal.text.Characters;
import org.slabwave.input.internal.text.Names;

/** The trimmed cells of one row of a table, up to the last that is not empty. */
public record TextRow(int line, List<String> cells) {
    private static final Set<String> SPREADSHEET_ERRORS =
            Set.of("#N/A", "#NV", "#NAME?", "#REF!", "#VALUE!", "#WERT!", "#DIV/0!", "#NUM!", "#NULL!");

    public String cell(int index) {
        return index < cells.size() ? cells.get(index) : "";
    }

    /** The cells as one folded name, unless the row starts with a number. */
    public String label() {
        return Numeral.scan(cell(0)) == null ? Names.fold(String.join(" ", cells)) : "";
    }

    /** Whether it is a remark. A spreadsheet's #N/A or #REF! is not. */
    public boolean isComment() {
        String first = cell(0);
        return (first.startsWith("#") && !SPREADSHEET_ERRORS.contains(first))
                || first.startsWith(Characters.CODE_FENCE);
    }

    /** The number of cells that hold a number, with a unit or without. */
    public int numbers() {
        int count = 0;
        for (String cell : cells) {
            Numeral numeral = Numeral.scan(cell);
            count += numeral != null && Units.isKnown(numeral.rest()) ? 1 : 0;
        }
        return count;
    }
}
