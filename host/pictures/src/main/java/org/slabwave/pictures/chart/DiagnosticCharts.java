package org.slabwave.pictures.chart;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.slabwave.api.solver.Diagnostic;
import org.slabwave.pictures.canvas.Pen;
import org.slabwave.pictures.mark.Curve;
import org.slabwave.pictures.plot.Chart;
import org.slabwave.pictures.plot.Scale;
import org.slabwave.pictures.reduction.CurveSample;

/** Turns one solver's diagnostics into charts, knowing only their shapes. */
public final class DiagnosticCharts {
    private static final double LOG_VALUE_RATIO = 1000;
    private static final double MAX_VALUE_RATIO = 1e8;
    private static final double FAR_RATIO = 3;

    private DiagnosticCharts() {}

    public static List<Chart> of(List<Diagnostic> diagnostics, String subtitle) {
        List<Chart> charts = new ArrayList<>();
        Map<String, List<Diagnostic>> planesByUnit = new LinkedHashMap<>();
        for (Diagnostic table : diagnostics) {
            List<Integer> complex = columns(table, Complex.class);
            if (table.shape() == Diagnostic.Shape.CURVES) {
                curves(table, subtitle).ifPresent(charts::add);
            } else if (table.shape() != Diagnostic.Shape.TABLE && !complex.isEmpty()) {
                planesByUnit
                        .computeIfAbsent(table.columns().get(complex.get(0)).unit(), unit -> new ArrayList<>())
                        .add(table);
            }
        }
        planesByUnit.values().forEach(tables -> charts.add(plane(tables, subtitle)));
        return charts;
    }

    /** Those that hold a cell of this type. */
    private static List<Integer> columns(Diagnostic table, Class<?> type) {
        return IntStream.range(0, table.columns().size())
                .filter(column -> table.rows().stream().anyMatch(row -> type.isInstance(row.get(column))))
                .boxed()
                .toList();
    }

    private static double number(Object cell) {
        return cell instanceof Double value ? value : Double.NaN;
    }

    /** A plot for each unit. */
    private static Optional<Chart> curves(Diagnostic table, String subtitle) {
        List<Integer> numeric = columns(table, Double.class);
        if (numeric.size() < 2) {
            return Optional.empty();
        }
        List<Curve> all = new ArrayList<>();
        Map<String, List<Curve>> byUnit = new LinkedHashMap<>();
        for (int column : numeric.subList(1, numeric.size())) {
            List<CurveSample> samples = table.rows().stream()
                    .map(row -> CurveSample.plain(0, number(row.get(numeric.get(0))), number(row.get(column))))
                    .filter(sample -> Double.isFinite(sample.at()))
                    .sorted(Comparator.comparingDouble(CurveSample::at))
                    .toList();
            Diagnostic.Column heading = table.columns().get(column);
            if (samples.stream().anyMatch(CurveSample::isDrawn)) {
                Pen pen = Pen.numbered(all.size()).dashed(Pen.Dash.numbered(all.size()));
                Curve curve = new Curve(heading.name(), pen, samples, sample -> "", Curve.Style.SWEEP, false);
                all.add(curve);
                byUnit.computeIfAbsent(heading.unit(), unit -> new ArrayList<>())
                        .add(curve);
            }
        }
        if (all.isEmpty()) {
            return Optional.empty();
        }
        Diagnostic.Column first = table.columns().get(numeric.get(0));
        DoubleSummaryStatistics span =
                all.get(0).samples().stream().mapToDouble(CurveSample::at).summaryStatistics();
        boolean log = span.getMin() > 0 && span.getMax() >= Scale.LOG_RATIO * span.getMin();
        Scale x = Scale.spanning(capitalised(first.name()), first.unit(), span.getMin(), span.getMax(), log);
        List<Chart.Panel> panels = new ArrayList<>();
        byUnit.forEach((unit, curves) -> panels.add(new Chart.Panel(
                x,
                valueScale(unit, curves),
                panels.isEmpty() ? Chart.Form.MAIN : Chart.Form.STRIP,
                List.copyOf(curves))));
        return Optional.of(
                new Chart(capitalised(table.title()), subtitle, CurveCharts.legend(all, List.of()), panels, List.of()));
    }

    private static Scale valueScale(String unit, List<Curve> curves) {
        String name = curves.size() == 1
                ? capitalised(curves.get(0).label())
                : unit.startsWith("dB") ? "Level" : unit.equals("%") ? "Share" : "Value";
        DoubleSummaryStatistics span =
                curves.stream().flatMapToDouble(Curve::values).summaryStatistics();
        double least = span.getMin();
        boolean log =
                !unit.startsWith("dB") && least > 0 && span.getMax() > LOG_VALUE_RATIO * least && !unit.equals("%");
        // A wave that dies away exponentially would leave no room for the others.
        if (log) {
            least = Math.max(least, span.getMax() / MAX_VALUE_RATIO);
        } else if (unit.startsWith("dB")) {
            double strongestFloor = curves.stream()
                    .mapToDouble(curve -> curve.values().min().orElseThrow())
                    .max()
                    .orElseThrow();
            least = Math.max(least, strongestFloor - 60);
        }
        Scale scale = Scale.spanning(name, unit, least, span.getMax(), log);
        return log ? scale.rounded() : scale.padded(0.04);
    }

    private static Chart plane(List<Diagnostic> tables, String subtitle) {
        List<Curve> groups = new ArrayList<>();
        // Lines first, so that points lie on top.
        addGroups(groups, tables, Diagnostic.Shape.LINES, Curve.Style.LINE);
        addGroups(groups, tables, Diagnostic.Shape.POINTS, Curve.Style.DOTS);
        Diagnostic.Column heading = tables.get(0)
                .columns()
                .get(columns(tables.get(0), Complex.class).get(0));
        List<Curve> far = farLines(groups);
        groups.removeAll(far);
        List<CurveSample> all = groups.stream()
                .flatMap(group -> group.samples().stream())
                .filter(CurveSample::isDrawn)
                .toList();
        Scale real = planeScale("Re", heading, all, CurveSample::at);
        Scale imaginary = planeScale("Im", heading, all, CurveSample::value);
        return new Chart(
                capitalised(tables.stream().map(Diagnostic::title).collect(Collectors.joining("; "))),
                subtitle,
                CurveCharts.legend(groups, List.of()),
                List.of(new Chart.Panel(real, imaginary, Chart.Form.MAIN, List.copyOf(groups))),
                far.stream()
                        .map(line -> "Off the scale: " + line.label() + ", from "
                                + real.describe(line.samples().get(0).at()) + ", "
                                + imaginary.describe(line.samples().get(0).value()) + ".")
                        .toList());
    }

    private static void addGroups(
            List<Curve> curves, List<Diagnostic> tables, Diagnostic.Shape shape, Curve.Style style) {
        for (Diagnostic table : tables) {
            if (table.shape() == shape) {
                groups(table)
                        .forEach((name, samples) -> curves.add(
                                new Curve(name, Pen.numbered(curves.size()), samples, sample -> "", style, false)));
            }
        }
    }

    /** Those that would crowd the points into a corner, as the branch cut of a good conductor does. */
    private static List<Curve> farLines(List<Curve> groups) {
        double reach = groups.stream()
                .filter(group -> !group.joined())
                .flatMapToDouble(DiagnosticCharts::moduli)
                .filter(modulus -> modulus > 0)
                .max()
                .orElse(Double.POSITIVE_INFINITY);
        return groups.stream()
                .filter(group -> moduli(group).min().orElse(0) > FAR_RATIO * reach)
                .toList();
    }

    private static DoubleStream moduli(Curve group) {
        return group.samples().stream()
                .filter(CurveSample::isDrawn)
                .mapToDouble(sample -> Math.hypot(sample.at(), sample.value()));
    }

    private static Map<String, List<CurveSample>> groups(Diagnostic table) {
        int place = columns(table, Complex.class).get(0);
        List<Integer> texts = columns(table, String.class);
        Map<String, List<CurveSample>> groups = new LinkedHashMap<>();
        for (List<Object> row : table.rows()) {
            Complex z = row.get(place) instanceof Complex value ? value : Complex.NaN;
            groups.computeIfAbsent(
                            texts.isEmpty()
                                    ? table.title()
                                    : row.get(texts.get(0)).toString(),
                            name -> new ArrayList<>())
                    .add(CurveSample.plain(0, z.getReal(), z.getImaginary()));
        }
        return groups;
    }

    private static Scale planeScale(
            String part,
            Diagnostic.Column heading,
            List<CurveSample> samples,
            ToDoubleFunction<CurveSample> coordinate) {
        DoubleSummaryStatistics span = samples.stream().mapToDouble(coordinate).summaryStatistics();
        return Scale.spanning(part + " " + heading.name(), heading.unit(), span.getMin(), span.getMax(), false)
                .padded(0.05);
    }

    /** Only a Latin letter, since λ and Λ are different things. */
    private static String capitalised(String text) {
        return text.matches("(?s)[a-z]{2}.*") ? Character.toUpperCase(text.charAt(0)) + text.substring(1) : text;
    }
}
