package org.slabwave.cli.text;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.slabwave.cli.terminal.Streams;

/** Cells in aligned columns. The last column is never padded, so it suits long text. */
public final class TextTable {
    private static final String GAP = "  ";

    private final List<List<String>> rows = new ArrayList<>();
    private final List<Boolean> rightAligned = new ArrayList<>();
    private final List<String> headings = new ArrayList<>();

    /** Adds a column of words. */
    public TextTable left(String heading) {
        return column(heading, false);
    }

    /** Adds a column of numbers. */
    public TextTable right(String heading) {
        return column(heading, true);
    }

    private TextTable column(String heading, boolean right) {
        headings.add(heading);
        rightAligned.add(right);
        return this;
    }

    public void row(String... cells) {
        row(List.of(cells));
    }

    public void row(List<String> cells) {
        rows.add(cells.stream().map(Streams::plain).toList());
    }

    /** The headings and rows, without the columns that are empty in every row. */
    public List<String> lines(String indent) {
        int[] widths = IntStream.range(0, headings.size()).map(this::width).toArray();
        return Stream.concat(Stream.of(headings), rows.stream())
                .map(cells -> line(indent, cells, widths))
                .filter(line -> !line.isEmpty())
                .toList();
    }

    private int width(int column) {
        int widest =
                rows.stream().mapToInt(row -> row.get(column).length()).max().orElse(0);
        return widest == 0 ? 0 : Math.max(widest, headings.get(column).length());
    }

    private String line(String indent, List<String> cells, int[] widths) {
        StringBuilder line = new StringBuilder(indent);
        for (int column = 0; column < widths.length; column++) {
            if (widths[column] > 0) {
                String cell = cells.get(column);
                String padding = " ".repeat(widths[column] - cell.length());
                line.append(rightAligned.get(column) ? padding + cell : cell + padding)
                        .append(GAP);
            }
        }
        return line.toString().stripTrailing();
    }
}
