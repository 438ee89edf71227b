package org.slabwave.input.internal.profile;

import org.slabwave.api.NumberText;
import org.slabwave.api.medium.Interval;
import org.slabwave.input.internal.quantity.Quantities;
import org.slabwave.input.internal.table.ParsedTable;
import org.slabwave.input.internal.table.TableColumn;
import org.slabwave.input.internal.table.TableReader;
import org.slabwave.input.internal.table.TextRow;
import org.slabwave.input.internal.text.InputLimits;
import org.slabwave.input.internal.text.Place;
import org.slabwave.input.internal.text.TextFile;

/** Reads a profile file in whichever format its content shows. */
public final class ProfileFiles {
    public static final String POINTS = "points in a profile";

    static final TableColumn DISTANCE = TableColumn.number(
            "distance", "m", Interval.ALL, "dist", "range", "d", "x", "chainage", "distance-from-first-point");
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
            "terrain-height",
            "gnd-hgt-a.m.s.l.");

    private ProfileFiles() {}

    public static TerrainProfile read(TextFile file, ProfileChoice choice, TableReader tables) {
        if (Sg3Profile.isIn(file)) {
            return Sg3Profile.read(file, choice, tables);
        }
        if (P2001Profile.isIn(file)) {
            return P2001Profile.read(file, choice, tables);
        }
        if (ProfileTable.hasHeader(file)) {
            return ProfileTable.withHeader(file, choice, tables);
        }
        return ItmProfile.isIn(file)
                ? ItmProfile.read(file, choice, tables)
                : ProfileTable.withoutHeader(file, choice, tables);
    }

    static void addPoint(TextRow row, ParsedTable points) {
        InputLimits.require(
                points.size() + 1,
                InputLimits.PROFILE_POINTS,
                POINTS,
                points.header().atLine(row.line()));
        points.add(row);
    }

    /** Refuses points that are not as many as the last cell of an earlier row promises. */
    static void requireCount(TextRow promise, ParsedTable points) {
        Place place = points.header().atLine(promise.line());
        double promised = Quantities.numeral(promise.cell(promise.cells().size() - 1), place)
                .value(place);
        if (promised != points.size()) {
            throw place.refuse("promises " + NumberText.exact(promised) + " points, but the profile has "
                    + points.size() + (promised > points.size() ? ": there is a gap; restore the rows, or" : ";")
                    + " correct the number");
        }
    }
}
