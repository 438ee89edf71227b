package org.slabwave.pictures;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.slabwave.measurements.Fit;
import org.slabwave.measurements.Residuals;
import org.slabwave.pictures.chart.ProfileCharts;
import org.slabwave.pictures.chart.ResidualChart;
import org.slabwave.pictures.document.PngSheet;
import org.slabwave.pictures.plot.Chart;

/** Draws measurements over their predictions. Each method leaves the stream open. */
public final class MeasuredPictures {
    private MeasuredPictures() {}

    /** A chart for each scenario. */
    public static void writePng(List<Residuals> all, OutputStream out) throws IOException {
        PngSheet.write(
                all.stream().map(ResidualChart::of).toList(),
                List.of(),
                all.stream()
                        .flatMap(each -> each.warnings().stream())
                        .distinct()
                        .toList(),
                out);
    }

    /** The best fit, and then the profile of the misfit along each unknown. */
    public static void writePng(Fit fit, OutputStream out) throws IOException {
        List<Chart> charts = new ArrayList<>(List.of(ResidualChart.of(fit.residuals())));
        charts.addAll(ProfileCharts.of(fit));
        PngSheet.write(charts, List.of(), fit.warnings(), out);
    }
}
