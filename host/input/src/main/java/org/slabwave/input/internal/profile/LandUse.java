package org.slabwave.input.internal.profile;

import java.util.List;
import java.util.Optional;
import org.slabwave.api.NumberText;
import org.slabwave.api.medium.Interval;
import org.slabwave.input.internal.quantity.Numeral;
import org.slabwave.input.internal.table.ParsedTable;
import org.slabwave.input.internal.table.TableColumn;
import org.slabwave.input.internal.text.Place;

/**
 * The ground and cover that a profile gives for its points.
 *
 * @param sg3 whether the points are an SG3 file's samples, whose codes have default meanings
 * @param reversed whether the last row is the first point
 */
public record LandUse(ParsedTable rows, boolean sg3, boolean reversed) {
    public static final TableColumn CODE =
            TableColumn.text("code", "cover-code", "coverage-code", "land-cover", "class");
    public static final TableColumn GROUND = TableColumn.text("ground", "ground-medium", "ground-type");
    static final TableColumn PERMITTIVITY = TableColumn.number(
                    "permittivity", "", Interval.POSITIVE, "ground-permittivity", "relative-permittivity")
            .sparse();
    static final TableColumn CONDUCTIVITY = TableColumn.number(
                    "conductivity", "S/m", Interval.NOT_NEGATIVE, "ground-conductivity")
            .sparse();
    public static final TableColumn COVER = TableColumn.text("cover", "cover-medium", "cover-type");
    public static final TableColumn COVER_HEIGHT = TableColumn.number(
                    "cover-height",
                    "m",
                    Interval.NOT_NEGATIVE,
                    "cover-thickness",
                    "thickness",
                    "canopy-height",
                    "tree-height",
                    "clutter-height",
                    "ground-cover-height")
            .sparse();
    static final List<TableColumn> COLUMNS = List.of(GROUND, COVER, COVER_HEIGHT, PERMITTIVITY, CONDUCTIVITY, CODE);

    /** One point's cells: empty or NaN where it gives none. */
    public record Point(
            String code,
            String ground,
            double permittivity,
            double conductivitySPerM,
            String cover,
            double coverHeightM) {
        public boolean isBlank() {
            return equals(new Point("", "", Double.NaN, Double.NaN, "", Double.NaN));
        }
    }

    static Optional<LandUse> in(ParsedTable rows, boolean sg3, boolean reversed) {
        return COLUMNS.stream().anyMatch(rows::has) ? Optional.of(new LandUse(rows, sg3, reversed)) : Optional.empty();
    }

    public Point point(int index) {
        int row = row(index);
        return new Point(
                code(rows.text(row, CODE)),
                rows.text(row, GROUND),
                rows.number(row, PERMITTIVITY),
                rows.number(row, CONDUCTIVITY),
                rows.text(row, COVER),
                rows.number(row, COVER_HEIGHT));
    }

    /** A spreadsheet may write the code 4 as 4.0 or 4,00. */
    public static String code(String text) {
        Numeral numeral = Numeral.scan(text);
        return numeral != null && numeral.rest().isEmpty()
                ? NumberText.exact(Double.parseDouble(numeral.plain()))
                : text;
    }

    public Place place(int index, TableColumn column) {
        return rows.place(row(index), column);
    }

    public boolean givesCover() {
        return rows.has(COVER) || rows.has(CODE);
    }

    private int row(int index) {
        return reversed ? rows.size() - 1 - index : index;
    }
}
