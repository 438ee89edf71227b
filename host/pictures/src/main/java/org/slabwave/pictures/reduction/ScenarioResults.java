package org.slabwave.pictures.reduction;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.slabwave.api.problem.Axis;
import org.slabwave.api.problem.Receivers;
import org.slabwave.api.scenario.Scenario;
import org.slabwave.api.solver.FieldBlock;
import org.slabwave.composer.ProblemInfo;
import org.slabwave.pictures.plot.DecibelAxis;

/** What is kept of one scenario's results: a trace or a grid for each slice that is drawn. */
public final class ScenarioResults {
    private static final int MAX_CELLS = 216_000;
    private static final int PLAN_CELLS_A_SIDE = 120;

    public final PlotAxes axes;
    public final DecibelAxis valueAxis;
    public final Accuracy accuracy = new Accuracy();
    public final List<Trace> traces = new ArrayList<>();
    public final List<CellGrid> grids = new ArrayList<>();

    /** The margin over the threshold for each of the grids; none if there is no threshold. */
    public final List<CellGrid> margins = new ArrayList<>();

    /** The first slice of listed points as a map, where they are too many to draw as dots. */
    public final @Nullable CellGrid plan;

    private long problem = -1;

    public ScenarioResults(Scenario scenario, PlottedValue plotted) {
        valueAxis = plotted.axis(scenario);
        axes = PlotAxes.fitting(scenario);
        Axis along = axes.along().axis();
        Optional<SweptAxis> up = axes.up();
        Supplier<Trace> newTrace = Trace.along(along);
        for (int slice = 0; slice < axes.slices(); slice++) {
            if (up.isPresent()) {
                grids.add(CellGrid.over(along, up.get().axis(), MAX_CELLS / axes.slices()));
                if (scenario.threshold().isPresent()) {
                    margins.add(new CellGrid(grids.get(slice).columns, grids.get(slice).rows));
                }
            } else {
                traces.add(newTrace.get());
            }
        }
        Receivers points = scenario.receivers();
        plan = hasPlan() && along.size() > Trace.MAX_WHOLE
                ? new CellGrid(planBins(points.firstAxis()), planBins(points.secondAxis()))
                : null;
    }

    private static Bins planBins(Axis coordinates) {
        // Each bin runs from one value of an even sweep to the last before the next bin's.
        int values = (int) Math.min(PLAN_CELLS_A_SIDE, Math.sqrt(coordinates.size()) / 2);
        return Bins.of(Axis.linear(coordinates.min(), coordinates.max(), 1000 * values), values);
    }

    public Scenario scenario() {
        return axes.scenario;
    }

    /** Whether listed points are spread over an area. */
    public boolean hasPlan() {
        Axis x = scenario().receivers().firstAxis();
        Axis y = scenario().receivers().secondAxis();
        return axes.isScattered() && x.min() < x.max() && y.min() < y.max();
    }

    public int cells() {
        return grids.stream().mapToInt(CellGrid::size).sum();
    }

    public void startProblem() {
        problem++;
    }

    public void add(ProblemInfo info, FieldSampler sampler, FieldBlock block) {
        accuracy.add(info.solver(), info.region(), sampler, block);
        for (int point = 0; point < block.size(); point++) {
            PlotAxes.Place place = axes.place(problem, block.firstIndex() + point);
            if (place == null) {
                continue;
            }
            CurveSample sample = sampler.sample(block, point, place);
            if (grids.isEmpty()) {
                traces.get(place.slice()).add(sample);
            } else {
                grids.get(place.slice())
                        .add(place.along(), place.up(), sample.value(), sample.error(), sample.doubtful());
            }
            if (!margins.isEmpty()) {
                double marginDb = valueAxis.sign() * (sample.value() - sample.threshold());
                margins.get(place.slice()).add(place.along(), place.up(), marginDb, sample.error(), false);
            }
            if (plan != null && place.slice() == 0) {
                plan.add(block.xM(point), block.yM(point), sample.value(), sample.error(), sample.doubtful());
            }
        }
    }
}
