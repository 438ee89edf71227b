package org.slabwave.input;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import org.slabwave.input.internal.measured.MeasurementTable;
import org.slabwave.input.internal.text.InputLimits;
import org.slabwave.input.internal.text.Place;
import org.slabwave.input.internal.text.TextFile;
import org.slabwave.measurements.Measurements;

/** A table of measured losses or fields, read as {@code slabwave fit} reads it. It must give heights. Immutable. */
public final class MeasurementFile {
    private final Measurements measurements;
    private final List<String> warnings;

    private MeasurementFile(MeasurementTable table) {
        measurements = table.measurements(OptionalDouble.empty(), 0);
        warnings = table.warnings();
    }

    /**
     * Reads a file.
     *
     * @throws InputException if it cannot be read or is not valid
     */
    public static MeasurementFile read(Path file) {
        return new MeasurementFile(
                MeasurementTable.read(TextFile.read(file, InputLimits.TABLE_FILE_MB, Place.of(file.toString()))));
    }

    /** The rows that have a value, in their order. */
    public Measurements measurements() {
        return measurements;
    }

    /** One line each, on columns and rows that are not used, and on what was assumed. Show them. */
    public List<String> warnings() {
        return warnings;
    }
}
