package org.slabwave.input.internal.table;

import java.io.IOException;
import java.io.Reader;
import org.slabwave.input.InputException;
import org.slabwave.input.internal.text.Characters;
import org.slabwave.input.internal.text.InputLimits;
import org.slabwave.input.internal.text.TextFile;
import org.slabwave.input.internal.text.Warnings;

/** The one table reader, for receiver lists, profiles and measured tables. */
public final class TableReader {
    private final Warnings warnings;
    private int cells;

    /** A reader for the tables of one scenario file, whose cells count towards one limit. */
    public TableReader(Warnings warnings) {
        this.warnings = warnings;
    }

    public Warnings warnings() {
        return warnings;
    }

    /** Makes the checks that need every row. */
    public ParsedTable finish(ParsedTable rows) {
        rows.requireComplete();
        cells += rows.cellCount();
        InputLimits.require(
                cells,
                InputLimits.TABLE_CELLS,
                "cells in all the tables of one scenario file",
                rows.place(rows.size() - 1));
        return rows;
    }

    /** Whether a row near the top names the columns of this format. */
    public static boolean hasHeader(TextFile file, TableFormat format) {
        return HeaderFinder.hasHeader(file, format);
    }

    public ParsedTable read(TextFile file, TableFormat format) {
        TableHeader header = HeaderFinder.find(file, format, warnings);
        refuseQuicklyIfTooLong(file, format, header.firstDataLine());
        ParsedTable rows = new ParsedTable(header, warnings);
        try (RowReader reader = new RowReader(file, header.separator())) {
            for (TextRow row = reader.next(); row != null; row = reader.next()) {
                if (header.holdsData(row)) {
                    if (rows.size() == format.mostRows()) {
                        throw tooLong(file, format, row.line());
                    }
                    rows.add(row);
                }
            }
        }
        return finish(rows);
    }

    // Counting the lines with a digit in them is several times quicker than reading their numbers.
    private static void refuseQuicklyIfTooLong(TextFile file, TableFormat format, int firstDataLine) {
        if (file.byteCount() <= 2L * format.mostRows()) {
            return;
        }
        try (Reader text = file.open()) {
            char[] part = new char[1 << 13];
            int line = 1;
            int rows = 0;
            boolean judged = false;
            char previous = 0;
            for (int count = text.read(part); count >= 0; count = text.read(part)) {
                for (int n = 0; n < count; n++) {
                    char c = part[n];
                    if (c == '\r' || c == '\n') {
                        line += c == '\n' && previous == '\r' ? 0 : 1;
                        judged = false;
                    } else if (!judged && (c == '#' || Characters.isDigit(c))) {
                        judged = true;
                        if (c != '#' && line >= firstDataLine && ++rows > format.mostRows()) {
                            throw tooLong(file, format, line);
                        }
                    }
                    previous = c;
                }
            }
        } catch (IOException e) {
            throw file.cannotRead(e);
        }
    }

    private static InputException tooLong(TextFile file, TableFormat format, int line) {
        return InputLimits.exceeded(
                format.mostRows(), format.rowsAre(), file.place().atLine(line));
    }
}
