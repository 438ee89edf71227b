package org.slabwave.input.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.slabwave.input.internal.quantity.Numeral;
import org.slabwave.input.internal.quantity.Units;
import org.slabwave.input.internal.text.Characters;
import org.slabwave.input.internal.text.Place;
import org.slabwave.input.internal.text.TextFile;
import org.slabwave.input.internal.text.Warnings;

/** Finds a table's separator and header row; or, failing that, takes the columns in the format's order. */
final class HeaderFinder {
    private final List<TextRow> rows;
    private final char separator;
    private final TableFormat format;
    private final Place file;
    private final Warnings warnings;

    private HeaderFinder(TextFile file, char separator, TableFormat format, Warnings warnings) {
        rows = RowReader.opening(file, separator);
        this.separator = separator;
        this.format = format;
        this.file = file.place();
        this.warnings = warnings;
    }

    static TableHeader find(TextFile file, TableFormat format, Warnings warnings) {
        List<HeaderFinder> tried = new ArrayList<>();
        for (char separator : RowReader.SEPARATORS) {
            HeaderFinder finder = new HeaderFinder(file, separator, format, warnings);
            Optional<TableHeader> header = finder.named();
            if (header.isPresent()) {
                return header.get();
            }
            tried.add(finder);
        }
        for (HeaderFinder finder : tried) {
            Optional<TableHeader> header = finder.unnamed();
            if (header.isPresent()) {
                return header.get();
            }
        }
        throw file.place()
                .atLine(1)
                .refuse("found no table; expected a header such as '" + format.example() + "', then rows of numbers");
    }

    static boolean hasHeader(TextFile file, TableFormat format) {
        return RowReader.SEPARATORS.stream()
                .anyMatch(separator -> new HeaderFinder(file, separator, format, new Warnings()).headerRow() >= 0);
    }

    private Optional<TableHeader> named() {
        int found = headerRow();
        if (found < 0) {
            return Optional.empty();
        }
        TextRow row = rows.get(found);
        Place place = file.atLine(row.line());
        for (TextRow earlier : rows.subList(0, found)) {
            if (!earlier.isComment()
                    && earlier.numbers() >= Math.max(2, row.cells().size())) {
                throw place.refuse("the header must come before the numbers, which start on line " + earlier.line());
            }
        }
        TableHeader header = TableHeader.of(titles(row), separator, format, place, warnings);
        return Optional.of(found + 1 < rows.size() ? header.withUnitsFrom(rows.get(found + 1)) : header);
    }

    // The last row before the numbers that names the columns, since a title may happen to name them too; or -1.
    private int headerRow() {
        int found = -1;
        for (int n = 0; n < rows.size(); n++) {
            TextRow row = rows.get(n);
            if (found >= 0 && !row.isComment() && row.numbers() > 0) {
                break;
            }
            boolean outranked =
                    found >= 0 && row.isComment() && !rows.get(found).isComment();
            if (!outranked && row.numbers() < row.cells().size() && namesColumns(row)) {
                found = n;
            }
        }
        return found;
    }

    private boolean namesColumns(TextRow row) {
        return titles(row).stream()
                        .flatMap(title -> ColumnHeading.parse(title, format).stream())
                        .map(ColumnHeading::column)
                        .distinct()
                        .count()
                >= enoughColumns();
    }

    private int enoughColumns() {
        return Math.min(2, format.fewestColumns());
    }

    private List<String> titles(TextRow row) {
        List<String> titles = new ArrayList<>(row.cells());
        // Programs write the header as a comment; people call a column of row numbers '#'.
        if (row.isComment() && !(row.cell(0).equals("#") && separator != ' ')) {
            titles.set(0, Characters.trim(row.cell(0).substring(1)));
        }
        if (separator == ' ') {
            titles.remove("");
            joinPhrases(titles);
        }
        return titles;
    }

    // Titles of two or three words, such as "cover height" or "distance in km".
    private void joinPhrases(List<String> words) {
        for (int n = 0; n < words.size(); n++) {
            for (int end = Math.min(n + 3, words.size()); end > n + 1; end--) {
                String phrase = String.join(" ", words.subList(n, end));
                if (ColumnHeading.parse(phrase, format)
                        .filter(heading -> Units.isKnown(heading.unit()))
                        .isPresent()) {
                    words.subList(n + 1, end).clear();
                    words.set(n, phrase);
                    break;
                }
            }
        }
    }

    private Optional<TableHeader> unnamed() {
        List<TextRow> plain = rows.stream().filter(row -> !row.isComment()).toList();
        int first = 0;
        while (first < plain.size() && plain.get(first).numbers() < enoughColumns()) {
            first++;
        }
        // In "1,5 2,5" commas are not the separator, though numbers stand between some of them.
        if (first == plain.size()
                || (separator == ',' && plain.get(first).cells().stream().anyMatch(HeaderFinder::isTwoNumbers))) {
            return Optional.empty();
        }
        // A row like the next, but for one cell, is a first row with a fault in it.
        if (first > 0
                && plain.get(first - 1).numbers() > 0
                && plain.get(first - 1).cells().size()
                        == plain.get(first).cells().size()) {
            first--;
        } else if (first > 0) {
            refuseIfHeader(plain.get(first - 1));
        }
        return Optional.of(inOrder(plain.get(first)));
    }

    // Text just above the numbers may be a header in other words, with other units or another order.
    private void refuseIfHeader(TextRow above) {
        if (above.cells().size() > 1 || above.numbers() > 0) {
            Place place = TableHeader.of(above.cells(), separator, format, file.atLine(above.line()), warnings)
                    .place();
            throw place.refuse("expected a header such as '" + format.example() + "'");
        }
    }

    private TableHeader inOrder(TextRow first) {
        Place place = file.atLine(first.line());
        int count = first.cells().size();
        if (count < format.fewestColumns() || count > format.inOrder().size()) {
            throw place.refuse(
                    "has " + count + " columns and no header to name them; add one such as '" + format.example() + "'");
        }
        List<TableColumn> columns = format.inOrder().subList(0, count);
        warnings.add(
                place,
                "there is no header, so the columns are read as "
                        + columns.stream().map(TableColumn::title).collect(Collectors.joining(", ")));
        return new TableHeader(
                separator,
                columns.stream()
                        .map(column -> Optional.of(ColumnHeading.of(column, "")))
                        .toList(),
                place,
                first.line());
    }

    private static boolean isTwoNumbers(String cell) {
        int space = cell.lastIndexOf(' ');
        return space > 0
                && Numeral.scan(cell.substring(0, space)) != null
                && Numeral.scan(cell.substring(space + 1)) != null;
    }
}
