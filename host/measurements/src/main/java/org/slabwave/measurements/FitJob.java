package org.slabwave.measurements;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.slabwave.api.NumberText;
import org.slabwave.api.scenario.Scenario;
import org.slabwave.composer.Composer;
import org.slabwave.composer.JobException;
import org.slabwave.composer.RunOptions;
import org.slabwave.measurements.internal.search.Search;

/**
 * Finds the values that bring a scenario closest to measurements, by least squares in decibels, and how far the
 * measurements fix them. It works with any solver. Immutable, and the same input always gives the same fit.
 *
 * <pre>{@code
 * Unknown conductivity = Unknown.of("conductivity", "S/m", 1e-4, 1e-6, 1e-2).logarithmicFrom(0);
 * Fit fit = FitJob.of(measured, List.of(conductivity), values -> forest(values[0]))
 *         .run(composer, RunOptions.defaults());
 * fit.warnings().forEach(System.err::println);
 * }</pre>
 */
public final class FitJob {
    private static final int USUAL_STARTS = 8;
    private static final int MOST_STARTS = 1000;
    private static final Unknown OFFSET = Unknown.of("offset", "dB", 0, -300, 300);

    private final Measurements measurements;
    private final List<Unknown> unknowns;
    private final Function<double[], Scenario> scenarios;
    private final boolean hasOffset;
    private final int starts;

    private FitJob(
            Measurements measurements,
            List<Unknown> unknowns,
            Function<double[], Scenario> scenarios,
            boolean hasOffset,
            int starts) {
        this.measurements = measurements;
        this.unknowns = unknowns;
        this.scenarios = scenarios;
        this.hasOffset = hasOffset;
        this.starts = starts;
    }

    /**
     * A fit of these unknowns.
     *
     * @param scenarios makes the scenario for values of the unknowns, in their order, on the thread that runs the job.
     *     It may throw {@link IllegalArgumentException} for values that make no scenario, though not for their starts
     */
    public static FitJob of(Measurements measurements, List<Unknown> unknowns, Function<double[], Scenario> scenarios) {
        return new FitJob(measurements, List.copyOf(unknowns), scenarios, false, USUAL_STARTS);
    }

    /** This job with a last unknown, {@code offset}: the decibels by which every measurement reads too high. */
    public FitJob withOffset() {
        return new FitJob(measurements, unknowns, scenarios, true, starts);
    }

    /** This job with 1 to 1000 starts, in place of 8. The first is the unknowns' own. More find more rivals. */
    public FitJob withStarts(int count) {
        if (count < 1 || count > MOST_STARTS) {
            throw new IllegalArgumentException("starts must be 1 to " + MOST_STARTS + ", not " + count);
        }
        return new FitJob(measurements, unknowns, scenarios, hasOffset, count);
    }

    /**
     * Runs the fit, which takes some hundreds of scenarios for two unknowns. It uses the points that have a prediction at
     * the unknowns' starts, and is cancelled as any job of the composer is.
     *
     * @throws IllegalArgumentException if there is no unknown, or there are too few points, or as {@link
     *     Measurements#compare} does
     * @throws JobException if there are too few because a problem is declined, or a plugin fails
     */
    public Fit run(Composer composer, RunOptions options) {
        List<Unknown> all = new ArrayList<>(unknowns);
        if (hasOffset) {
            all.add(OFFSET);
        }
        if (all.isEmpty()) {
            throw new IllegalArgumentException("a fit needs an unknown, or an offset");
        }
        ScenarioMisfit misfit = new ScenarioMisfit(
                new Predictor(composer, measurements), all, hasOffset, scenarios, options.withProgress(part -> {}));
        requireEnoughPoints(misfit.atStart(), all.size());
        Search search = new Search(misfit, NoiseLayouts.of(misfit.atStart()), starts, options.progress());
        return new FitReport(all, misfit, search.run()).fit();
    }

    // The noise is estimated too, from what the unknowns leave over.
    private static void requireEnoughPoints(Residuals atStart, int unknownCount) {
        int needed = unknownCount + 2;
        if (atStart.count() >= needed) {
            return;
        }
        atStart.summaries().stream()
                .flatMap(summary -> summary.refusals().stream())
                .findFirst()
                .ifPresent(refusal -> {
                    throw new JobException(refusal);
                });
        boolean lostSome = atStart.count() < atStart.measurements().size();
        throw new IllegalArgumentException("a fit of " + NumberText.count(unknownCount, "unknown") + " needs "
                + needed + " points or more, and has " + atStart.count()
                + (lostSome ? "; " + atStart.warnings().get(0) : ""));
    }
}
