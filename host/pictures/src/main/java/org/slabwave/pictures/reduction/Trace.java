package org.slabwave.pictures.reduction;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slabwave.api.problem.Axis;

/**
 * A curve in bounded memory. A short one keeps every point. A long one keeps, from each run of neighbours, the highest, the
 * lowest, one with no value, one that is inaccurate and one with no good digit: so no peak, null, gap or mark is lost.
 */
public final class Trace {
    static final int MAX_WHOLE = 2000;
    public static final int RUNS = 700;

    private static final int SLOTS = 5;
    private static final int LOWEST = 0;
    private static final int HIGHEST = 1;
    private static final int GAP = 2;
    private static final int DOUBTFUL = 3;
    private static final int NO_GOOD_DIGIT = 4;

    private final @Nullable Bins runs;
    private final @Nullable CurveSample[] kept;
    private int count;

    private Trace(@Nullable Bins runs, int capacity) {
        this.runs = runs;
        this.kept = new CurveSample[capacity];
    }

    /** Makes traces for one point at each value of this axis. */
    public static Supplier<Trace> along(Axis axis) {
        Bins runs = axis.size() > MAX_WHOLE ? Bins.of(axis, RUNS) : null;
        int capacity = runs == null ? axis.size() : SLOTS * runs.count();
        return () -> new Trace(runs, capacity);
    }

    public void add(CurveSample sample) {
        if (runs == null) {
            kept[count++] = sample;
            return;
        }
        int first = SLOTS * runs.binOf(sample.at());
        if (!sample.isDrawn()) {
            kept[first + GAP] = sample;
            return;
        }
        if (sample.hasNoGoodDigit()) {
            kept[first + NO_GOOD_DIGIT] = sample;
            return;
        }
        CurveSample lowest = kept[first + LOWEST];
        CurveSample highest = kept[first + HIGHEST];
        if (lowest == null || sample.value() < lowest.value()) {
            kept[first + LOWEST] = sample;
        }
        if (highest == null || sample.value() > highest.value()) {
            kept[first + HIGHEST] = sample;
        }
        if (sample.doubtful()) {
            kept[first + DOUBTFUL] = sample;
        }
    }

    public boolean isReduced() {
        return runs != null;
    }

    /** This trace in {@code factor} times fewer runs, if that makes it shorter. */
    public Trace coarser(int factor) {
        List<CurveSample> samples = samples();
        int fewer = RUNS / factor;
        if (factor == 1 || samples.size() <= 2 * fewer) {
            return this;
        }
        Bins wider =
                Bins.of(Axis.of(samples.stream().mapToDouble(CurveSample::at).toArray()), fewer);
        Trace coarser = new Trace(wider, SLOTS * wider.count());
        samples.forEach(coarser::add);
        return coarser;
    }

    /** In rising order along the axis. */
    public List<CurveSample> samples() {
        return Arrays.stream(kept)
                .flatMap(Stream::ofNullable)
                .distinct()
                .sorted(Comparator.comparingDouble(CurveSample::at))
                .toList();
    }
}
