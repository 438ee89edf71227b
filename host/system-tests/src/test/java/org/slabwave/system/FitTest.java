package org.slabwave.system;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.slabwave.api.medium.MediumSpec;
import org.slabwave.api.problem.Receivers;
import org.slabwave.api.scenario.Scenario;
import org.slabwave.api.scenario.Site;
import org.slabwave.api.scenario.Source;
import org.slabwave.composer.RunOptions;
import org.slabwave.measurements.Fit;
import org.slabwave.measurements.FitJob;
import org.slabwave.measurements.Measurements;
import org.slabwave.measurements.Residuals;
import org.slabwave.measurements.Unknown;

/** A fit through the Java API, to losses that were computed for a forest of 0.2 mS/m and given noise. */
class FitTest {
    private static final double TRUTH_S_PER_M = 2e-4;
    private static final Unknown CONDUCTIVITY =
            Unknown.of("conductivity", "S/m", 1e-4, 1e-6, 1e-2).logarithmicFrom(0);

    private static Scenario forest(double conductivitySPerM, double powerW) {
        return Scenario.builder()
                .frequencyHz(5e6)
                .site(Site.on(MediumSpec.isotropic(15, 0.01))
                        .withCover(15, MediumSpec.isotropic(1.1, conductivitySPerM)))
                .source(Source.at(2).withPower(powerW))
                .receivers(Receivers.point(100, 0, 2))
                .build();
    }

    private static Measurements measured() {
        Measurements.Builder places = Measurements.builder(Measurements.Kind.BASIC_LOSS);
        for (int n = 1; n <= 12; n++) {
            places.add(100 * n, 0, n % 2 == 0 ? 2 : 30, 0);
        }
        Measurements where = places.build();
        Residuals truth = where.compare(Host.composer(), forest(TRUTH_S_PER_M, 1), RunOptions.defaults());
        Measurements.Builder noisy = Measurements.builder(Measurements.Kind.BASIC_LOSS);
        Random random = new Random(3);
        for (int n = 0; n < where.size(); n++) {
            noisy.add(where.xM(n), 0, where.heightM(n), truth.predictedDb(n) + random.nextGaussian());
        }
        return noisy.build();
    }

    @Test
    void onlyTheBestScenarioIsComputedTwice() {
        List<Double> tried = new ArrayList<>();
        Fit fit = FitJob.of(measured(), List.of(CONDUCTIVITY), values -> {
                    tried.add(values[0]);
                    return forest(values[0], 1);
                })
                .withOffset()
                .withStarts(1)
                .run(Host.composer(), RunOptions.defaults());
        assertEquals(tried.size() - 1, tried.stream().distinct().count());
        assertEquals(fit.estimates().get(0).value(), tried.get(tried.size() - 1));
    }

    @Test
    void theResultHasTheScenariosToleranceThoughTheSearchStartsRoughly() {
        Fit fit = FitJob.of(measured(), List.of(CONDUCTIVITY), values -> forest(values[0], 1))
                .run(Host.composer(), RunOptions.defaults());
        Fit.Estimate estimate = fit.estimates().get(0);
        assertTrue(estimate.low() < TRUTH_S_PER_M && TRUTH_S_PER_M < estimate.high());
        assertEquals(forest(TRUTH_S_PER_M, 1).tolerance(), fit.scenario().tolerance());
    }

    /** Each scenario that was tried gives the misfit at every offset, so the profile can lie above none of them. */
    @Test
    void theOffsetsProfileUsesEveryScenarioTried() {
        Measurements measured = measured();
        List<Scenario> tried = new ArrayList<>();
        Fit fit = FitJob.of(measured, List.of(CONDUCTIVITY), values -> {
                    tried.add(forest(values[0], 1));
                    return tried.get(tried.size() - 1);
                })
                .withOffset()
                .withStarts(1)
                .run(Host.composer(), RunOptions.defaults());
        List<Fit.Candidate> profile = fit.estimates().get(1).profile();
        for (Scenario scenario : tried) {
            Residuals residuals = measured.compare(Host.composer(), scenario, RunOptions.defaults());
            for (Fit.Candidate end : List.of(profile.get(0), profile.get(profile.size() - 1))) {
                double rmsDb = Math.hypot(residuals.deviationDb(), residuals.meanDb() - end.value(1));
                assertTrue(end.rmsDb() < 1.001 * rmsDb);
            }
        }
    }

    /** A loss does not depend on the power. */
    @Test
    void anUnknownWithNoEffectKeepsItsStart() {
        Unknown power = Unknown.of("power", "W", 50, 5, 500).logarithmicFrom(0);
        Fit fit = FitJob.of(measured(), List.of(CONDUCTIVITY, power), values -> forest(values[0], values[1]))
                .withStarts(3)
                .run(Host.composer(), RunOptions.defaults());
        assertEquals(50, fit.estimates().get(1).value());
        assertTrue(fit.isAmbiguous());
    }
}
