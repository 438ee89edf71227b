package org.slabwave.pictures.reduction;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.slabwave.api.antenna.AntennaSolution;
import org.slabwave.api.scenario.Scenario;
import org.slabwave.composer.AntennaResult;
import org.slabwave.numerics.antenna.FarPattern;

/** What is drawn of one scenario's antenna: the figures along its sweep, and the patterns at the sweep's ends and middle. */
public final class AntennaSeries {
    private static final int MOST_ROWS = 2000;
    private static final int MOST_FEEDS = 4;

    /**
     * The figures of one feed, at one frequency and height. Those that are missing are NaN.
     *
     * @param shares of the power, in the order of {@link AntennaResult.PowerUse}
     */
    public record Row(
            double frequencyHz,
            double heightM,
            int feed,
            Complex impedanceOhm,
            double swr,
            List<Double> shares,
            Optional<FarPattern.Gain> peak,
            double error,
            String note) {
        public double gainDbi() {
            return peak.map(FarPattern.Gain::totalDbi).orElse(Double.NaN);
        }

        public double efficiency() {
            return shares.get(0);
        }
    }

    private final Scenario scenario;
    private final double lineOhm;
    private final long count;
    private final List<Row> rows = new ArrayList<>();
    private final List<AntennaResult> samples = new ArrayList<>();
    private long seen;

    public AntennaSeries(Scenario scenario, double lineOhm) {
        this.scenario = scenario;
        this.lineOhm = lineOhm;
        count = (long) scenario.frequenciesHz().size()
                * scenario.source().heightsM().size();
    }

    public void add(AntennaResult result) {
        if (seen == 0 || seen == count / 2 || seen == count - 1) {
            samples.add(result);
        }
        if (seen++ % stride() == 0) {
            IntStream.range(0, Math.min(MOST_FEEDS, feeds())).forEach(feed -> rows.add(row(result, feed)));
        }
    }

    private long stride() {
        return (count + MOST_ROWS - 1) / MOST_ROWS;
    }

    private Row row(AntennaResult result, int feed) {
        return new Row(
                result.frequencyHz(),
                result.sourceHeightM(),
                feed,
                result.impedanceOhm(feed),
                result.swr(feed, lineOhm),
                Stream.of(AntennaResult.PowerUse.values()).map(result::share).toList(),
                result.pattern().map(FarPattern::peak),
                result.solution().map(AntennaSolution::error).orElse(Double.NaN),
                result.note(feed));
    }

    public Scenario scenario() {
        return scenario;
    }

    public double lineOhm() {
        return lineOhm;
    }

    public List<Row> rows() {
        return rows;
    }

    /** The first, the middle and the last result, without repeats. */
    public List<AntennaResult> samples() {
        return samples;
    }

    public boolean sweepsFrequency() {
        return scenario.frequenciesHz().size() > 1;
    }

    public boolean sweepsHeight() {
        return scenario.source().heightsM().size() > 1;
    }

    public int feeds() {
        return scenario.source().antenna().orElseThrow().feeds().size();
    }

    /** What the rows leave out. */
    public List<String> notes() {
        List<String> notes = new ArrayList<>();
        if (stride() > 1) {
            notes.add(scenario.name() + ": only one result in " + stride() + " is shown.");
        }
        if (feeds() > MOST_FEEDS) {
            notes.add(scenario.name() + ": only the first " + MOST_FEEDS + " of " + feeds() + " feeds are shown.");
        }
        return notes;
    }
}
