package org.slabwave.pictures.chart;

import java.util.ArrayList;
import java.util.List;
import org.slabwave.pictures.plot.Chart;
import org.slabwave.pictures.reduction.AntennaSeries;

/** Chooses the charts of antennas. */
public final class AntennaCharts {
    private AntennaCharts() {}

    /** Those that all the antennas share come first. */
    public static List<Chart> of(List<AntennaSeries> antennas) {
        List<Chart> charts = new ArrayList<>(SweepCharts.of(antennas));
        charts.addAll(PatternCharts.of(antennas));
        antennas.forEach(series -> charts.addAll(WireCharts.of(series.samples().get(0))));
        return charts;
    }
}
