package org.slabwave.output.internal.csv;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.slabwave.api.NumberText;
import org.slabwave.composer.AntennaResult;
import org.slabwave.numerics.antenna.FarPattern;
import org.slabwave.output.internal.rows.AntennaWriter;

/** Writes gain over the sky as CSV: a row for each elevation and azimuth of a grid. A gain of zero has no decibels. */
public final class PatternCsv implements AntennaWriter {
    private static final List<String> HEADINGS = List.of(
            "scenario,frequency_hz,source_height_m,elevation_deg,azimuth_deg,gain_dbi,vertical_dbi,horizontal_dbi"
                    .split(","));
    private static final double LEAST_STEP_DEG = 0.1;
    private static final double ROUNDING = 1e-9;

    private final OutputStream out;
    private final int stepsToZenith;
    private final CsvBuffer lines = new CsvBuffer(HEADINGS.size());

    public PatternCsv(OutputStream out, double stepDeg) throws IOException {
        this.out = out;
        stepsToZenith = stepsToZenith(stepDeg);
        HEADINGS.forEach(lines::add);
        lines.drainTo(out);
    }

    /** Throws {@link IllegalArgumentException} unless the grid has both the horizon and the zenith. */
    public static int stepsToZenith(double stepDeg) {
        long steps = Math.round(90 / stepDeg);
        if (!(stepDeg >= LEAST_STEP_DEG && Math.abs(steps * stepDeg - 90) < ROUNDING)) {
            throw new IllegalArgumentException(
                    "the step must divide 90° and be 0.1° or more, not " + NumberText.exact(stepDeg) + "°");
        }
        return (int) steps;
    }

    @Override
    public void write(AntennaResult result) throws IOException {
        if (result.pattern().isEmpty()) {
            return;
        }
        FarPattern pattern = result.pattern().get();
        for (int up = pattern.coversWholeSphere() ? -stepsToZenith : 0; up <= stepsToZenith; up++) {
            for (int round = 0; round < 4 * stepsToZenith; round++) {
                addRow(result, pattern.gain(90.0 * up / stepsToZenith, 90.0 * round / stepsToZenith));
            }
            lines.drainTo(out);
        }
    }

    private void addRow(AntennaResult result, FarPattern.Gain gain) {
        lines.add(result.scenario().name());
        lines.add(result.frequencyHz());
        lines.add(result.sourceHeightM());
        lines.add(gain.elevationDeg());
        lines.add(gain.azimuthDeg());
        lines.add(decibels(gain.total()));
        lines.add(decibels(gain.vertical()));
        lines.add(decibels(gain.horizontal()));
    }

    private static double decibels(double ratio) {
        return ratio > 0 ? 10 * Math.log10(ratio) : Double.NaN;
    }
}
