package org.slabwave.pictures.chart;

import java.util.ArrayList;
import java.util.List;
import org.slabwave.pictures.plot.Chart;
import org.slabwave.pictures.reduction.ScenarioResults;

/** Chooses the charts of a run. */
public final class RunCharts {
    private RunCharts() {}

    /** The charts of these scenarios, in which neighbours share a plot if they can. */
    public static List<Chart> of(List<ScenarioResults> scenarios, int coarseness) {
        List<Chart> charts = new ArrayList<>();
        int next = 0;
        while (next < scenarios.size()) {
            int first = next++;
            while (next < scenarios.size()
                    && CurveCharts.canShare(scenarios.subList(first, next), scenarios.get(next))) {
                next++;
            }
            List<ScenarioResults> group = scenarios.subList(first, next);
            if (group.get(0).traces.isEmpty()) {
                charts.addAll(ColourCharts.of(group.get(0), coarseness));
            } else {
                charts.add(CurveCharts.of(group, coarseness));
                group.stream()
                        .filter(ScenarioResults::hasPlan)
                        .forEach(results -> charts.add(ColourCharts.plan(results, coarseness)));
            }
        }
        return charts;
    }
}
