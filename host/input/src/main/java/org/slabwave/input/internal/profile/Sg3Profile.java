package org.slabwave.input.internal.profile;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.slabwave.api.problem.Terrain;
import org.slabwave.input.InputException;
import org.slabwave.input.internal.table.ColumnHeading;
import org.slabwave.input.internal.table.ParsedTable;
import org.slabwave.input.internal.table.RowReader;
import org.slabwave.input.internal.table.TableHeader;
import org.slabwave.input.internal.table.TableReader;
import org.slabwave.input.internal.table.TextRow;
import org.slabwave.input.internal.text.Names;
import org.slabwave.input.internal.text.Place;
import org.slabwave.input.internal.text.TextFile;

/** Reads a profile block of a file in the format of ITU-R Study Group 3's data bank, which P.1812 and P.1546 use. */
final class Sg3Profile {
    private static final String BEGIN = "{begin-of-profile}";
    private static final String END = "{end-of-profile}";
    private static final List<Optional<ColumnHeading>> HEADINGS = Stream.of(
                    ColumnHeading.of(ProfileFiles.DISTANCE, "km"),
                    ColumnHeading.of(ProfileFiles.ELEVATION, "m"),
                    ColumnHeading.of(LandUse.CODE, ""),
                    ColumnHeading.of(LandUse.COVER_HEIGHT, "m"),
                    ColumnHeading.of(LandUse.ZONE, ""))
            .map(Optional::of)
            .toList();

    private final Place file;
    private final TableReader tables;
    private final char separator;
    private final RowReader reader;

    private Sg3Profile(Place file, char separator, RowReader reader, TableReader tables) {
        this.file = file;
        this.separator = separator;
        this.reader = reader;
        this.tables = tables;
    }

    static boolean isIn(TextFile file) {
        return Names.fold(file.opening()).contains(BEGIN);
    }

    static TerrainProfile read(TextFile file, ProfileChoice choice, TableReader tables) {
        char separator = RowReader.separatorOf(file, row -> row.label().contains(BEGIN));
        try (RowReader reader = new RowReader(file, separator)) {
            return new Sg3Profile(file.place(), separator, reader, tables).read(choice);
        }
    }

    private TerrainProfile read(ProfileChoice choice) {
        int blocks = 0;
        boolean reversed = false;
        for (TextRow row = reader.next(); row != null; row = reader.next()) {
            String label = row.label();
            if (label.startsWith("first-point")) {
                reversed = startsAtReceiver(row);
            } else if (label.startsWith(BEGIN)) {
                if (blocks++ == choice.index()) {
                    ParsedTable points = points(row.line());
                    choice.check(blocks + laterBlocks(), tables.warnings());
                    return profile(points, reversed);
                }
                reversed = false;
            }
        }
        if (blocks > 0) {
            choice.check(blocks, tables.warnings());
        }
        throw file.atLine(1).refuse("'{Begin of Profile}' must start a line");
    }

    private int laterBlocks() {
        int blocks = 0;
        try {
            for (TextRow row = reader.next(); row != null; row = reader.next()) {
                blocks += row.label().startsWith(BEGIN) ? 1 : 0;
            }
        } catch (InputException notATable) {
            // The notes and measurements after a profile are not read, so they need not be well formed.
        }
        return blocks;
    }

    private boolean startsAtReceiver(TextRow row) {
        String label = row.label();
        String end = Names.fold(label.substring(label.indexOf(':') + 1).replace('-', ' '));
        if (!List.of("", "t", "tx", "r", "rx").contains(end)) {
            throw file.atLine(row.line()).refuse("expected 'First Point TX or RX:' and then T or R");
        }
        return end.startsWith("r");
    }

    private ParsedTable points(int beginLine) {
        ParsedTable points = new ParsedTable(
                new TableHeader(separator, HEADINGS, file.atLine(beginLine), beginLine + 1), tables.warnings());
        TextRow count = null;
        int line = beginLine;
        for (TextRow row = reader.next(); row != null; row = reader.next()) {
            line = row.line();
            String label = row.label();
            if (label.startsWith(END)) {
                if (count != null) {
                    ProfileFiles.requireCount(count, points);
                }
                return tables.finish(points);
            }
            if (label.startsWith("number-of-points")) {
                count = row;
            } else if (!row.isComment()) {
                ProfileFiles.addPoint(row, points);
            }
        }
        throw file.atLine(line).refuse("the file ends before '{End of Profile}'; it may have been cut short");
    }

    private static TerrainProfile profile(ParsedTable points, boolean reversed) {
        TerrainProfile written = TerrainProfile.ofSamples(points);
        if (!reversed) {
            return written;
        }
        Terrain terrain = written.terrain();
        int last = terrain.size() - 1;
        double[] distancesM = new double[last + 1];
        double[] elevationsM = new double[last + 1];
        Arrays.setAll(distancesM, n -> terrain.lengthM() - terrain.distanceM(last - n));
        Arrays.setAll(elevationsM, n -> terrain.elevationM(last - n));
        IntFunction<Place> places = n -> points.place(last - n);
        return new TerrainProfile(
                TerrainProfile.terrain(distancesM, elevationsM, places),
                places,
                Optional.of(new LandUse(points, true, last + 1, n -> last - n)));
    }
}
