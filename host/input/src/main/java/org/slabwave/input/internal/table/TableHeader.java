package org.slabwave.input.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.slabwave.input.internal.quantity.Units;
import org.slabwave.input.internal.text.Characters;
import org.slabwave.input.internal.text.Names;
import org.slabwave.input.internal.text.Place;
import org.slabwave.input.internal.text.Quoting;
import org.slabwave.input.internal.text.Warnings;

/**
 * How a table is laid out.
 *
 * @param headings what each cell of a row holds; empty for a column that is not used
 * @param firstDataLine the rows before this are titles and headings
 */
public record TableHeader(char separator, List<Optional<ColumnHeading>> headings, Place place, int firstDataLine) {
    /** The header that these titles make, if they name every column that is needed, and none twice. */
    static TableHeader of(List<String> titles, char separator, TableFormat format, Place place, Warnings warnings) {
        List<Optional<ColumnHeading>> headings = new ArrayList<>(withoutOutranked(
                titles.stream().map(title -> ColumnHeading.parse(title, format)).toList()));
        List<TableColumn> absent = new ArrayList<>(format.columns());
        for (int n = 0; n < titles.size(); n++) {
            if (headings.get(n).isPresent()) {
                headings.set(n, Optional.of(claim(headings.get(n).get(), titles.get(n), absent, place)));
            }
        }
        for (int n = 0; n < titles.size(); n++) {
            if (headings.get(n).isEmpty() && !titles.get(n).isEmpty()) {
                refuseIfMisspelt(titles.get(n), absent, place);
                warnings.add(place, "the column " + Quoting.quote(titles.get(n)) + " is not used");
            }
        }
        absent.stream().filter(TableColumn::required).findFirst().ifPresent(column -> {
            throw place.refuse("the column '" + column.name() + "' is missing; expected a header such as '"
                    + format.example() + "'");
        });
        return new TableHeader(separator, headings, place, place.line() + 1);
    }

    // A title whose column is taken may suit another, as z does in "d, h, z".
    private static ColumnHeading claim(ColumnHeading heading, String title, List<TableColumn> absent, Place place) {
        ColumnHeading free = absent.contains(heading.column())
                ? heading
                : ColumnHeading.parse(title, new TableFormat(absent, absent, 0, ""))
                        .orElseThrow(() -> place.refuse(
                                "two columns give '" + heading.column().name() + "'; remove or rename one"));
        absent.remove(free.column());
        return free;
    }

    // Beside a column 'distance', one called 'x' is something else.
    private static List<Optional<ColumnHeading>> withoutOutranked(List<Optional<ColumnHeading>> headings) {
        List<TableColumn> byOwnName = headings.stream()
                .flatMap(Optional::stream)
                .filter(heading -> heading.naming() == ColumnHeading.Naming.OWN)
                .map(ColumnHeading::column)
                .toList();
        return headings.stream()
                .map(heading -> heading.filter(each -> each.naming() != ColumnHeading.Naming.OTHER
                        || each.column().otherTitles() != null
                        || !byOwnName.contains(each.column())))
                .toList();
    }

    private static void refuseIfMisspelt(String title, List<TableColumn> absent, Place place) {
        String name = Names.fold(title.split("[(\\[]", -1)[0]);
        // Short names are all alike.
        List<String> names = absent.stream()
                .filter(column -> column.otherTitles() == null)
                .map(TableColumn::name)
                .filter(each -> Math.min(each.length(), name.length()) > 4)
                .toList();
        Names.misspelt(name, names).ifPresent(near -> {
            throw place.refuse("unknown column " + Quoting.quote(title) + "; did you mean '" + near + "'?");
        });
    }

    /** This header with the units that the next row gives, if that is what it holds. */
    TableHeader withUnitsFrom(TextRow row) {
        boolean units = !row.isComment()
                && row.numbers() == 0
                && row.cells().stream()
                        .anyMatch(cell -> !cell.isEmpty() && Units.isKnown(ColumnHeading.unbracketed(cell)));
        if (!units) {
            return this;
        }
        List<Optional<ColumnHeading>> completed = new ArrayList<>();
        for (Optional<ColumnHeading> heading : headings) {
            String unit = ColumnHeading.unbracketed(row.cell(completed.size()));
            if (!unit.isEmpty()
                    && heading.filter(each -> !each.column().isText()
                                    && !each.unit().isEmpty()
                                    && !each.unit().equalsIgnoreCase(unit))
                            .isPresent()) {
                throw place.atLine(row.line())
                        .refuse("the unit " + Quoting.quote(unit) + " differs from the header's; keep one of them");
            }
            completed.add(unit.isEmpty() ? heading : heading.map(each -> each.withUnit(unit)));
        }
        return new TableHeader(separator, completed, place, row.line() + 1);
    }

    /** Under a first column of labels, "#12" is a label and not a comment. */
    boolean holdsData(TextRow row) {
        return row.line() >= firstDataLine
                && (!row.isComment()
                        || (headings.get(0)
                                        .map(first -> first.column().verbatim())
                                        .orElse(true)
                                && row.cell(0).length() > 1
                                && Characters.isDigit(row.cell(0).charAt(1))));
    }

    /** Refuses a row whose cells cannot be matched to the columns. */
    void requireFit(TextRow row) {
        int cells = row.cells().size();
        int columns = headings.size();
        boolean tooMany = cells > columns && !row.cell(columns).startsWith("#");
        // Spaces cannot show which cell is empty, and a number read from the wrong column would go unnoticed.
        boolean shifted = cells < columns
                && separator == ' '
                && headings.subList(0, cells).contains(Optional.<ColumnHeading>empty());
        if (tooMany || shifted) {
            String hint = separator == ','
                    ? "; a number with a comma in it needs quotes, or semicolons between the cells"
                    : "";
            throw place.atLine(row.line())
                    .refuse("has " + cells + " cells, but the table has " + columns + " columns" + hint);
        }
    }
}
