package org.slabwave.measurements;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.slabwave.api.problem.Axis;
import org.slabwave.api.problem.Receivers;
import org.slabwave.api.scenario.FieldQuantity;
import org.slabwave.api.scenario.Scenario;
import org.slabwave.api.solver.FieldBlock;
import org.slabwave.composer.Composer;
import org.slabwave.composer.ProblemInfo;
import org.slabwave.composer.Result;
import org.slabwave.composer.RunOptions;
import org.slabwave.composer.Summary;
import org.slabwave.measurements.Residuals.Prediction;

/** Computes scenarios at the measured places: one problem for each frequency and source height. */
final class Predictor {
    /** Points that share a frequency and a source height. Either is NaN if it is the scenario's. */
    private record Series(double frequencyHz, double sourceHeightM, List<Integer> points, Receivers receivers) {}

    private final Composer composer;
    private final Measurements measurements;
    private final List<Series> series = new ArrayList<>();

    Predictor(Composer composer, Measurements measurements) {
        this.composer = composer;
        this.measurements = measurements;
        Map<List<Double>, List<Integer>> bySource = new LinkedHashMap<>();
        for (int point = 0; point < measurements.size(); point++) {
            List<Double> source = List.of(measurements.frequencyHz(point), measurements.sourceHeightM(point));
            bySource.computeIfAbsent(source, unused -> new ArrayList<>()).add(point);
        }
        bySource.forEach((source, points) -> series.add(new Series(
                source.get(0),
                source.get(1),
                points,
                Receivers.listed(
                        column(points, measurements::xM),
                        column(points, measurements::yM),
                        column(points, measurements::heightM)))));
    }

    private static double[] column(List<Integer> points, IntToDoubleFunction value) {
        return points.stream().mapToDouble(value::applyAsDouble).toArray();
    }

    /** The residuals of each scenario. They are computed as one job, so that all the threads have work. */
    List<Residuals> compare(List<Scenario> scenarios, RunOptions options) {
        scenarios.forEach(this::requireSameField);
        List<Residuals> all = new ArrayList<>();
        Prediction[] predictions = new Prediction[measurements.size()];
        List<Summary> summaries = new ArrayList<>();
        composer.computeEach(
                scenarios.size() * series.size(),
                index -> placed(scenarios.get(index / series.size()), series.get(index % series.size())),
                options,
                (result, index) -> {
                    List<Integer> points = series.get(index % series.size()).points;
                    for (int receiver = 0; receiver < points.size(); receiver++) {
                        predictions[points.get(receiver)] = prediction(result, receiver);
                    }
                    summaries.add(result.summary());
                    if (summaries.size() == series.size()) {
                        Scenario scenario = scenarios.get(all.size());
                        all.add(new Residuals(measurements, scenario, List.of(predictions), List.copyOf(summaries), 0));
                        summaries.clear();
                    }
                });
        return all;
    }

    private void requireSameField(Scenario scenario) {
        boolean isMagnetic = measurements.kind() == Measurements.Kind.MAGNETIC_FIELD;
        if (measurements.kind() != Measurements.Kind.BASIC_LOSS
                && isMagnetic != scenario.quantity().isMagnetic()) {
            throw new IllegalArgumentException("the measurements are of " + (isMagnetic ? "H" : "E")
                    + ", but the scenario's component is '"
                    + scenario.quantity().key()
                    + "'; name the one that was measured, as in 'receivers: {component: "
                    + (isMagnetic ? "h-total" : "z") + "}'");
        }
    }

    private static Scenario placed(Scenario scenario, Series series) {
        Axis heightsM =
                one("source height", series.sourceHeightM, scenario.source().heightsM());
        return scenario.toBuilder()
                .frequenciesHz(one("frequency", series.frequencyHz, scenario.frequenciesHz()))
                .source(scenario.source().withHeights(heightsM))
                .receivers(series.receivers)
                .build();
    }

    private static Axis one(String what, double measured, Axis ofScenario) {
        if (Double.isNaN(measured) && ofScenario.size() > 1) {
            throw new IllegalArgumentException("the scenario has more than one " + what
                    + ", and the measurements do not say which is theirs; give the table a column '" + what
                    + "', or the scenario one value");
        }
        return Double.isNaN(measured) ? ofScenario : Axis.of(measured);
    }

    private Prediction prediction(Result result, int receiver) {
        ProblemInfo info = result.problems().get(0);
        FieldBlock fields = result.fields();
        FieldQuantity quantity = info.scenario().quantity();
        double magnitude = quantity.magnitude(fields, receiver);
        double valueDb = quantity.fieldDb(fields, receiver);
        String note = fields.note(receiver);
        if (Double.isNaN(valueDb)) {
            note = !note.isEmpty()
                    ? note
                    : "the component '" + quantity.key() + (magnitude == 0 ? "' is zero there" : "' is not computed");
        } else if (measurements.kind() == Measurements.Kind.BASIC_LOSS) {
            valueDb = quantity.basicLossDb(info.problem().orElseThrow(), valueDb);
        }
        double error = Double.isNaN(valueDb) ? Double.NaN : quantity.absoluteError(fields, receiver) / magnitude;
        return new Prediction(info.frequencyHz(), info.sourceHeightM(), valueDb, error, info.solver(), note);
    }
}
