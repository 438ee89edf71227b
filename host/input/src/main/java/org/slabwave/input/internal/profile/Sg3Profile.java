package org.slabwave.input.internal.profile;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.slabwave.api.NumberText;
import org.slabwave.api.problem.Terrain;
import org.slabwave.input.internal.quantity.Numeral;
import org.slabwave.input.internal.quantity.Quantities;
import org.slabwave.input.internal.table.ColumnHeading;
import org.slabwave.input.internal.table.ParsedTable;
import org.slabwave.input.internal.table.RowReader;
import org.slabwave.input.internal.table.TableColumn;
import org.slabwave.input.internal.table.TableHeader;
import org.slabwave.input.internal.table.TableReader;
import org.slabwave.input.internal.table.TextRow;
import org.slabwave.input.internal.text.InputLimits;
import org.slabwave.input.internal.text.Names;
import org.slabwave.input.internal.text.Place;
import org.slabwave.input.internal.text.TextFile;

/** Reads the profile block of a file in the format of ITU-R Study Group 3's data bank. */
final class Sg3Profile {
    private static final String BEGIN = "{begin-of-profile}";
    private static final String END = "{end-of-profile}";
    private static final TableColumn CLIMATE = TableColumn.text("radio-met-code");
    private static final List<Optional<ColumnHeading>> HEADINGS = Stream.of(
                    ColumnHeading.of(ProfileFiles.DISTANCE, "km"),
                    ColumnHeading.of(ProfileFiles.ELEVATION, "m"),
                    ColumnHeading.of(LandUse.CODE, ""),
                    ColumnHeading.of(LandUse.COVER_HEIGHT, "m"),
                    ColumnHeading.of(CLIMATE, ""))
            .map(Optional::of)
            .toList();

    private final TextFile file;
    private final TableReader tables;
    private final char separator;
    private final RowReader reader;
    private boolean reversed;

    private Sg3Profile(TextFile file, char separator, RowReader reader, TableReader tables) {
        this.file = file;
        this.separator = separator;
        this.reader = reader;
        this.tables = tables;
    }

    static boolean isIn(TextFile file) {
        return Names.fold(file.opening()).contains(BEGIN);
    }

    static TerrainProfile read(TextFile file, TableReader tables) {
        char separator = separator(file);
        try (RowReader reader = new RowReader(file, separator)) {
            return new Sg3Profile(file, separator, reader, tables).read();
        }
    }

    private static char separator(TextFile file) {
        for (char separator : RowReader.SEPARATORS.toCharArray()) {
            if (RowReader.opening(file, separator).stream()
                    .dropWhile(row -> !label(row).contains(BEGIN))
                    .anyMatch(row -> row.numbers() >= 2)) {
                return separator;
            }
        }
        return ',';
    }

    private static String label(TextRow row) {
        return Names.fold(String.join(" ", row.cells()));
    }

    private TerrainProfile read() {
        TextRow row = reader.next();
        for (; row != null && !label(row).startsWith(BEGIN); row = reader.next()) {
            if (label(row).startsWith("first-point")) {
                reversed = startsAtReceiver(row);
            }
        }
        if (row == null) {
            throw at(1).refuse("'{Begin of Profile}' must start a line");
        }
        ParsedTable rows = points(row.line());
        Terrain written = TerrainProfile.terrain(
                rows.numbers(ProfileFiles.DISTANCE), rows.numbers(ProfileFiles.ELEVATION), rows::place);
        warnOfInlandWater(rows);
        boolean coded = IntStream.range(0, rows.size())
                .anyMatch(n -> !rows.text(n, LandUse.CODE).isEmpty() || rows.number(n, LandUse.COVER_HEIGHT) > 0);
        IntFunction<Place> places = n -> rows.place(reversed ? rows.size() - 1 - n : n);
        return new TerrainProfile(
                reversed ? reverse(written, places) : written,
                places,
                coded ? LandUse.in(rows, true, reversed) : Optional.empty());
    }

    private boolean startsAtReceiver(TextRow row) {
        String label = label(row);
        String end = Names.fold(label.substring(label.indexOf(':') + 1).replace('-', ' '));
        if (!List.of("", "t", "tx", "r", "rx").contains(end)) {
            throw at(row.line()).refuse("expected 'First Point TX or RX:' and then T or R");
        }
        return end.startsWith("r");
    }

    private ParsedTable points(int beginLine) {
        ParsedTable rows =
                new ParsedTable(new TableHeader(separator, HEADINGS, at(beginLine), beginLine + 1), tables.warnings());
        TextRow count = null;
        int line = beginLine;
        for (TextRow row = reader.next(); row != null; row = reader.next()) {
            line = row.line();
            String label = Numeral.scan(row.cell(0)) == null ? label(row) : "";
            if (label.startsWith(END)) {
                if (count != null) {
                    requireCount(count, rows.size());
                }
                return tables.finish(rows);
            }
            if (label.startsWith("number-of-points")) {
                count = row;
            } else if (!row.isComment()) {
                InputLimits.require(rows.size() + 1, InputLimits.PROFILE_POINTS, ProfileFiles.POINTS, at(line));
                rows.add(row);
            }
        }
        throw at(line).refuse("the file ends before '{End of Profile}'; it may have been cut short");
    }

    private void requireCount(TextRow count, int found) {
        Place place = at(count.line());
        double promised =
                Quantities.numeral(count.cell(count.cells().size() - 1), place).value(place);
        if (promised != found) {
            throw place.refuse("promises " + NumberText.exact(promised) + " points, but the profile has " + found
                    + (promised > found ? ": there is a gap" : ""));
        }
    }

    private void warnOfInlandWater(ParsedTable rows) {
        IntStream.range(0, rows.size())
                .filter(n -> rows.text(n, LandUse.CODE).equals("1")
                        && rows.text(n, CLIMATE).equals("4"))
                .findFirst()
                .ifPresent(n -> tables.warnings()
                        .add(
                                rows.place(n),
                                "this water is inland, but code 1 is sea-water unless 'terrain.codes' says otherwise"));
    }

    private static Terrain reverse(Terrain terrain, IntFunction<Place> places) {
        int last = terrain.size() - 1;
        double[] distancesM = new double[last + 1];
        double[] elevationsM = new double[last + 1];
        Arrays.setAll(distancesM, n -> terrain.lengthM() - terrain.distanceM(last - n));
        Arrays.setAll(elevationsM, n -> terrain.elevationM(last - n));
        return TerrainProfile.terrain(distancesM, elevationsM, places);
    }

    private Place at(int line) {
        return file.place().atLine(line);
    }
}
