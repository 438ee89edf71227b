package org.slabwave.measurements.internal.search;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.slabwave.measurements.internal.noise.Layout;
import org.slabwave.measurements.internal.noise.Noise;
import org.slabwave.measurements.internal.search.Descent.Minimum;

/** Descends from several starts, scans the best valley for more minima, and finds each coordinate's interval. */
public final class Search {
    /** The fractions of the work that are done after each stage. */
    private static final double SAMPLED = 0.08;

    private static final double DESCENDED = 0.35;
    private static final double SCANNED = 0.75;
    private static final double PROFILED = 0.95;

    private static final int MOST_ROUNDS = 4;
    private static final int DIPS_PER_START = 2;

    /** A minimum that is lower by this many times the noise's variance may lie in a valley that has not been scanned. */
    private static final double MUCH_LOWER = 10;

    /** A minimum within this ratio of the least misfit might have been the best, had the noise been different. */
    private static final double CLOSE_RATIO = 3;

    /** These leave most of the residuals for estimating the noise. */
    private static final int MOST_CLOSE_MINIMA = 3;

    private static final int POINTS_PER_CLOSE_MINIMUM = 8;

    private final Misfit misfit;
    private final List<Layout> layouts;
    private final int starts;
    private final DoubleConsumer progress;
    private final int coordinates;
    private final Minima minima;

    /** The latest scan along each coordinate. */
    private final List<List<Trial>> scans = new ArrayList<>();

    private double fractionDone;

    public Search(Misfit misfit, List<Layout> layouts, int starts, DoubleConsumer progress) {
        this.misfit = misfit;
        this.layouts = layouts;
        this.starts = starts;
        this.progress = progress;
        coordinates = misfit.start().length;
        minima = new Minima(misfit);
    }

    public Findings run() {
        List<double[]> positions = Starts.choose(misfit, starts, part -> report(0, SAMPLED, part));
        for (int n = 0; n < positions.size(); n++) {
            minima.descendFrom(positions.get(n));
            report(SAMPLED, DESCENDED, (n + 1.0) / positions.size());
        }
        boolean needsScan = true;
        for (int round = 0; needsScan && round < MOST_ROUNDS; round++) {
            needsScan = scanFindsMuchLower();
        }
        // A profile may come upon a lower minimum, which then needs profiles of its own.
        for (int round = 1; ; round++) {
            if (!minima.best().hasConverged()) {
                minima.descendFrom(minima.best().trial().position());
            }
            Minimum minimum = minima.best();
            Trial best = minimum.trial();
            Noise noise = noise(best);
            Significance significance = new Significance(best, noise, minima.others());
            List<Profile> profiles = new Intervals(misfit, significance, best, minima.trials(), scans)
                    .profiles(part -> report(SCANNED, PROFILED, part));
            Trial lowest = profiles.stream()
                    .flatMap(profile -> profile.trials().stream())
                    .min(Trial.BEST_FIRST)
                    .orElseThrow();
            boolean isLowest = lowest.misfit() >= best.misfit() - Minima.negligible(best);
            if (isLowest || round == MOST_ROUNDS) {
                List<Trial> rivals = minima.rivals(best, significance);
                report(PROFILED, 1, 1);
                return new Findings(
                        best, isLowest && minimum.hasConverged(), rivals, profiles, noise.independentPoints());
            }
            minima.descendFrom(lowest.position());
        }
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
        scans.clear();
        for (int coordinate = 0; coordinate < coordinates; coordinate++) {
            Trial from = minima.best().trial();
            List<Trial> scan = ValleyScan.through(misfit, from, coordinate);
            scans.add(scan);
            ValleyScan.dips(scan).stream()
                    .filter(dip -> !dip.equals(from))
                    .sorted(Trial.BEST_FIRST)
                    .limit((long) DIPS_PER_START * starts)
                    .forEach(dip -> minima.descendFrom(dip.position()));
            report(DESCENDED, SCANNED, (coordinate + 1.0) / coordinates);
        }
        Trial best = minima.best().trial();
        return first.misfit() - best.misfit() > MUCH_LOWER * Math.max(best.rms() * best.rms(), Minima.negligible(best));
    }

    private void report(double from, double to, double part) {
        double fraction = from + (to - from) * part;
        if (fraction > fractionDone) {
            fractionDone = fraction;
            progress.accept(fraction);
        }
    }
}
