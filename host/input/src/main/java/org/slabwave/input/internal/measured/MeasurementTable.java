package org.slabwave.input.internal.measured;

import static org.slabwave.input.internal.geometry.PlaceColumns.AZIMUTH;
import static org.slabwave.input.internal.geometry.PlaceColumns.X;
import static org.slabwave.input.internal.geometry.PlaceColumns.Y;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.slabwave.api.NumberText;
import org.slabwave.api.medium.Interval;
import org.slabwave.input.internal.geometry.PlaceColumns;
import org.slabwave.input.internal.table.ParsedTable;
import org.slabwave.input.internal.table.TableColumn;
import org.slabwave.input.internal.table.TableFormat;
import org.slabwave.input.internal.table.TableReader;
import org.slabwave.input.internal.text.InputLimits;
import org.slabwave.input.internal.text.Place;
import org.slabwave.input.internal.text.TextFile;
import org.slabwave.input.internal.text.Warnings;
import org.slabwave.measurements.Measurements;

/** A table of places, and of the loss or field that was measured at each. */
public final class MeasurementTable {
    private static final TableColumn RANGE = PlaceColumns.RANGE.alsoCalled("dist", "d");
    private static final TableColumn HEIGHT = PlaceColumns.HEIGHT
            .alsoCalled("rx-height", "rx-antenna-height", "receiver-antenna-height", "h-rx")
            .optional();
    private static final TableColumn FREQUENCY = TableColumn.number("frequency", "Hz", Interval.POSITIVE, "freq", "f")
            .optional();
    private static final TableColumn SOURCE_HEIGHT = TableColumn.number(
                    "source-height",
                    "m",
                    Interval.ALL,
                    "transmitter-height",
                    "tx-height",
                    "tx-antenna-height",
                    "transmitter-antenna-height",
                    "h-tx")
            .optional();
    private static final TableColumn BASIC_LOSS = level("basic-loss", "dB", "basic-transmission-loss", "lb");
    private static final TableColumn LOSS =
            level("loss", "dB", "path-loss", "pathloss", "measured-loss", "measured-path-loss");
    private static final TableColumn FIELD =
            level("electric-field", "dBµV/m", "field", "field-strength", "measured-field", "e-field");
    private static final TableColumn MAGNETIC_FIELD =
            level("magnetic-field", "dBµA/m", "field", "field-strength", "measured-field", "h-field");

    /** The first that has a value is used. In the table that 'run' writes, 'loss_db' is not the basic loss. */
    private static final List<TableColumn> LEVELS = List.of(BASIC_LOSS, FIELD, MAGNETIC_FIELD, LOSS);

    private static final TableFormat FORMAT = new TableFormat(
            List.of(X, Y, RANGE, AZIMUTH, HEIGHT, FREQUENCY, SOURCE_HEIGHT, BASIC_LOSS, LOSS, FIELD, MAGNETIC_FIELD),
            List.of(RANGE, HEIGHT, TableColumn.number(LOSS.name(), "dB", Interval.ALL)),
            InputLimits.MEASURED_ROWS,
            "rows of measurements");

    private final Warnings warnings = new Warnings();
    private final ParsedTable rows;
    private final TableColumn level;
    private final PlaceColumns.Horizontal places;

    /** The rows that have a value. */
    private final int[] used;

    private MeasurementTable(TextFile file) {
        file.warnIfEncodingIsDoubtful(warnings);
        rows = new TableReader(warnings).read(file, FORMAT);
        level = chooseLevel();
        places = PlaceColumns.read(rows, warnings);
        used = rowsWith(level).toArray();
        warnOfGaps();
        if (kind() == Measurements.Kind.BASIC_LOSS
                && Arrays.stream(used).allMatch(row -> rows.number(row, level) < 0)) {
            warnings.add(rows.header(), "every loss is negative; if these are gains, change their signs");
        }
    }

    public static MeasurementTable read(TextFile file) {
        return new MeasurementTable(file);
    }

    private static TableColumn level(String name, String unit, String... otherNames) {
        return TableColumn.number(name, unit, Interval.ALL, otherNames).sparse();
    }

    private IntStream rowsWith(TableColumn column) {
        return IntStream.range(0, rows.size()).filter(row -> !Double.isNaN(rows.number(row, column)));
    }

    private TableColumn chooseLevel() {
        List<TableColumn> given = LEVELS.stream()
                .filter(column -> rowsWith(column).findAny().isPresent())
                .toList();
        if (given.isEmpty()) {
            throw rows.header()
                    .refuse("found no measured values; expected a column such as 'loss (dB)', 'field (dBµV/m)' or"
                            + " 'field (dBµA/m)'");
        }
        TableColumn chosen = given.get(0);
        given.stream()
                .skip(1)
                .forEach(other -> warnings.add(
                        rows.header(),
                        "the column '" + other.name() + "' is not used, since there is '" + chosen.name() + "'"));
        if (chosen.equals(LOSS) && rows.title(LOSS).equals("loss db")) {
            warnings.add(
                    rows.header(),
                    "'loss_db' is read as the loss referred to free space, which in the results of 'run' is"
                            + " 'basic_loss_db'; if that is meant, call it so");
        }
        return chosen;
    }

    private void warnOfGaps() {
        IntStream.range(0, rows.size())
                .filter(row -> Double.isNaN(rows.number(row, level)))
                .findFirst()
                .ifPresent(first -> warnings.add(
                        rows.place(first, level),
                        "left out " + NumberText.count(rows.size() - used.length, "row")
                                + " with no value, from this one on. If the signal was too weak to measure there, the"
                                + " rest understate the loss"));
    }

    private Measurements.Kind kind() {
        if (level.equals(FIELD)) {
            return Measurements.Kind.ELECTRIC_FIELD;
        }
        return level.equals(MAGNETIC_FIELD) ? Measurements.Kind.MAGNETIC_FIELD : Measurements.Kind.BASIC_LOSS;
    }

    /** The measurements, at this height and azimuth if the table gives none. */
    public Measurements measurements(OptionalDouble heightM, double azimuthDeg) {
        if (!hasHeights() && heightM.isEmpty()) {
            throw rows.header()
                    .refuse(
                            "the column 'height' is missing; expected a header such as 'range (m), height (m), loss (dB)'");
        }
        PlaceColumns.Horizontal own = hasAzimuths() ? places : PlaceColumns.along(azimuthDeg, places.xM());
        Measurements.Builder measurements = Measurements.builder(kind());
        for (int row : used) {
            if (rows.has(FREQUENCY)) {
                measurements.frequencyHz(rows.number(row, FREQUENCY));
            }
            if (rows.has(SOURCE_HEIGHT)) {
                measurements.sourceHeightM(rows.number(row, SOURCE_HEIGHT));
            }
            double ownHeightM = hasHeights() ? rows.number(row, HEIGHT) : heightM.getAsDouble();
            measurements.add(own.xM()[row], own.yM()[row], ownHeightM, rows.number(row, level));
        }
        return measurements.build();
    }

    boolean hasAzimuths() {
        return rows.has(AZIMUTH) || rows.has(X);
    }

    private boolean hasHeights() {
        return rows.has(HEIGHT);
    }

    /** The index among the measurements of the one that is farthest from the source. */
    int farthest() {
        return IntStream.range(0, used.length)
                .boxed()
                .max(Comparator.comparingDouble(n -> Math.hypot(places.xM()[used[n]], places.yM()[used[n]])))
                .orElseThrow();
    }

    Place place(int measurement) {
        return rows.place(used[measurement]);
    }

    public List<String> warnings() {
        return warnings.lines();
    }
}
