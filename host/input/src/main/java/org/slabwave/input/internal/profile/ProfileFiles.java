package org.slabwave.input.internal.profile;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.slabwave.api.medium.Interval;
import org.slabwave.api.problem.Terrain;
import org.slabwave.input.internal.table.ParsedTable;
import org.slabwave.input.internal.table.TableColumn;
import org.slabwave.input.internal.table.TableFormat;
import org.slabwave.input.internal.table.TableReader;
import org.slabwave.input.internal.text.InputLimits;
import org.slabwave.input.internal.text.TextFile;

/** Reads a profile file in any of the formats. */
public final class ProfileFiles {
    public static final String POINTS = "points in a profile";
    static final TableColumn DISTANCE =
            TableColumn.number("distance", "m", Interval.ALL, "dist", "range", "d", "x", "chainage");
    static final TableColumn ELEVATION = TableColumn.number(
            "elevation",
            "m",
            Interval.ALL,
            "elev",
            "height",
            "altitude",
            "alt",
            "z",
            "h",
            "ground-elevation",
            "ground-height",
            "terrain-height");

    private static final TableFormat FORMAT = new TableFormat(
            Stream.concat(Stream.of(DISTANCE, ELEVATION), LandUse.COLUMNS.stream())
                    .toList(),
            List.of(DISTANCE, ELEVATION),
            InputLimits.PROFILE_POINTS,
            POINTS);

    private ProfileFiles() {}

    public static TerrainProfile read(TextFile file, TableReader tables) {
        if (file.place().file().toLowerCase(Locale.ROOT).endsWith(".pfl")) {
            return ItmProfile.read(file, tables);
        }
        if (Sg3Profile.isIn(file)) {
            return Sg3Profile.read(file, tables);
        }
        ParsedTable rows = tables.read(file, FORMAT);
        Terrain terrain = TerrainProfile.terrain(rows.numbers(DISTANCE), rows.numbers(ELEVATION), rows::place);
        return new TerrainProfile(terrain, rows::place, LandUse.in(rows, false, false));
    }
}
