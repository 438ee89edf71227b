package org.slabwave.output.internal.csv;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.stream.Stream;
import org.slabwave.measurements.Fit;
import org.slabwave.measurements.Residuals;
import org.slabwave.output.internal.rows.MeasuredRows;

/** Writes residuals as CSV, a row for each point, or a fit, a row for each unknown. */
public final class MeasuredCsv {
    private MeasuredCsv() {}

    public static void write(List<Residuals> all, OutputStream out) throws IOException {
        write(MeasuredRows.RESIDUAL_HEADINGS, all.stream().flatMap(MeasuredRows::of), out);
    }

    public static void write(Fit fit, OutputStream out) throws IOException {
        write(MeasuredRows.FIT_HEADINGS, MeasuredRows.of(fit), out);
    }

    private static void write(List<String> headings, Stream<List<Object>> rows, OutputStream out) throws IOException {
        CsvBuffer lines = new CsvBuffer(headings.size());
        headings.forEach(lines::add);
        rows.flatMap(List::stream).forEach(cell -> {
            if (cell instanceof Double number) {
                lines.add(number);
            } else {
                lines.add(cell.toString());
            }
        });
        lines.drainTo(out);
    }
}
