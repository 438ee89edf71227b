package org.slabwave.input.internal.profile;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.slabwave.api.medium.Interval;
import org.slabwave.api.problem.Terrain;
import org.slabwave.input.internal.quantity.Numeral;
import org.slabwave.input.internal.table.ParsedTable;
import org.slabwave.input.internal.table.RowReader;
import org.slabwave.input.internal.table.TableColumn;
import org.slabwave.input.internal.table.TableFormat;
import org.slabwave.input.internal.table.TableReader;
import org.slabwave.input.internal.table.TextRow;
import org.slabwave.input.internal.text.InputLimits;
import org.slabwave.input.internal.text.Place;
import org.slabwave.input.internal.text.TextFile;
import org.slabwave.input.internal.text.Warnings;

/** Reads a profile that is a plain table, as ITU-R P.452's are too. */
final class ProfileTable {
    private static final TableColumn DISTANCE_KM = TableColumn.number("distance", "km", Interval.ALL);
    private static final TableFormat USUAL = format(List.of(ProfileFiles.DISTANCE, ProfileFiles.ELEVATION));

    // No land climbs and falls by twice its length, over this many points.
    private static final double IMPOSSIBLE_MEAN_SLOPE = 2;
    private static final int FEWEST_POINTS_TO_JUDGE = 10;

    private ProfileTable() {}

    private static TableFormat format(List<TableColumn> inOrder) {
        List<TableColumn> columns = new ArrayList<>(List.of(ProfileFiles.DISTANCE, ProfileFiles.ELEVATION));
        columns.addAll(LandUse.GROUND_AND_COVER);
        columns.addAll(LandUse.ZONES);
        return new TableFormat(columns, inOrder, InputLimits.PROFILE_POINTS, ProfileFiles.POINTS);
    }

    static boolean hasHeader(TextFile file) {
        return TableReader.hasHeader(file, USUAL);
    }

    static TerrainProfile withHeader(TextFile file, ProfileChoice choice, TableReader tables) {
        ParsedTable rows = tables.read(file, USUAL);
        return chosen(rows, rows.numbers(ProfileFiles.DISTANCE), choice, tables.warnings());
    }

    /** Metres, unless the columns are those of P.452's program, which has kilometres, or metres are impossible. */
    static TerrainProfile withoutHeader(TextFile file, ProfileChoice choice, TableReader tables) {
        List<TextRow> opening = RowReader.opening(file, RowReader.separatorOf(file, row -> true)).stream()
                .filter(row -> isBare(row.cell(0)) && isBare(row.cell(1)))
                .toList();
        List<TableColumn> zoned = columnsAfterElevation(opening);
        if (zoned.isEmpty() && !isTooSteepForMetres(opening)) {
            return withHeader(file, choice, tables);
        }
        ParsedTable rows = tables.read(
                file,
                format(Stream.concat(Stream.of(DISTANCE_KM, ProfileFiles.ELEVATION), zoned.stream())
                        .toList()));
        double[] distancesM = Arrays.stream(rows.numbers(DISTANCE_KM))
                .map(km -> BigDecimal.valueOf(km).movePointRight(3).doubleValue())
                .toArray();
        return chosen(rows, distancesM, choice, tables.warnings());
    }

    private static boolean isBare(String cell) {
        Numeral numeral = Numeral.scan(cell);
        return numeral != null && numeral.rest().isEmpty();
    }

    private static List<TableColumn> columnsAfterElevation(List<TextRow> rows) {
        int count = rows.isEmpty() ? 0 : rows.get(0).cells().size();
        if (count < 3 || !rows.stream().allMatch(row -> RadioZones.isZone(row.cell(count - 1)))) {
            return List.of();
        }
        if (count == 5 && rows.stream().allMatch(row -> RadioZones.isZone(row.cell(3)) && !isBare(row.cell(3)))) {
            return List.of(LandUse.COVER_HEIGHT, LandUse.ZONE, LandUse.SECOND_ZONE);
        }
        return count == 3
                ? List.of(LandUse.ZONE)
                : count == 4 ? List.of(LandUse.COVER_HEIGHT, LandUse.ZONE) : List.of();
    }

    private static boolean isTooSteepForMetres(List<TextRow> rows) {
        if (rows.size() < FEWEST_POINTS_TO_JUDGE) {
            return false;
        }
        double along = 0;
        double upAndDown = 0;
        for (int n = 1; n < rows.size(); n++) {
            along += Math.abs(number(rows.get(n), 0) - number(rows.get(n - 1), 0));
            upAndDown += Math.abs(number(rows.get(n), 1) - number(rows.get(n - 1), 1));
        }
        return upAndDown > IMPOSSIBLE_MEAN_SLOPE * along;
    }

    private static double number(TextRow row, int cell) {
        return Double.parseDouble(
                Objects.requireNonNull(Numeral.scan(row.cell(cell))).plain());
    }

    // Where the scenario chooses a profile, each distance of 0 starts one. Otherwise a second 0 is refused as a slip.
    private static TerrainProfile chosen(
            ParsedTable rows, double[] distancesM, ProfileChoice choice, Warnings warnings) {
        int[] starts = IntStream.rangeClosed(0, rows.size())
                .filter(row -> row == 0 || row == rows.size() || (choice.number() > 0 && distancesM[row] == 0))
                .toArray();
        choice.check(starts.length - 1, warnings);
        int first = starts[choice.index()];
        int end = starts[choice.index() + 1];
        IntFunction<Place> places = point -> rows.place(first + point);
        Terrain terrain = TerrainProfile.terrain(
                Arrays.copyOfRange(distancesM, first, end),
                Arrays.copyOfRange(rows.numbers(ProfileFiles.ELEVATION), first, end),
                places);
        return new TerrainProfile(
                terrain, places, Optional.of(new LandUse(rows, false, end - first, point -> first + point)));
    }
}
