package org.slabwave.output;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import org.slabwave.api.NumberText;
import org.slabwave.composer.AntennaResult;
import org.slabwave.output.internal.csv.AntennaCsv;
import org.slabwave.output.internal.csv.CurrentCsv;
import org.slabwave.output.internal.csv.PatternCsv;
import org.slabwave.output.internal.file.AtomicFile;
import org.slabwave.output.internal.rows.AntennaWriter;
import org.slabwave.output.internal.touchstone.TouchstoneWriter;

/** Writes an antenna's results in the formats of the {@code slabwave antenna} command. A file appears whole or not at all. */
public final class AntennaFiles {
    private interface Format {
        AntennaWriter start(OutputStream out) throws IOException;
    }

    private AntennaFiles() {}

    /** Writes CSV of impedance, efficiency, gain, and the SWR on a line of this impedance. */
    public static void writeTable(Path file, List<AntennaResult> results, double lineOhm) throws IOException {
        write(file, results, out -> new AntennaCsv(out, lineOhm));
    }

    /**
     * Writes CSV of the gain at this step in elevation and azimuth.
     *
     * @throws IllegalArgumentException unless the step divides 90° and is 0.1° or more
     */
    public static void writePatterns(Path file, List<AntennaResult> results, double stepDeg) throws IOException {
        write(file, results, out -> new PatternCsv(out, stepDeg));
    }

    /** Writes CSV of the current along each wire. */
    public static void writeCurrents(Path file, List<AntennaResult> results) throws IOException {
        write(file, results, CurrentCsv::new);
    }

    /**
     * Writes a one-port Touchstone file, referred to this impedance. Its name should end in {@code .s1p}.
     *
     * @throws IllegalArgumentException unless the results are of one scenario, with one feed and one height
     */
    public static void writeTouchstone(Path file, List<AntennaResult> results, double lineOhm) throws IOException {
        TouchstoneWriter.requireOnePort(
                results.stream().map(AntennaResult::scenario).distinct().toList());
        if (!(lineOhm > 0 && Double.isFinite(lineOhm))) {
            throw new IllegalArgumentException(
                    "a line's impedance must be above zero, not " + NumberText.exact(lineOhm));
        }
        write(file, results, out -> new TouchstoneWriter(out, lineOhm));
    }

    private static void write(Path file, List<AntennaResult> results, Format format) throws IOException {
        try (AtomicFile draft = AtomicFile.create(file)) {
            AntennaWriter writer = format.start(draft.stream());
            for (AntennaResult result : results) {
                writer.write(result);
            }
            writer.finish();
            draft.commit();
        }
    }
}
