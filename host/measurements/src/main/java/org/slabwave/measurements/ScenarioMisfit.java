package org.slabwave.measurements;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.slabwave.api.scenario.Scenario;
import org.slabwave.composer.RunOptions;
import org.slabwave.measurements.internal.search.Misfit;
import org.slabwave.measurements.internal.search.Trial;

/** Gives the search the residuals of scenarios, at the points that have a prediction at the start. */
final class ScenarioMisfit implements Misfit {
    private final Predictor predictor;
    private final List<Unknown> unknowns;
    private final boolean hasOffset;
    private final Function<double[], Scenario> scenarios;
    private final RunOptions options;
    private final Residuals atStart;
    private final int[] points;

    /** By the scenario's values, so that a change of the offset alone computes nothing. */
    private Map<List<Double>, Residuals> lastComputed = new HashMap<>();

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
        lastComputed.put(scenarioValues(start()), atStart);
    }

    Residuals atStart() {
        return atStart;
    }

    Residuals residuals(Trial trial) {
        return compute(trial.position()).withOffset(offsetDb(trial.position()));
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
        Map<List<Double>, Residuals> computed = new HashMap<>();
        Map<List<Double>, Scenario> wanted = new LinkedHashMap<>();
        Map<List<Double>, String> refused = new HashMap<>();
        for (double[] position : positions) {
            List<Double> values = scenarioValues(position);
            Residuals known = lastComputed.get(values);
            if (known != null) {
                computed.put(values, known);
                continue;
            }
            try {
                wanted.put(values, scenario(values));
            } catch (IllegalArgumentException noScenario) {
                refused.put(values, String.valueOf(noScenario.getMessage()));
            }
        }
        List<Residuals> results = predictor.compare(List.copyOf(wanted.values()), options);
        int index = 0;
        for (List<Double> values : wanted.keySet()) {
            computed.put(values, results.get(index++));
        }
        lastComputed = computed;
        List<Trial> trials = new ArrayList<>();
        for (double[] position : positions) {
            List<Double> values = scenarioValues(position);
            Residuals residuals = computed.get(values);
            trials.add(
                    residuals == null
                            ? Trial.unanswered(position, Objects.requireNonNull(refused.get(values)))
                            : trial(position, residuals));
        }
        return trials;
    }

    // Dropping a point that is declined here would lower the misfit, and reward the values that lose it.
    private Trial trial(double[] asked, Residuals residuals) {
        for (int point : points) {
            if (Double.isNaN(residuals.predictedDb(point))) {
                return Trial.unanswered(asked, residuals.note(point));
            }
        }
        double[] position = asked.clone();
        int last = position.length - 1;
        if (hasOffset && Double.isNaN(position[last])) {
            double meanDb = Arrays.stream(points)
                    .mapToDouble(residuals::residualDb)
                    .average()
                    .orElseThrow();
            position[last] = Math.max(0, Math.min(unknowns.get(last).position(meanDb), 1));
        }
        Residuals calibrated = residuals.withOffset(offsetDb(position));
        return Trial.of(
                position,
                Arrays.stream(points).mapToDouble(calibrated::residualDb).toArray(),
                Arrays.stream(points).mapToDouble(calibrated::errorDb).toArray());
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
