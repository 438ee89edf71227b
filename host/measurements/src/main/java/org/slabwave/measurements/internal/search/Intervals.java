package org.slabwave.measurements.internal.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Finds each coordinate's interval, which spans every trial that is allowed. */
final class Intervals {
    private final Misfit misfit;
    private final Significance significance;
    private final Trial best;
    private final List<Trial> allowed = new ArrayList<>();

    /** Those of each coordinate's profile. */
    private final List<List<Trial>> trials = new ArrayList<>();

    /** Takes a scan along each coordinate. */
    Intervals(Misfit misfit, Significance significance, Trial best, List<Trial> minima, List<List<Trial>> scans) {
        this.misfit = misfit;
        this.significance = significance;
        this.best = best;
        allowed.add(best);
        minima.stream().filter(significance::allows).forEach(allowed::add);
        scans.forEach(scan -> trials.add(new ArrayList<>(allowed)));
        for (int coordinate = 0; coordinate < scans.size(); coordinate++) {
            add(coordinate, scans.get(coordinate));
        }
    }

    List<Profile> profiles(Runnable afterEachEnd) {
        // The low end of each coordinate, then its high end.
        IntervalEnd[] ends = new IntervalEnd[2 * trials.size()];
        for (int n = 0; n < ends.length; n++) {
            ends[n] = walk(n / 2, n % 2, outermost(n / 2, n % 2));
            afterEachEnd.run();
        }
        // Where a valley bends or forks, one coordinate's walk can lead beyond the interval of another.
        for (int n = 0; n < ends.length; n++) {
            Trial outermost = outermost(n / 2, n % 2);
            if (outwards(n / 2, n % 2).compare(outermost, ends[n].trial()) > 0) {
                ends[n] = walk(n / 2, n % 2, outermost);
            }
        }
        return IntStream.range(0, trials.size())
                .mapToObj(coordinate -> new Profile(
                        coordinate,
                        trials.get(coordinate).stream()
                                .distinct()
                                .sorted(outwards(coordinate, 1))
                                .toList(),
                        ends[2 * coordinate],
                        ends[2 * coordinate + 1]))
                .toList();
    }

    private IntervalEnd walk(int coordinate, int bound, Trial origin) {
        ProfileWalk walk = new ProfileWalk(misfit, significance, coordinate, bound, best.at(coordinate));
        IntervalEnd end = walk.from(origin);
        add(coordinate, walk.trials());
        trials.get(coordinate).add(end.trial());
        return end;
    }

    private void add(int coordinate, List<Trial> more) {
        trials.get(coordinate).addAll(more);
        more.stream().filter(significance::allows).forEach(allowed::add);
    }

    private Trial outermost(int coordinate, int bound) {
        return Collections.max(allowed, outwards(coordinate, bound));
    }

    private static Comparator<Trial> outwards(int coordinate, int bound) {
        Comparator<Trial> rising = Comparator.comparingDouble(trial -> trial.at(coordinate));
        return bound == 0 ? rising.reversed() : rising;
    }
}
