package org.slabwave.input.internal.profile;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.slabwave.input.internal.table.ColumnHeading;
import org.slabwave.input.internal.table.ParsedTable;
import org.slabwave.input.internal.table.RowReader;
import org.slabwave.input.internal.table.TableHeader;
import org.slabwave.input.internal.table.TableReader;
import org.slabwave.input.internal.table.TextRow;
import org.slabwave.input.internal.text.Names;
import org.slabwave.input.internal.text.Quoting;
import org.slabwave.input.internal.text.TextFile;

/**
 * Reads a profile as ITU-R P.2001's validation examples save it: labelled rows, among them {@code Data,DHZ} and
 * {@code Points,N}, then distance in km, height in metres and zone.
 */
final class P2001Profile {
    private static final Pattern MARK =
            Pattern.compile("(?im)^[\"\\h]*(data[\"\\h,;|]+dh[a-z]?|file\\d+[\"\\h,;|]+profile)[\"\\h,;|]*$");
    private static final List<Optional<ColumnHeading>> HEADINGS = Stream.of(
                    ColumnHeading.of(ProfileFiles.DISTANCE, "km"),
                    ColumnHeading.of(ProfileFiles.ELEVATION, "m"),
                    ColumnHeading.of(LandUse.ZONE, ""))
            .map(Optional::of)
            .toList();

    private P2001Profile() {}

    static boolean isIn(TextFile file) {
        return MARK.matcher(file.opening()).find();
    }

    static TerrainProfile read(TextFile file, ProfileChoice choice, TableReader tables) {
        char separator = RowReader.separatorOf(file, row -> row.label().isEmpty());
        ParsedTable points = new ParsedTable(
                new TableHeader(separator, HEADINGS, file.place().atLine(1), 1), tables.warnings());
        TextRow count = null;
        int blocks = 0;
        try (RowReader reader = new RowReader(file, separator)) {
            for (TextRow row = reader.next(); row != null; row = reader.next()) {
                String name = Names.fold(row.cell(0).replace(":", ""));
                if (name.equals("points")) {
                    count = blocks++ == choice.index() ? row : count;
                } else if (name.equals("data") && !Set.of("dh", "dhz").contains(Names.fold(row.cell(1)))) {
                    throw file.place()
                            .atLine(row.line())
                            .refuse("the columns " + Quoting.quote(row.cell(1))
                                    + " are not known; expected DHZ, for distance in km, height in m and zone");
                } else if (blocks == choice.index() + 1 && row.label().isEmpty()) {
                    ProfileFiles.addPoint(row, points);
                }
            }
        }
        if (blocks == 0) {
            throw file.place().atLine(1).refuse("a P.2001 profile needs a row such as 'Points,100' above its points");
        }
        choice.check(blocks, tables.warnings());
        ProfileFiles.requireCount(Objects.requireNonNull(count), points);
        return TerrainProfile.ofSamples(tables.finish(points));
    }
}
