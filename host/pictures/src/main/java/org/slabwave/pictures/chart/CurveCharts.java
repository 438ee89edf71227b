package org.slabwave.pictures.chart;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.slabwave.api.NumberText;
import org.slabwave.pictures.canvas.Canvas;
import org.slabwave.pictures.canvas.Pen;
import org.slabwave.pictures.canvas.TextStyle;
import org.slabwave.pictures.mark.Curve;
import org.slabwave.pictures.mark.LayerBands;
import org.slabwave.pictures.mark.PathProfile;
import org.slabwave.pictures.mark.ThresholdLine;
import org.slabwave.pictures.plot.Chart;
import org.slabwave.pictures.plot.Mark;
import org.slabwave.pictures.plot.Scale;
import org.slabwave.pictures.plot.Symbols;
import org.slabwave.pictures.reduction.Captions;
import org.slabwave.pictures.reduction.CurveSample;
import org.slabwave.pictures.reduction.PlotAxes;
import org.slabwave.pictures.reduction.ScenarioResults;
import org.slabwave.pictures.reduction.SweptAxis;
import org.slabwave.pictures.reduction.Trace;
import org.slabwave.pictures.text.Markup;

/** The field along one axis, for one scenario or for several that can share a plot. */
public final class CurveCharts {
    public static final String REDUCED =
            "Too many points to draw singly: each short run of them shows its highest and its lowest, so peaks and nulls remain.";

    private CurveCharts() {}

    /** Whether a scenario's curves can join those of others. */
    static boolean canShare(List<ScenarioResults> group, ScenarioResults next) {
        ScenarioResults first = group.get(0);
        PathProfile ours = new PathProfile(first.scenario());
        PathProfile theirs = new PathProfile(next.scenario());
        return !first.traces.isEmpty()
                && !next.traces.isEmpty()
                && first.valueAxis.equals(next.valueAxis)
                && first.axes.along().dimension() == next.axes.along().dimension()
                && group.stream().mapToInt(results -> results.traces.size()).sum() + next.traces.size()
                        <= PlotAxes.MAX_CURVES
                && (!(ours.varies() || theirs.varies()) || ours.looksLike(theirs));
    }

    public static Chart of(List<ScenarioResults> group, int coarseness) {
        PlotAxes first = group.get(0).axes;
        boolean upright = first.along().dimension().isHeight();
        boolean sameField =
                group.stream().allMatch(results -> Captions.field(results.axes).equals(Captions.field(first)));
        boolean sameSite = group.stream()
                        .map(results -> Captions.site(results.scenario()))
                        .distinct()
                        .count()
                == 1;

        List<Curve> curves = new ArrayList<>();
        List<ThresholdLine> own = new ArrayList<>();
        Set<String> notes = new LinkedHashSet<>();
        for (ScenarioResults results : group) {
            String name = group.size() > 1 ? Markup.shortened(results.scenario().name(), 40) : "";
            if (group.size() > 1) {
                notes.add(name + ": "
                        + Captions.joined(
                                "; ",
                                sameField ? "" : Captions.field(results.axes),
                                sameSite ? "" : Captions.site(results.scenario()),
                                results.accuracy.methods()));
            }
            for (int slice = 0; slice < results.traces.size(); slice++) {
                Trace trace = results.traces.get(slice).coarser(coarseness);
                String label = Captions.joined(": ", name, results.axes.label(slice));
                curves.add(Curve.of(label, Pen.numbered(curves.size()), trace.samples(), results.axes, upright));
                ThresholdLine.of(results.scenario(), curves.get(curves.size() - 1))
                        .ifPresent(own::add);
                if (trace.isReduced()) {
                    notes.add(REDUCED);
                }
            }

            notes(results, "curve").forEach(note -> notes.add(Captions.joined(": ", name, note)));
        }
        List<ThresholdLine> thresholds = ThresholdLine.merged(own, curves.size());
        Scale field = Curve.valueScale(curves, group.get(0).valueAxis);
        if (curves.stream()
                .flatMap(Curve::drawn)
                .anyMatch(sample -> !sample.hasNoGoodDigit() && !field.contains(sample.value()))) {
            notes.add("The deepest nulls run off the scale.");
        }
        return new Chart(
                group.stream().map(results -> results.scenario().name()).collect(Collectors.joining(", ")),
                Captions.joined(
                        "; ",
                        sameField ? Captions.field(first) : "",
                        sameSite ? Captions.site(first.scenario) : "",
                        group.size() > 1 ? "" : group.get(0).accuracy.methods()),
                legend(curves, thresholds),
                panels(group, curves, thresholds, field),
                List.copyOf(notes));
    }

    /** What was left out of a scenario's picture, and how its points fared. */
    public static List<String> notes(ScenarioResults results, String slice) {
        List<String> notes = new ArrayList<>(omissions(results.axes, slice));
        notes.addAll(results.accuracy.notes());
        return notes;
    }

    static List<String> omissions(PlotAxes axes, String slice) {
        return axes.slices() < axes.allSlices()
                ? List.of("Only " + axes.slices() + " of " + NumberText.count(axes.allSlices(), slice) + " are drawn.")
                : List.of();
    }

    static List<Chart.Key> legend(List<Curve> curves, List<ThresholdLine> thresholds) {
        Map<String, Chart.Key> thresholdKeys = new LinkedHashMap<>();
        thresholds.forEach(line -> thresholdKeys.putIfAbsent(line.threshold(), line.key()));
        List<Chart.Key> keys = new ArrayList<>();
        curves.stream()
                .filter(curve -> !curve.label().isEmpty())
                .map(Curve::key)
                .forEach(keys::add);
        keys.addAll(thresholdKeys.values());
        if (curves.stream().anyMatch(Curve::hasDoubts)) {
            keys.add(Symbols.DOUBTFUL);
        }
        if (curves.stream().flatMap(Curve::drawn).anyMatch(CurveSample::hasNoGoodDigit)) {
            keys.add(Symbols.GREY_CURVE);
        }
        return keys;
    }

    private static List<Chart.Panel> panels(
            List<ScenarioResults> group, List<Curve> curves, List<ThresholdLine> thresholds, Scale field) {
        PlotAxes first = group.get(0).axes;
        Scale along = along(group.stream().map(results -> results.axes).toList());
        List<Mark> marks = new ArrayList<>(thresholds);
        marks.addAll(curves);
        if (curves.size() == 1 && curves.get(0).samples().size() == 1) {
            marks.add(valueTag(curves.get(0).samples().get(0)));
        }
        PathProfile profile = new PathProfile(first.scenario);
        if (first.along().dimension().isHeight()) {
            if (!profile.varies()
                    && group.stream()
                            .allMatch(results -> results.scenario().site().equals(first.scenario.site()))) {
                marks.add(0, new LayerBands(profile, position -> 0, LayerBands.Style.BACKGROUND));
            }
            return List.of(new Chart.Panel(field, along, Chart.Form.MAIN, marks));
        }
        return Stream.concat(
                        Stream.of(new Chart.Panel(along, field, Chart.Form.MAIN, marks)),
                        SideView.under(first, 0, along).stream())
                .toList();
    }

    static Scale along(List<PlotAxes> allAxes) {
        List<SweptAxis> sweeps = allAxes.stream().map(PlotAxes::along).toList();
        double min =
                sweeps.stream().mapToDouble(sweep -> sweep.axis().min()).min().orElseThrow();
        double max =
                sweeps.stream().mapToDouble(sweep -> sweep.axis().max()).max().orElseThrow();
        boolean log = min > 0 && sweeps.stream().anyMatch(SweptAxis::isLog);
        Scale scale = sweeps.get(0).dimension().scale(min, max, log);
        return allAxes.stream()
                        .anyMatch(axes -> axes.isScattered() || axes.along().size() <= Curve.MAX_DOTTED)
                ? scale.padded(0.03)
                : scale;
    }

    private static Mark valueTag(CurveSample sample) {
        return (canvas, area) -> {
            if (sample.isDrawn()) {
                String text = sample.describeValue(area.y().unit());
                canvas.text(
                        text,
                        area.px(sample.at()) + 10,
                        area.py(sample.value()) - 12,
                        Canvas.LEFT,
                        TextStyle.BODY,
                        Pen.INK);
            }
        };
    }
}
