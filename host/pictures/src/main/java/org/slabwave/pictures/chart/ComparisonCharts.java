package org.slabwave.pictures.chart;

import java.awt.Color;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.slabwave.api.scenario.Scenario;
import org.slabwave.api.solver.FieldBlock;
import org.slabwave.composer.ComparedBlock;
import org.slabwave.composer.ProblemInfo;
import org.slabwave.composer.ServiceInfo;
import org.slabwave.pictures.canvas.Pen;
import org.slabwave.pictures.mark.Curve;
import org.slabwave.pictures.mark.ThresholdLine;
import org.slabwave.pictures.plot.Chart;
import org.slabwave.pictures.plot.Mark;
import org.slabwave.pictures.plot.Scale;
import org.slabwave.pictures.reduction.Captions;
import org.slabwave.pictures.reduction.CurveSample;
import org.slabwave.pictures.reduction.FieldSampler;
import org.slabwave.pictures.reduction.PlotAxes;
import org.slabwave.pictures.reduction.PlottedValue;
import org.slabwave.pictures.reduction.Trace;

/** Each solver's field and its difference from the reference, along one axis of a scenario. */
public final class ComparisonCharts {
    private static final double LEAST_DIFFERENCE_DB = 1e-3;
    private static final Pen REFERENCE = Pen.solid(new Color(0xb4b4b4), 4.5);

    private final PlotAxes axes;
    private final PlottedValue plotted;
    private final Supplier<Trace> newTrace;
    private final Map<String, Traces> bySolver = new LinkedHashMap<>();
    private final Set<String> references = new LinkedHashSet<>();
    private List<ServiceInfo> solvers = List.of();
    private List<FieldSampler> samplers = List.of();
    private long problem = -1;

    /** One solver's, for each slice. */
    private record Traces(List<Trace> fields, List<Trace> differences) {}

    public ComparisonCharts(Scenario scenario, PlottedValue plotted) {
        this.plotted = plotted;
        axes = PlotAxes.forComparison(scenario);
        newTrace = Trace.along(axes.along().axis());
    }

    /** Whether a problem of this scenario belongs here, and not to a second comparison of the same one. */
    public boolean awaits(Scenario scenario) {
        return scenario.equals(axes.scenario)
                && problem + 1
                        < (long) scenario.frequenciesHz().size()
                                * scenario.source().heightsM().size();
    }

    public void startProblem(ProblemInfo info, List<ServiceInfo> accepting) {
        problem++;
        solvers = accepting;
        samplers = accepting.stream()
                .map(solver -> new FieldSampler(info, plotted, solver.promisesTolerance()))
                .toList();
        accepting.stream().limit(1).forEach(reference -> references.add(reference.name()));
        accepting.forEach(solver -> bySolver.computeIfAbsent(solver.name(), name -> new Traces(traces(), traces())));
    }

    private List<Trace> traces() {
        return Stream.generate(newTrace).limit(axes.slices()).toList();
    }

    public void add(ComparedBlock block) {
        List<String> names = solvers.stream().map(ServiceInfo::name).toList();
        FieldBlock reference = block.fields(0);
        for (int point = 0; point < reference.size(); point++) {
            PlotAxes.Place place = axes.place(problem, reference.firstIndex() + point);
            if (place == null) {
                continue;
            }
            for (Map.Entry<String, Traces> entry : bySolver.entrySet()) {
                int solver = names.indexOf(entry.getKey());
                CurveSample field = solver < 0
                        ? CurveSample.plain(place.index(), place.along(), Double.NaN)
                        : samplers.get(solver).sample(block.fields(solver), point, place);
                // An approximation's error is what the picture shows, so only a broken promise is marked.
                boolean marked = field.doubtful() && solvers.get(solver).promisesTolerance();
                entry.getValue().fields().get(place.slice()).add(marked ? field : field.unmarked());
                double differenceDb = solver > 0 ? Math.abs(block.differenceDb(solver, point)) : Double.NaN;
                entry.getValue()
                        .differences()
                        .get(place.slice())
                        .add(CurveSample.plain(place.index(), place.along(), differenceDb));
            }
        }
    }

    public List<Chart> charts() {
        return IntStream.range(0, axes.slices()).mapToObj(this::chart).toList();
    }

    private Chart chart(int slice) {
        List<Curve> fields = new ArrayList<>();
        List<Curve> differences = new ArrayList<>();
        Set<String> notes = new LinkedHashSet<>();
        bySolver.forEach((name, traces) -> {
            int number = fields.size() - 1;
            Pen pen = number < 0 ? REFERENCE : Pen.numbered(number).dashed(Pen.Dash.broken(number));
            Trace trace = traces.fields().get(slice);
            Curve field = Curve.of(
                    name + (references.contains(name) ? " (reference)" : ""), pen, trace.samples(), axes, false);
            fields.add(field);
            differences.add(Curve.of(name, pen, traces.differences().get(slice).samples(), axes, false));
            if (field.values().findAny().isEmpty()) {
                notes.add(name + " gives no value here.");
            } else if (!field.samples().stream().allMatch(CurveSample::isDrawn)) {
                notes.add("A curve is missing where its solver declines, or the component is zero.");
            }
            if (trace.isReduced()) {
                notes.add(CurveCharts.REDUCED);
            }
        });
        Scale along = CurveCharts.along(List.of(axes));
        List<Chart.Panel> panels = new ArrayList<>();
        List<ThresholdLine> thresholds = ThresholdLine.merged(
                fields.stream()
                        .flatMap(field -> ThresholdLine.of(axes.scenario, field).stream())
                        .limit(1)
                        .toList(),
                1);
        List<Mark> marks = new ArrayList<>(thresholds);
        marks.addAll(fields);
        panels.add(
                new Chart.Panel(along, Curve.valueScale(fields, plotted.axis(axes.scenario)), Chart.Form.MAIN, marks));
        DoubleSummaryStatistics sizes =
                differences.stream().flatMapToDouble(Curve::values).summaryStatistics();
        if (sizes.getCount() > 0) {
            double least = Math.max(LEAST_DIFFERENCE_DB, Math.min(sizes.getMin(), 0.1));
            Scale scale = new Scale("|Difference|", "dB", least, Math.max(sizes.getMax(), 1), true).rounded();
            panels.add(new Chart.Panel(along, scale, Chart.Form.STRIP, List.copyOf(differences)));
            notes.add("Differences are from the reference"
                    + (sizes.getMin() < least ? "; those below the scale lie on its floor." : "."));
        }
        SideView.under(axes, slice, along).ifPresent(panels::add);
        notes.addAll(CurveCharts.omissions(axes, "plot"));
        return new Chart(
                Captions.title(axes, slice),
                Captions.joined("; ", Captions.field(axes), Captions.site(axes.scenario)),
                CurveCharts.legend(fields, thresholds),
                panels,
                List.copyOf(notes));
    }
}
