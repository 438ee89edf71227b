package org.slabwave.measurements;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.slabwave.api.scenario.Scenario;
import org.slabwave.composer.RunOptions;
import org.slabwave.measurements.internal.search.Misfit;
import org.slabwave.measurements.internal.search.Trial;

/** Gives the search the residuals of scenarios, at the points that have a prediction at the start. */
final class ScenarioMisfit implements Misfit {
    /** Each takes 16 bytes. */
    private static final int MOST_RESIDUALS_KEPT = 2_000_000;

    /** Over terrain this saves most of the time, above all at values so wrong that little field is left. */
    private static final double ROUGH_TOLERANCE = 0.3;

    private final Predictor predictor;
    private final List<Unknown> unknowns;
    private final boolean hasOffset;
    private final Function<double[], Scenario> scenarios;
    private final RunOptions options;
    private final Residuals atStart;
    private final int[] points;

    /** Trials with no offset, by the scenario's values, so that no scenario is computed twice. Least recently used first. */
    private final Map<List<Double>, Trial> kept = new LinkedHashMap<>(16, 0.75f, true);

    /** The offset, if there is one, is the last unknown. */
    ScenarioMisfit(
            Predictor predictor,
            List<Unknown> unknowns,
            boolean hasOffset,
            Function<double[], Scenario> scenarios,
            RunOptions options) {
        this.predictor = predictor;
        this.unknowns = unknowns;
        this.hasOffset = hasOffset;
        this.scenarios = scenarios;
        this.options = options;
        atStart = compute(start());
        points = atStart.answered();
        kept.put(scenarioValues(start()), trial(start(), atStart));
    }

    /** The rough form of a misfit, at the same points. */
    private ScenarioMisfit(ScenarioMisfit accurate) {
        predictor = accurate.predictor;
        unknowns = accurate.unknowns;
        hasOffset = accurate.hasOffset;
        scenarios = accurate.scenarios.andThen(
                scenario -> scenario.toBuilder().tolerance(ROUGH_TOLERANCE).build());
        options = accurate.options;
        atStart = accurate.atStart;
        points = accurate.points;
    }

    @Override
    public Misfit rough() {
        return atStart.scenario().tolerance() < ROUGH_TOLERANCE ? new ScenarioMisfit(this) : this;
    }

    Residuals atStart() {
        return atStart;
    }

    /** All that the solver says of a trial, of which the search keeps only the numbers. */
    Residuals residuals(Trial trial) {
        boolean isStart = scenarioValues(trial.position()).equals(scenarioValues(start()));
        return (isStart ? atStart : compute(trial.position())).withOffset(offsetDb(trial.position()));
    }

    @Override
    public double[] start() {
        return unknowns.stream()
                .mapToDouble(unknown -> unknown.position(unknown.start()))
                .toArray();
    }

    @Override
    public OptionalInt offset() {
        return hasOffset ? OptionalInt.of(unknowns.size() - 1) : OptionalInt.empty();
    }

    @Override
    public List<Trial> at(List<double[]> positions) {
        computeNew(positions);
        List<Trial> trials = positions.stream()
                .map(position -> calibrated(position, Objects.requireNonNull(kept.get(scenarioValues(position)))))
                .toList();
        while ((long) kept.size() * points.length > MOST_RESIDUALS_KEPT) {
            kept.remove(kept.keySet().iterator().next());
        }
        return trials;
    }

    @Override
    public Optional<Trial> bestSoFarAtOffset(double coordinate) {
        return kept.values().stream()
                .map(trial -> {
                    double[] position = trial.position();
                    position[position.length - 1] = coordinate;
                    return calibrated(position, trial);
                })
                .min(Trial.BEST_FIRST);
    }

    private void computeNew(List<double[]> positions) {
        List<double[]> wanted = new ArrayList<>();
        List<Scenario> made = new ArrayList<>();
        for (double[] position : positions) {
            List<Double> values = scenarioValues(position);
            if (!kept.containsKey(values)) {
                try {
                    made.add(scenario(values));
                    wanted.add(position);
                } catch (IllegalArgumentException noScenario) {
                    kept.put(values, Trial.unanswered(position, String.valueOf(noScenario.getMessage())));
                }
            }
        }
        List<Residuals> results = predictor.compare(made, options);
        for (int n = 0; n < wanted.size(); n++) {
            kept.put(scenarioValues(wanted.get(n)), trial(wanted.get(n), results.get(n)));
        }
    }

    // Dropping a point that is declined here would lower the misfit, and reward the values that lose it.
    private Trial trial(double[] position, Residuals residuals) {
        for (int point : points) {
            if (Double.isNaN(residuals.predictedDb(point))) {
                return Trial.unanswered(position, residuals.note(point));
            }
        }
        return Trial.of(
                position,
                Arrays.stream(points).mapToDouble(residuals::residualDb).toArray(),
                Arrays.stream(points).mapToDouble(residuals::errorDb).toArray());
    }

    private Trial calibrated(double[] asked, Trial withNoOffset) {
        double[] position = asked.clone();
        int last = position.length - 1;
        if (hasOffset && Double.isNaN(position[last])) {
            position[last] = Math.max(0, Math.min(unknowns.get(last).position(withNoOffset.mean()), 1));
        }
        return withNoOffset.lessOffset(position, offsetDb(position));
    }

    private double offsetDb(double[] position) {
        int last = position.length - 1;
        return hasOffset ? unknowns.get(last).valueAt(position[last]) : 0;
    }

    private Residuals compute(double[] position) {
        return predictor
                .compare(List.of(scenario(scenarioValues(position))), options)
                .get(0);
    }

    private List<Double> scenarioValues(double[] position) {
        return IntStream.range(0, unknowns.size() - (hasOffset ? 1 : 0))
                .mapToObj(index -> unknowns.get(index).valueAt(position[index]))
                .toList();
    }

    private Scenario scenario(List<Double> values) {
        return scenarios.apply(values.stream().mapToDouble(Double::doubleValue).toArray());
    }
}
