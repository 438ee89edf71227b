package org.slabwave.pictures.chart;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleFunction;
import org.slabwave.api.scenario.Scenario;
import org.slabwave.composer.AntennaResult;
import org.slabwave.numerics.antenna.FarPattern;
import org.slabwave.pictures.canvas.Pen;
import org.slabwave.pictures.mark.PolarGrid;
import org.slabwave.pictures.mark.Polyline;
import org.slabwave.pictures.plot.Chart;
import org.slabwave.pictures.reduction.AntennaSeries;
import org.slabwave.pictures.reduction.Captions;
import org.slabwave.pictures.text.Typography;

/** Polar patterns, in elevation and in azimuth, each cut through its own peak. */
final class PatternCharts {
    private static final int MOST_CURVES = 7;
    private static final double STEP_DEG = 0.5;
    /** A cone round a peak steeper than this says little, so it is cut at the usual elevation instead. */
    private static final double STEEP_DEG = 60;

    private static final double USUAL_ELEVATION_DEG = 30;

    private record Named(String name, FarPattern pattern) {}

    private final List<Named> patterns;
    private final String subtitle;
    private final DoubleSummaryStatistics peaksDbi;
    private final List<String> notes;

    private PatternCharts(List<Named> all, String subtitle) {
        patterns = all.stream().limit(MOST_CURVES).toList();
        this.subtitle = subtitle;
        peaksDbi = patterns.stream()
                .mapToDouble(each -> each.pattern().peak().totalDbi())
                .summaryStatistics();
        notes = all.size() > MOST_CURVES
                ? List.of("Only the first " + MOST_CURVES + " of " + all.size() + " patterns are drawn.")
                : List.of();
    }

    static List<Chart> of(List<AntennaSeries> antennas) {
        boolean oneFrequency = antennas.stream()
                        .flatMapToDouble(series -> series.scenario().frequenciesHz().stream())
                        .distinct()
                        .count()
                == 1;
        boolean isCrowded =
                antennas.stream().mapToInt(series -> series.samples().size()).sum() > MOST_CURVES;
        List<Named> patterns = new ArrayList<>();
        for (AntennaSeries series : antennas) {
            List<AntennaResult> samples = series.samples();
            for (AntennaResult result : isCrowded ? List.of(samples.get(samples.size() / 2)) : samples) {
                String name = Captions.joined(
                        ", ",
                        antennas.size() > 1 ? result.scenario().name() : "",
                        oneFrequency ? "" : Typography.withUnit(result.frequencyHz(), "Hz"),
                        series.sweepsHeight() ? "height " + Typography.withUnit(result.sourceHeightM(), "m") : "");
                result.pattern()
                        .filter(pattern -> pattern.peak().total() > 0)
                        .ifPresent(pattern -> patterns.add(new Named(name, pattern)));
            }
        }
        if (patterns.isEmpty()) {
            return List.of();
        }
        Scenario first = antennas.get(0).scenario();
        PatternCharts charts = new PatternCharts(
                patterns,
                Captions.joined(
                        "; ",
                        antennas.size() == 1 ? first.name() : "",
                        oneFrequency ? Typography.withUnit(first.frequenciesHz().get(0), "Hz") : "",
                        "both polarisations, all losses counted, no ground wave"));
        return List.of(charts.elevation(), charts.azimuth());
    }

    private Chart elevation() {
        boolean isWhole = patterns.stream().anyMatch(each -> each.pattern().coversWholeSphere());
        PolarGrid grid = PolarGrid.holding(peaksDbi, isWhole, angleDeg -> degrees(elevationAt(angleDeg)));
        List<Polyline> curves = new ArrayList<>();
        for (Named each : patterns) {
            double azimuthDeg = each.pattern().peak().azimuthDeg();
            curves.add(curve(
                    curves.size(),
                    "azimuth " + degrees(azimuthDeg),
                    grid,
                    angleDeg -> each.pattern()
                            .gain(
                                    elevationAt(angleDeg),
                                    (azimuthDeg + (angleDeg > 90 && angleDeg < 270 ? 180 : 0)) % 360)));
        }
        return chart("Gain against elevation, with the peak's azimuth to the right", grid, curves);
    }

    private static double elevationAt(double angleDeg) {
        return angleDeg <= 90 ? angleDeg : angleDeg < 270 ? 180 - angleDeg : angleDeg - 360;
    }

    private Chart azimuth() {
        PolarGrid grid = PolarGrid.holding(peaksDbi, true, PatternCharts::degrees);
        List<Polyline> curves = new ArrayList<>();
        for (Named each : patterns) {
            double peakDeg = each.pattern().peak().elevationDeg();
            double elevationDeg = Math.abs(peakDeg) > STEEP_DEG ? USUAL_ELEVATION_DEG : peakDeg;
            curves.add(curve(
                    curves.size(),
                    "elevation " + degrees(elevationDeg),
                    grid,
                    angleDeg -> each.pattern().gain(elevationDeg, angleDeg)));
        }
        return chart("Gain against azimuth, from x towards y", grid, curves);
    }

    private Polyline curve(int number, String cut, PolarGrid grid, DoubleFunction<FarPattern.Gain> gainAt) {
        List<Polyline.Vertex> vertices = new ArrayList<>();
        for (int step = 0; step * STEP_DEG <= (grid.isWhole() ? 360 : 180); step++) {
            FarPattern.Gain gain = gainAt.apply(step * STEP_DEG);
            String direction = "Elevation " + Typography.plain(gain.elevationDeg(), 4) + "°, azimuth "
                    + Typography.plain(gain.azimuthDeg(), 4) + "°";
            vertices.add(grid.vertex(
                    step * STEP_DEG,
                    gain.totalDbi(),
                    direction + "\n"
                            + (gain.total() > 0 ? Typography.withUnit(gain.totalDbi(), "dBi") : "no radiation")));
        }
        return new Polyline(Captions.joined(", ", patterns.get(number).name(), cut), Pen.numbered(number), vertices);
    }

    private Chart chart(String title, PolarGrid grid, List<Polyline> curves) {
        return new Chart(
                title, subtitle, curves.stream().map(Polyline::key).toList(), List.of(grid.panel(curves)), notes);
    }

    private static String degrees(double angleDeg) {
        return Typography.plain((double) (Math.round(angleDeg) % 360)) + "°";
    }
}
