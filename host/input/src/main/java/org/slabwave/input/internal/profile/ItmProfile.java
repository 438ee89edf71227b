package org.slabwave.input.internal.profile;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.slabwave.api.NumberText;
import org.slabwave.input.internal.quantity.Numeral;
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

/**
 * Reads a profile of NTIA's Irregular Terrain Model: the number of intervals, their length in metres, then each point's
 * elevation in metres. A file holds one profile over any number of lines, or one on each line.
 */
final class ItmProfile {
    // The first value is a whole number, so what follows it is the separator, and no decimal comma.
    private static final Pattern SEPARATOR = Pattern.compile("\\d+(?:\\.\\d*)?(?:[eE]\\+?\\d+)? *([\\t;|,])");

    /** The two values that lead, and the one by which points outnumber intervals. */
    private static final int VALUES_BEYOND_INTERVALS = 3;

    private ItmProfile() {}

    /** A table starts at distance 0, and has even rows. This starts with a count. */
    static boolean isIn(TextFile file) {
        try (RowReader reader = new RowReader(file, separator(file))) {
            TextRow first = firstRow(reader);
            if (first == null || promisedValues(first) == 0) {
                return false;
            }
            file.requireAtMost(InputLimits.ITM_FILE_MB);
            int width = first.cells().size();
            long values = width;
            for (TextRow row = nextRow(reader); row != null; row = nextRow(reader)) {
                if (row.cells().size() != width) {
                    return true;
                }
                values += width;
            }
            return width == 1 || values == width || promisedValues(first) == width || promisedValues(first) == values;
        }
    }

    static TerrainProfile read(TextFile file, ProfileChoice choice, TableReader tables) {
        char separator = separator(file);
        List<Optional<ColumnHeading>> heading = List.of(Optional.of(ColumnHeading.of(ProfileFiles.ELEVATION, "")));
        ParsedTable values =
                new ParsedTable(new TableHeader(separator, heading, file.place().atLine(1), 1), tables.warnings());
        try (RowReader reader = new RowReader(file, separator)) {
            TextRow first = Objects.requireNonNull(firstRow(reader));
            boolean oneEachLine = promisedValues(first) == first.cells().size();
            int lines = 0;
            for (TextRow row = first; row != null; row = nextRow(reader), lines++) {
                if (!oneEachLine || lines == choice.index()) {
                    addCells(row, values);
                }
            }
            choice.check(oneEachLine ? lines : 1, tables.warnings());
        }
        if (values.size() <= VALUES_BEYOND_INTERVALS) {
            throw values.place(0)
                    .refuse("expected an ITM profile: the number of intervals, their length, then the elevations");
        }
        return profile(tables.finish(values));
    }

    private static @Nullable TextRow firstRow(RowReader reader) {
        TextRow row = nextRow(reader);
        while (row != null && row.numbers() == 0) {
            row = nextRow(reader);
        }
        return row;
    }

    private static @Nullable TextRow nextRow(RowReader reader) {
        TextRow row = reader.next();
        while (row != null && row.isComment()) {
            row = reader.next();
        }
        return row;
    }

    /** How many values a profile that starts with this row has; 0 if the row starts with no count. */
    private static double promisedValues(TextRow row) {
        Numeral numeral = Numeral.scan(row.cell(0));
        double intervals = numeral == null || !numeral.rest().isEmpty() ? 0 : Double.parseDouble(numeral.plain());
        return intervals >= 1 && intervals == Math.rint(intervals) ? intervals + VALUES_BEYOND_INTERVALS : 0;
    }

    private static void addCells(TextRow row, ParsedTable values) {
        Place place = values.header().atLine(row.line());
        for (String cell : row.cells()) {
            // The two values before the elevations are no points.
            InputLimits.require(values.size() + 1 - 2, InputLimits.PROFILE_POINTS, ProfileFiles.POINTS, place);
            values.add(new TextRow(row.line(), List.of(cell)));
        }
    }

    private static char separator(TextFile file) {
        String first = file.opening()
                .lines()
                .map(line -> Characters.trim(line.replace("\"", "")))
                .filter(line -> !line.isEmpty() && Characters.isDigit(line.charAt(0)))
                .findFirst()
                .orElse("");
        Matcher separator = SEPARATOR.matcher(first);
        return separator.lookingAt() ? separator.group(1).charAt(0) : ' ';
    }

    private static TerrainProfile profile(ParsedTable values) {
        double[] numbers = values.numbers(ProfileFiles.ELEVATION);
        int points = numbers.length - 2;
        if (numbers[0] != points - 1) {
            throw values.place(0)
                    .refuse(
                            "the first value promises " + NumberText.exact(numbers[0]) + " intervals, so "
                                    + NumberText.exact(numbers[0] + 1) + " elevations, but there are " + points
                                    + (numbers[0] >= points ? ": there is a gap" : "")
                                    + "; correct this ITM profile, or if it is a table give it a header such as 'distance, elevation'");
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
