package org.slabwave.input.internal.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.slabwave.input.internal.text.Place;
import org.slabwave.input.internal.text.Warnings;

/** A table that has been read: its columns, each in its own unit, and the line of each row. */
public final class ParsedTable {
    private final TableHeader header;
    private final Warnings warnings;

    private final List<@Nullable ColumnValues> byPosition = new ArrayList<>();
    private final Map<String, ColumnValues> byName = new HashMap<>();
    private int[] lines = new int[16];
    private int size;

    public ParsedTable(TableHeader header, Warnings warnings) {
        this.header = header;
        this.warnings = warnings;

        for (Optional<ColumnHeading> heading : header.headings()) {
            Optional<ColumnValues> cells = heading.map(each -> new ColumnValues(each, header.place()));
            byPosition.add(cells.orElse(null));
            cells.ifPresent(each -> byName.put(each.column().name(), each));
        }
    }

    public void add(TextRow row) {
        String file = header.place().file();
        header.requireFit(row);
        for (int n = 0; n < byPosition.size(); n++) {
            ColumnValues cells = byPosition.get(n);
            if (cells != null) {
                cells.add(
                        row.cell(n), new Place(file, row.line(), cells.column().name()));
            }
        }
        if (size == lines.length) {
            lines = Arrays.copyOf(lines, 2 * size);
        }
        lines[size++] = row.line();
    }

    void requireComplete() {
        if (size == 0) {
            throw header.place().refuse("there are no rows under the header; was the file cut short?");
        }
        List<ColumnValues> columns =
                byPosition.stream().filter(Objects::nonNull).toList();
        DecimalMarks marks = new DecimalMarks();
        columns.forEach(cells -> marks.add(cells.marks()));
        columns.forEach(
                cells -> cells.finish(marks, header.separator() == ';', row -> place(row, cells.column()), warnings));
    }

    int cellCount() {
        return size * byName.size();
    }

    public int size() {
        return size;
    }

    public Place header() {
        return header.place();
    }

    public Place place(int row) {
        return header.place().atLine(lines[row]);
    }

    public Place place(int row, TableColumn column) {
        return header.place().child(lines[row], column.name());
    }

    public boolean has(TableColumn column) {
        return byName.containsKey(column.name());
    }

    /** What the header says above a column, with its row of units; empty if there is no such column. */
    public String title(TableColumn column) {
        ColumnValues cells = byName.get(column.name());
        return cells == null ? "" : cells.title();
    }

    public double[] numbers(TableColumn column) {
        return Objects.requireNonNull(byName.get(column.name())).numbers();
    }

    /** NaN if the cell is empty or there is no such column. */
    public double number(int row, TableColumn column) {
        ColumnValues cells = byName.get(column.name());
        return cells == null ? Double.NaN : cells.number(row);
    }

    /** The folded name, or the verbatim text; empty if the cell is or there is no such column. */
    public String text(int row, TableColumn column) {
        ColumnValues cells = byName.get(column.name());
        return cells == null ? "" : cells.text(row);
    }
}
