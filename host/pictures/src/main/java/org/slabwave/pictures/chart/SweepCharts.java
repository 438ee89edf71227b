package org.slabwave.pictures.chart;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.slabwave.pictures.canvas.Pen;
import org.slabwave.pictures.mark.Polyline;
import org.slabwave.pictures.plot.Chart;
import org.slabwave.pictures.plot.Scale;
import org.slabwave.pictures.reduction.AntennaSeries;
import org.slabwave.pictures.reduction.AntennaSeries.Row;
import org.slabwave.pictures.reduction.Captions;
import org.slabwave.pictures.text.Typography;

/** SWR, impedance and gain against frequency, or against height where only that is swept. */
final class SweepCharts {
    private static final int MOST_CURVES = 14;
    /** An SWR that rises above this is drawn on a log scale. */
    private static final double MOST_LINEAR_SWR = 10;

    private final boolean byFrequency;
    private final Map<String, List<Row>> rowsByLabel = new LinkedHashMap<>();
    private final Scale x;

    private SweepCharts(List<AntennaSeries> antennas, boolean byFrequency) {
        this.byFrequency = byFrequency;
        for (AntennaSeries series : antennas) {
            for (Row row : series.rows()) {
                String label = Captions.joined(
                        ", ",
                        series.scenario().name(),
                        byFrequency && series.sweepsHeight() ? "height " + Typography.withUnit(row.heightM(), "m") : "",
                        series.feeds() > 1 ? "feed " + (row.feed() + 1) : "");
                rowsByLabel.computeIfAbsent(label, unused -> new ArrayList<>()).add(row);
            }
        }
        rowsByLabel.values().forEach(rows -> rows.sort(Comparator.comparingDouble(this::position)));
        x = scale(byFrequency ? "Frequency" : "Source height", byFrequency ? "Hz" : "m", values(this::position));
    }

    static List<Chart> of(List<AntennaSeries> antennas) {
        List<Chart> charts = new ArrayList<>();
        for (boolean byFrequency : new boolean[] {true, false}) {
            List<AntennaSeries> swept = antennas.stream()
                    .filter(series ->
                            byFrequency ? series.sweepsFrequency() : series.sweepsHeight() && !series.sweepsFrequency())
                    .toList();
            if (!swept.isEmpty()) {
                charts.addAll(new SweepCharts(swept, byFrequency).charts(swept));
            }
        }
        return charts;
    }

    private List<Chart> charts(List<AntennaSeries> antennas) {
        List<String> notes = antennas.stream()
                .flatMap(series -> series.notes().stream())
                .collect(Collectors.toCollection(ArrayList::new));
        if (rowsByLabel.size() > MOST_CURVES) {
            notes.add("Only the first " + MOST_CURVES + " of " + rowsByLabel.size() + " curves are drawn.");
        }
        List<Polyline> swrCurves = curves("", Row::swr);
        List<Chart.Key> legend = swrCurves.stream().map(Polyline::key).toList();
        DoubleSummaryStatistics swr = values(Row::swr);
        boolean isLog = swr.getMax() > MOST_LINEAR_SWR;
        Scale swrScale = Scale.spanning("SWR", "", isLog ? swr.getMin() : 1, Math.max(2, swr.getMax()), isLog)
                .rounded();
        return List.of(
                new Chart(
                        "SWR on " + Typography.withUnit(antennas.get(0).lineOhm(), "Ω") + ", and peak gain",
                        "The gain counts all losses but the mismatch.",
                        legend,
                        List.of(
                                new Chart.Panel(x, swrScale, Chart.Form.MAIN, List.copyOf(swrCurves)),
                                panel("Gain", "dBi", Row::gainDbi)),
                        notes),
                new Chart(
                        "Impedance and efficiency",
                        "The efficiency is the share of the accepted power that reaches the sky.",
                        legend,
                        List.of(
                                panel(
                                        "Resistance",
                                        "Ω",
                                        row -> row.impedanceOhm().getReal()),
                                panel(
                                        "Reactance",
                                        "Ω",
                                        row -> row.impedanceOhm().getImaginary()),
                                panel("Efficiency", "%", row -> 100 * row.efficiency())),
                        notes));
    }

    private Chart.Panel panel(String name, String unit, ToDoubleFunction<Row> value) {
        return new Chart.Panel(
                x, scale(name, unit, values(value)).rounded(), Chart.Form.STRIP, List.copyOf(curves(unit, value)));
    }

    private static Scale scale(String name, String unit, DoubleSummaryStatistics values) {
        boolean isLog =
                values.getMin() > 0 && values.getMax() > Scale.LOG_RATIO * values.getMin() && !unit.startsWith("dB");
        return Scale.spanning(name, unit, values.getMin(), values.getMax(), isLog);
    }

    private DoubleSummaryStatistics values(ToDoubleFunction<Row> value) {
        return rowsByLabel.values().stream()
                .limit(MOST_CURVES)
                .flatMap(List::stream)
                .mapToDouble(value)
                .filter(Double::isFinite)
                .summaryStatistics();
    }

    private double position(Row row) {
        return byFrequency ? row.frequencyHz() : row.heightM();
    }

    private List<Polyline> curves(String unit, ToDoubleFunction<Row> value) {
        List<Polyline> curves = new ArrayList<>();
        rowsByLabel.forEach((label, rows) -> {
            if (curves.size() < MOST_CURVES) {
                curves.add(new Polyline(
                        label,
                        Pen.numbered(curves.size()),
                        rows.stream()
                                .map(row -> vertex(row, value.applyAsDouble(row), unit))
                                .toList()));
            }
        });
        return curves;
    }

    private Polyline.Vertex vertex(Row row, double value, String unit) {
        return new Polyline.Vertex(
                position(row),
                value,
                Double.isFinite(value) ? x.describe(position(row)) + "\n" + Typography.withUnit(value, unit) : "");
    }
}
