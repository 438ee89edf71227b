package org.slabwave.measurements.internal.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.slabwave.measurements.internal.noise.Layout;
import org.slabwave.measurements.internal.noise.Noise;
import org.slabwave.measurements.internal.search.Descent.Minimum;

/** Descends from several starts, scans the best valley for more minima, and finds each coordinate's interval. */
public final class Search {
    private static final int MOST_ROUNDS = 4;
    private static final int DIPS_PER_START = 2;

    /** A minimum that is lower by this many times the noise's variance may lie in a valley that has not been scanned. */
    private static final double MUCH_LOWER = 10;

    /** In the same units. A gain within the model's error is ignored up to this, which widens an interval by at most 6%. */
    private static final double MOST_GAIN_IGNORED = 0.5;

    /** A minimum within this ratio of the least misfit might have been the best, had the noise been different. */
    private static final double CLOSE_RATIO = 3;

    /** These leave most of the residuals for estimating the noise. */
    private static final int MOST_CLOSE_MINIMA = 3;

    private static final int POINTS_PER_CLOSE_MINIMUM = 8;

    private final Misfit misfit;
    private final Misfit rough;
    private final List<Layout> layouts;
    private final int starts;
    private final SearchProgress progress;
    private final int coordinates;
    private final Minima minima;

    /** The latest scan along each coordinate. The offset has none: it is fitted at every step of the others. */
    private final List<List<Trial>> scans;

    public Search(Misfit misfit, List<Layout> layouts, int starts, DoubleConsumer listener) {
        progress = new SearchProgress(misfit, starts, listener);
        this.misfit = progress.counting(misfit);
        rough = progress.counting(misfit.rough());
        this.layouts = layouts;
        this.starts = starts;
        coordinates = misfit.start().length;
        scans = new ArrayList<>(Collections.nCopies(coordinates, List.of()));
        minima = new Minima(this.misfit);
    }

    public Findings run() {
        descendFromStarts();
        boolean needsScan = true;
        for (int round = 0; needsScan && round < MOST_ROUNDS; round++) {
            needsScan = scanFindsMuchLower();
        }
        // A profile may come upon a lower minimum, which then needs profiles of its own.
        for (int round = 1; ; round++) {
            if (!minima.best().hasConverged()) {
                minima.descendFrom(minima.best().trial().position());
            }
            progress.profiling.expect(2 * coordinates);
            Minimum minimum = minima.best();
            Trial best = minimum.trial();
            Noise noise = noise(best);
            Significance significance = new Significance(best, noise, minima.others());
            List<Profile> profiles = new Intervals(misfit, significance, best, minima.trials(), scans)
                    .profiles(progress.profiling::finishTask);
            Trial lowest = profiles.stream()
                    .flatMap(profile -> profile.trials().stream())
                    .min(Trial.BEST_FIRST)
                    .orElseThrow();
            boolean isLowest = !isWorthNewProfiles(lowest, best);
            if (isLowest || round == MOST_ROUNDS) {
                List<Trial> rivals = minima.rivals(best, significance);
                Trial reported = withUnfixedAtStart(best, profiles);
                progress.finish();
                return new Findings(
                        reported, isLowest && minimum.hasConverged(), rivals, profiles, noise.independentPoints());
            }
            minima.descendFrom(lowest.position());
        }
    }

    private static boolean isWorthNewProfiles(Trial lower, Trial best) {
        double withinError = Math.min(best.misfitError(), MOST_GAIN_IGNORED) * best.rms() * best.rms();
        return best.misfit() - lower.misfit() > Math.max(Minima.negligible(best), withinError);
    }

    // Most starts are far from any good fit, where accuracy is of no use and costs most.
    private void descendFromStarts() {
        minima.descendFrom(misfit.start());
        progress.descending.finishTask();
        List<double[]> positions = Starts.besideGiven(rough, starts);
        progress.sampling.finishTask();
        progress.descendingRoughly.expect(positions.size());
        List<Trial> ends = new ArrayList<>();
        for (double[] position : positions) {
            ends.add(Descent.roughly(rough, position));
            progress.descendingRoughly.finishTask();
        }
        List<Trial> promising = Starts.worthRefining(ends, minima.best().trial());
        progress.descending.expect(promising.size());
        for (Trial end : promising) {
            minima.descendFrom(end.position());
            progress.descending.finishTask();
        }
    }

    // A coordinate with no effect ends wherever a descent began, and that should not replace the user's own value.
    private Trial withUnfixedAtStart(Trial best, List<Profile> profiles) {
        Trial reported = best;
        for (Profile profile : profiles) {
            if (profile.reachesBothBounds()) {
                double[] position = reported.position();
                position[profile.coordinate()] = misfit.start()[profile.coordinate()];
                Trial atStart = misfit.at(position);
                reported = atStart.misfit() <= best.misfit() + Minima.negligible(best) ? atStart : reported;
            }
        }
        return reported;
    }

    // Choosing among minima absorbs noise just as fitting an unknown does, and would hide some of its correlation.
    private Noise noise(Trial best) {
        int[] all = IntStream.range(0, coordinates).toArray();
        List<double[]> absorbed = new ArrayList<>(Derivatives.at(misfit, best, best.position(), all));
        int spare = (best.residuals().length - coordinates) / POINTS_PER_CLOSE_MINIMUM;
        minima.others().stream()
                .filter(other -> other.misfit() < CLOSE_RATIO * best.misfit())
                .limit(Math.min(spare, MOST_CLOSE_MINIMA))
                .forEach(other -> absorbed.add(other.change(best)));
        return new Noise(layouts, best.residuals(), absorbed);
    }

    private boolean scanFindsMuchLower() {
        Trial first = minima.best().trial();
        progress.scanning.expect(misfit.searched().length);
        for (int coordinate : misfit.searched()) {
            Trial from = minima.best().trial();
            List<Trial> scan = ValleyScan.through(misfit, from, coordinate);
            scans.set(coordinate, scan);
            ValleyScan.dips(scan).stream()
                    .filter(dip -> !dip.equals(from))
                    .sorted(Trial.BEST_FIRST)
                    .limit((long) DIPS_PER_START * starts)
                    .forEach(dip -> minima.descendFrom(dip.position()));
            progress.scanning.finishTask();
        }
        Trial best = minima.best().trial();
        return first.misfit() - best.misfit() > MUCH_LOWER * Math.max(best.rms() * best.rms(), Minima.negligible(best));
    }
}
