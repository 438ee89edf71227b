package org.slabwave.pictures;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.slabwave.api.problem.Axis;
import org.slabwave.api.problem.Receivers;
import org.slabwave.pictures.canvas.Pen;
import org.slabwave.pictures.canvas.SvgCanvas;
import org.slabwave.pictures.chart.CurveCharts;
import org.slabwave.pictures.mark.Curve;
import org.slabwave.pictures.mark.HeatMap;
import org.slabwave.pictures.plot.Chart;
import org.slabwave.pictures.plot.PlotArea;
import org.slabwave.pictures.plot.Scale;
import org.slabwave.pictures.reduction.CellGrid;
import org.slabwave.pictures.reduction.CurveSample;
import org.slabwave.pictures.reduction.PlottedValue;
import org.slabwave.pictures.reduction.Trace;
import org.slabwave.pictures.text.Typography;

class ReductionTest {
    private static Runs.Field flatBut(Map<Long, Double> exceptions) {
        return (block, point, problem) -> exceptions.getOrDefault(block.firstIndex() + point, 50.0);
    }

    @Test
    void aLongCurveKeepsItsOnlyPeakNullAndGap() {
        Chart chart = Runs.run(
                        Runs.scenario(Receivers.polar(Axis.linear(1, 300_000, 300_000), Axis.of(2))),
                        flatBut(Map.of(12_344L, 90.0, 12_345L, -10.0, 200_000L, Double.NaN)))
                .charts()
                .get(0);
        List<CurveSample> samples =
                Runs.marks(chart.panels().get(0), Curve.class).get(0).samples();
        assertTrue(samples.size() <= 4 * Trace.RUNS);
        assertEquals(
                List.of("12345 90", "12346 −10", "200001 none"),
                samples.stream()
                        .filter(sample -> !(Math.abs(sample.value() - 50) < 1e-9))
                        .map(sample -> (long) sample.at() + " " + Typography.plain(sample.value()))
                        .toList());
        assertTrue(chart.notes().contains(CurveCharts.REDUCED));
    }

    @Test
    void aLargeGridKeepsItsOnlyPeakAndNullHoweverCoarse() {
        Chart chart = Runs.run(
                        Runs.scenario(Receivers.polar(Axis.linear(1, 3000, 3000), Axis.linear(1, 100, 100))),
                        flatBut(Map.of(12_344L, 90.0, 200_000L, -10.0)))
                .charts()
                .get(0);
        CellGrid grid = Runs.marks(chart.panels().get(0), HeatMap.class).get(0).grid();
        assertEquals(600 * 100, grid.size());
        assertEquals(90, grid.value(4 * 600 + 344 / 5), 1e-4);
        assertEquals(-10, grid.coarser(8).values().min().orElseThrow(), 1e-4);
        assertEquals(90, grid.coarser(8).values().max().orElseThrow(), 1e-4);
        assertTrue(chart.notes().get(0).startsWith("Too many points"));
    }

    @Test
    void aGapBreaksTheLine() {
        List<CurveSample> samples = IntStream.range(0, 5)
                .mapToObj(n -> CurveSample.plain(n, n, n == 2 ? Double.NaN : 1))
                .toList();
        Scale scale = new Scale("", "", 0, 4, false);
        StringBuilder svg = new StringBuilder();
        new Curve("", Pen.RULE, samples, sample -> "", Curve.Style.SWEEP, false)
                .paint(new SvgCanvas(svg, 1), new PlotArea(new Rectangle2D.Double(0, 0, 40, 40), scale, scale));
        assertTrue(svg.toString().contains("d='M0 30L10 30M30 30L40 30'"), svg::toString);
    }

    /** Noise is the worst case: it neither compresses nor repeats. */
    @Test
    void aReportOfAMillionPointsStaysUnderFiveMegabytes() throws IOException {
        Random random = new Random(1);
        Runs.Field noise = (block, point, problem) -> 100 * random.nextDouble();
        RunPictures pictures = new RunPictures(List.of(Runs.EXACT), PlottedValue.FIELD);
        Axis side = Axis.linear(1, 500, 500);
        for (int n = 0; n < 3; n++) {
            Runs.feed(
                    pictures,
                    Runs.scenario(Receivers.cartesian(side, side, Axis.of(2))).build(),
                    "exact",
                    noise,
                    noise);
        }
        Runs.feed(
                pictures,
                Runs.scenario(Receivers.polar(Axis.log(1, 1e4, 31_250), Axis.linear(1, 8, 8)))
                        .build(),
                "exact",
                noise,
                noise);
        String report = Runs.html(pictures, "\"1\", ".repeat(1_000_000));
        assertTrue(report.getBytes(StandardCharsets.UTF_8).length < 5_000_000);
        assertTrue(report.contains("Only the start is shown"));
    }
}
