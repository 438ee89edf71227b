package org.slabwave.input.internal.profile;

import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.slabwave.api.NumberText;
import org.slabwave.api.medium.Interval;
import org.slabwave.input.internal.quantity.Numeral;
import org.slabwave.input.internal.table.ParsedTable;
import org.slabwave.input.internal.table.TableColumn;
import org.slabwave.input.internal.text.Place;

/**
 * The ground, cover and zones that a profile gives for its points.
 *
 * @param sampled whether the points are the samples of an SG3 or P.2001 file, whose codes have default meanings
 * @param size the number of points
 * @param rowOfPoint each point's row in the table
 */
public record LandUse(ParsedTable rows, boolean sampled, int size, IntUnaryOperator rowOfPoint) {
    /** SG3's coverage code for a point of which nothing is known. */
    public static final String NO_DATA = "0";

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
                    "ground-cover-height",
                    "representative-clutter-height",
                    "vegetation-height")
            .sparse();
    static final List<TableColumn> GROUND_AND_COVER =
            List.of(GROUND, COVER, COVER_HEIGHT, PERMITTIVITY, CONDUCTIVITY, CODE);

    private static final Pattern ZONE_TITLES =
            Pattern.compile("(?!.*(utm|time|fresnel|\\brain-|ozone)).*(zone|radio-?met|radio-?clim).*|z|rmc");

    public static final TableColumn ZONE = TableColumn.text(
                    "zone", "zone-code", "radio-met-code", "radio-climatic-zone")
            .alsoTitled(ZONE_TITLES);

    /** P.452's files give the zone twice, by letter and by number. */
    static final TableColumn SECOND_ZONE = TableColumn.text("second zone").alsoTitled(ZONE_TITLES);

    static final List<TableColumn> ZONES = List.of(ZONE, SECOND_ZONE);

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

    public Point point(int index) {
        int row = row(index);
        String code = code(rows.text(row, CODE));
        return new Point(
                sampled && code.isEmpty() ? NO_DATA : code,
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

    String text(int index, TableColumn column) {
        return rows.text(row(index), column);
    }

    /** Whether it says more of the land than its zones. */
    public boolean givesGroundOrCover() {
        return sampled
                ? givesCover() || givesCoverHeights()
                : GROUND_AND_COVER.stream().anyMatch(rows::has);
    }

    public boolean givesCover() {
        return sampled ? any(point -> !point.code().equals(NO_DATA)) : rows.has(COVER) || rows.has(CODE);
    }

    public boolean givesCoverHeights() {
        return sampled ? any(point -> point.coverHeightM() > 0) : rows.has(COVER_HEIGHT);
    }

    public boolean any(Predicate<Point> test) {
        return IntStream.range(0, size).mapToObj(this::point).anyMatch(test);
    }

    private int row(int index) {
        return rowOfPoint.applyAsInt(index);
    }
}
