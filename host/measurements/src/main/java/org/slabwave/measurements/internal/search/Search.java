package org.slabwave.measurements.internal.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
            int[] all = IntStream.range(0, coordinates).toArray();
            Noise noise = new Noise(layouts, best.residuals(), Derivatives.at(misfit, best, best.position(), all));
            Significance significance = new Significance(best, noise, minima.trials());
            List<Profile> profiles = profiles(best, significance);
            Trial lowest = trials(profiles).min(Trial.BEST_FIRST).orElseThrow();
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

    private List<Profile> profiles(Trial best, Significance significance) {
        List<Trial> allowed = new ArrayList<>(List.of(best));
        Stream.concat(minima.trials().stream(), scans.stream().flatMap(List::stream))
                .filter(significance::allows)
                .forEach(allowed::add);
        List<Profile> profiles = new ArrayList<>();
        for (int coordinate = 0; coordinate < coordinates; coordinate++) {
            profiles.add(profile(coordinate, best, allowed, significance));
            report(SCANNED, PROFILED, (coordinate + 1.0) / coordinates);
        }
        // Where a valley bends or forks, one coordinate's profile can lead beyond the interval of another.
        trials(profiles)
                .filter(trial -> !profiles.stream().allMatch(profile -> profile.spans(trial)))
                .filter(significance::allows)
                .forEach(allowed::add);
        profiles.replaceAll(profile -> allowed.stream().allMatch(profile::spans)
                ? profile
                : profile(profile.coordinate(), best, allowed, significance));
        return profiles;
    }

    private static Stream<Trial> trials(List<Profile> profiles) {
        return profiles.stream().flatMap(profile -> profile.trials().stream());
    }

    /** Each end is the farther of those reached from the best trial, and from the outermost that is allowed. */
    private Profile profile(int coordinate, Trial best, List<Trial> allowed, Significance significance) {
        Comparator<Trial> rising = Comparator.comparingDouble(trial -> trial.at(coordinate));
        List<Trial> trials = new ArrayList<>(scans.get(coordinate));
        minima.trials().stream().filter(allowed::contains).forEach(trials::add);
        List<IntervalEnd> ends = new ArrayList<>();
        for (int bound = 0; bound <= 1; bound++) {
            Comparator<Trial> outwards = bound == 0 ? rising.reversed() : rising;
            Trial outermost = Collections.max(allowed, outwards);
            List<IntervalEnd> reached = new ArrayList<>();
            for (Trial origin : Stream.of(outermost, best).distinct().toList()) {
                // A scan has been all the way from the best trial already.
                if (reached.isEmpty() || !scans.get(coordinate).contains(outermost)) {
                    ProfileWalk walk = new ProfileWalk(misfit, significance, coordinate, bound, origin);
                    reached.add(walk.run());
                    trials.addAll(walk.trials());
                }
            }
            ends.add(Collections.max(reached, Comparator.comparing(IntervalEnd::trial, outwards)));
        }
        return new Profile(coordinate, trials.stream().distinct().sorted(rising).toList(), ends.get(0), ends.get(1));
    }

    private void report(double from, double to, double part) {
        double fraction = from + (to - from) * part;
        if (fraction > fractionDone) {
            fractionDone = fraction;
            progress.accept(fraction);
        }
    }
}
