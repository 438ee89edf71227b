package org.slabwave.pictures;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.slabwave.api.problem.Axis;
import org.slabwave.api.problem.Receivers;
import org.slabwave.api.scenario.Component;
import org.slabwave.api.scenario.Scenario;
import org.slabwave.api.solver.Diagnostic;
import org.slabwave.api.solver.FieldBlock;
import org.slabwave.composer.ComparedBlock;
import org.slabwave.composer.Explanation;
import org.slabwave.composer.ProblemInfo;
import org.slabwave.composer.Verdict;
import org.slabwave.pictures.chart.DiagnosticCharts;
import org.slabwave.pictures.mark.Curve;
import org.slabwave.pictures.plot.Chart;
import org.slabwave.pictures.reduction.CurveSample;
import org.slabwave.pictures.reduction.PlottedValue;

class CompareAndExplainTest {
    private record Block(List<FieldBlock> all) implements ComparedBlock {
        @Override
        public FieldBlock fields(int solver) {
            return all.get(solver);
        }

        @Override
        public double differenceDb(int solver, int point) {
            return Component.Z.fieldDbuvM(fields(solver), point) - Component.Z.fieldDbuvM(fields(0), point);
        }

        @Override
        public double differenceDeg(int solver, int point) {
            return 0;
        }
    }

    @Test
    void solversAreOverlaidWithAGapWhereOneDeclinesAProblem() throws IOException {
        Scenario scenario = Runs.scenario(Receivers.point(100, 0, 2))
                .frequenciesHz(Axis.of(1e6, 2e6, 3e6))
                .build();
        ComparisonPictures pictures = new ComparisonPictures(PlottedValue.FIELD);
        scenario.frequenciesHz().stream().forEach(frequencyHz -> {
            ProblemInfo problem = new Runs.Info(scenario, frequencyHz, 10, "exact");
            List<FieldBlock> fields = List.of(FieldBlock.of(scenario.receivers()), FieldBlock.of(scenario.receivers()));
            Runs.fill(fields.get(0), problem, (block, point, info) -> 60, (block, point, info) -> 0);
            Runs.fill(
                    fields.get(1),
                    problem,
                    (block, point, info) -> 60 - frequencyHz / 1e6,
                    (block, point, info) -> 0.5);
            pictures.started(problem, frequencyHz == 2e6 ? List.of(Runs.EXACT) : List.of(Runs.EXACT, Runs.ROUGH));
            pictures.block(new Block(fields));
        });
        Chart chart = pictures.charts().get(0);
        assertEquals(
                List.of("exact (reference)", "rough"),
                chart.legend().stream().map(Chart.Key::label).toList());
        assertArrayEquals(
                new double[] {59, Double.NaN, 57}, values(chart.panels().get(0), 1), 1e-9);
        assertArrayEquals(new double[] {1, Double.NaN, 3}, values(chart.panels().get(1), 1), 1e-9);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        pictures.writePng(out);
        assertEquals(
                1560, ImageIO.read(new ByteArrayInputStream(out.toByteArray())).getWidth());
    }

    private static double[] values(Chart.Panel panel, int curve) {
        return Runs.marks(panel, Curve.class).get(curve).samples().stream()
                .mapToDouble(CurveSample::value)
                .toArray();
    }

    private static Diagnostic.Builder plane(String title, Diagnostic.Shape shape, String unit) {
        return Diagnostic.builder(title, shape).column("kind", "").column("λ", unit);
    }

    @Test
    void diagnosticsAreDrawnByShapeAndPlanesJoinByUnit() throws IOException {
        List<Diagnostic> diagnostics = List.of(
                Diagnostic.builder("text", Diagnostic.Shape.TABLE)
                        .column("a", "")
                        .column("b", "")
                        .row(1, 2)
                        .build(),
                Diagnostic.builder("shares", Diagnostic.Shape.CURVES)
                        .column("range", "m")
                        .column("direct", "dB")
                        .column("poles", "")
                        .row(1000, -20, 5)
                        .row(10, -3, Double.NaN)
                        .build(),
                plane("poles", Diagnostic.Shape.POINTS, "1/m")
                        .row("TM", new Complex(1, -2))
                        .row("TE", new Complex(3, -4))
                        .build(),
                plane("cuts", Diagnostic.Shape.LINES, "1/m")
                        .row("air", new Complex(2, 0))
                        .row("air", new Complex(2, -5))
                        .row("sea", new Complex(20, -20))
                        .build(),
                plane("roots", Diagnostic.Shape.POINTS, "").row("t", Complex.I).build(),
                plane("none", Diagnostic.Shape.POINTS, "s").build());
        List<Chart> charts = DiagnosticCharts.of(diagnostics, "");
        assertEquals(
                List.of("Shares", "Poles; cuts", "Roots"),
                charts.stream().map(Chart::title).toList());
        assertArrayEquals(new double[] {-3, -20}, values(charts.get(0).panels().get(0), 0));
        assertArrayEquals(
                new double[] {Double.NaN, 5}, values(charts.get(0).panels().get(1), 0));
        assertEquals(
                List.of("air true", "TM false", "TE false"),
                Runs.marks(charts.get(1).panels().get(0), Curve.class).stream()
                        .map(curve -> curve.label() + " " + curve.joined())
                        .toList());

        assertEquals(
                List.of("Off the scale: sea, from Re λ 20 1/m, Im λ −20 1/m."),
                charts.get(1).notes());

        ExplanationPictures pictures = new ExplanationPictures();
        pictures.accept(Runs.fake(
                Explanation.class,
                Map.of(
                        "problem",
                        new Runs.Info(Runs.scenario(Receivers.point(1, 0, 0)).build(), 1e7, 10, "exact"),
                        "solvers",
                        List.of(Runs.fake(Verdict.class, Map.of("service", Runs.EXACT, "diagnostics", diagnostics))))));
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        pictures.writePng(out);
        assertEquals(
                2340, ImageIO.read(new ByteArrayInputStream(out.toByteArray())).getWidth());
    }
}
