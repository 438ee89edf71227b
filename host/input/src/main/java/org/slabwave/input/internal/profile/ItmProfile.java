package org.slabwave.input.internal.profile;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.slabwave.api.NumberText;
import org.slabwave.input.internal.table.ColumnHeading;
import org.slabwave.input.internal.table.ParsedTable;
import org.slabwave.input.internal.table.RowReader;
import org.slabwave.input.internal.table.TableHeader;
import org.slabwave.input.internal.table.TableReader;
import org.slabwave.input.internal.table.TextRow;
import org.slabwave.input.internal.text.Characters;
import org.slabwave.input.internal.text.InputLimits;
import org.slabwave.input.internal.text.Place;
import org.slabwave.input.internal.text.TextFile;

/** Reads an ITM profile: the number of intervals, their length in metres, then each point's elevation in metres. */
final class ItmProfile {
    private ItmProfile() {}

    static TerrainProfile read(TextFile file, TableReader tables) {
        file.requireAtMost(InputLimits.PFL_FILE_MB);
        char separator = separator(file);
        ColumnHeading heading = ColumnHeading.of(ProfileFiles.ELEVATION, "");
        ParsedTable values = new ParsedTable(
                new TableHeader(
                        separator, List.of(Optional.of(heading)), file.place().atLine(1), 1),
                tables.warnings());
        try (RowReader reader = new RowReader(file, separator)) {
            for (TextRow row = reader.next(); row != null; row = reader.next()) {
                boolean title = values.size() == 0 && row.numbers() == 0;
                if (!title && !row.isComment()) {
                    addCells(row, values);
                }
            }
        }
        if (values.size() < 4) {
            throw values.header()
                    .refuse("expected an ITM profile: the number of intervals, their length, then the elevations");
        }
        return profile(tables.finish(values));
    }

    private static void addCells(TextRow row, ParsedTable values) {
        Place place = values.header().atLine(row.line());
        for (String cell : row.cells()) {
            // The two values before the elevations are no points.
            InputLimits.require(values.size() + 1 - 2, InputLimits.PROFILE_POINTS, ProfileFiles.POINTS, place);
            values.add(new TextRow(row.line(), List.of(cell)));
        }
    }

    // The first value is a whole number, so what follows it is the separator, and no decimal comma.
    private static char separator(TextFile file) {
        String first = file.opening()
                .lines()
                .map(line -> Characters.trim(line.replace("\"", "")))
                .filter(line -> !line.isEmpty() && Characters.isDigit(line.charAt(0)))
                .findFirst()
                .orElse("");
        char next = (char) first.chars()
                .dropWhile(c -> Characters.isDigit((char) c) || c == '.' || c == ' ')
                .findFirst()
                .orElse(' ');
        return RowReader.SEPARATORS.indexOf(next) >= 0 ? next : ' ';
    }

    private static TerrainProfile profile(ParsedTable values) {
        double[] numbers = values.numbers(ProfileFiles.ELEVATION);
        int points = numbers.length - 2;
        if (numbers[0] != points - 1) {
            throw values.place(0)
                    .refuse("the first value promises " + NumberText.exact(numbers[0]) + " intervals, so "
                            + NumberText.exact(numbers[0] + 1) + " elevations, but there are " + points
                            + (numbers[0] >= points ? ": there is a gap" : ""));
        }
        if (numbers[1] <= 0 || Double.isInfinite(numbers[1] * points)) {
            throw values.place(1)
                    .refuse("the second value, the spacing in metres, cannot be " + NumberText.exact(numbers[1]));
        }
        BigDecimal spacingM = BigDecimal.valueOf(numbers[1]);
        double[] distancesM = new double[points];
        Arrays.setAll(distancesM, n -> spacingM.multiply(BigDecimal.valueOf(n)).doubleValue());
        IntFunction<Place> places =
                n -> values.place(n + 2).child(values.place(n + 2).line(), "elevation " + (n + 1));
        return new TerrainProfile(
                TerrainProfile.terrain(distancesM, Arrays.copyOfRange(numbers, 2, numbers.length), places),
                places,
                Optional.empty());
    }
}
