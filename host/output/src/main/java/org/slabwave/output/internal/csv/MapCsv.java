package org.slabwave.output.internal.csv;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;

/** The one row that sums up a map. */
public final class MapCsv {
    private static final List<String> HEADINGS =
            List.of("scenario", "sites", "cells", "good_share", "mapped_km2", "covered_km2", "uncertain_km2");

    private MapCsv() {}

    /** Writes the headings and the row, whose numbers are in the order of the headings. */
    public static void write(OutputStream out, String scenario, int sites, long cells, double... numbers)
            throws IOException {
        CsvBuffer lines = new CsvBuffer(HEADINGS.size());
        HEADINGS.forEach(lines::add);
        lines.add(scenario);
        lines.add(Integer.toString(sites));
        lines.add(Long.toString(cells));
        for (double number : numbers) {
            lines.add(number);
        }
        lines.drainTo(out);
    }
}
