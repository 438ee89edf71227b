package org.slabwave.cli.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.slabwave.api.NumberText;
import org.slabwave.api.problem.Axis;
import org.slabwave.api.scenario.Scenario;
import org.slabwave.composer.Reach;

/** One scenario's reaches as a short table. */
public final class ReachTable {
    // A reach is found to 0.1%.
    private static final double RESOLUTION = 0.001;
    private static final MathContext RANGE_DIGITS = new MathContext(4);

    private final Scenario scenario;
    private final long[] shownRows;
    private final List<Reach> shown = new ArrayList<>();
    private long seen;

    public ReachTable(Scenario scenario) {
        this.scenario = scenario;
        shownRows = ShownRows.of(
                scenario.frequenciesHz().size(),
                scenario.source().heightsM().size(),
                scenario.receivers().heightsM().size(),
                scenario.receivers().secondAxis().size());
    }

    /** Takes the scenario's next radial. */
    public void add(Reach reach) {
        if (Arrays.binarySearch(shownRows, seen++) >= 0) {
            shown.add(reach);
        }
    }

    public List<String> lines() {
        Axis rangesM = scenario.receivers().firstAxis();
        List<String> lines = new ArrayList<>();
        lines.add(scenario.name() + ": " + Headings.source(scenario.source()));
        lines.add(Headings.component(scenario) + ", searched from " + NumberText.length(rangesM.min()) + " to "
                + NumberText.length(rangesM.max()));
        lines.addAll(Headings.threshold(scenario));
        lines.add("");
        Footnotes notes = new Footnotes();
        lines.addAll(table(notes).lines("  "));
        lines.addAll(notes.lines());
        if (shown.stream().anyMatch(ReachTable::recovers)) {
            lines.add("");
            lines.add(
                    "Reach is where the field first falls below the threshold; last reach, where it is last above it.");
        }
        if (shown.size() < seen) {
            lines.add("");
            lines.add(
                    shown.size() + " of " + NumberText.count(seen, "row") + ". For all of them, add --output FILE.csv");
        }
        return lines;
    }

    private TextTable table(Footnotes notes) {
        TextTable table = new TextTable()
                .right("frequency")
                .right("source")
                .right("height")
                .right("azimuth")
                .right("reach")
                .left("error allows")
                .right("last reach")
                .left("error allows")
                .left("solver")
                .left("note");
        boolean showsLast = shown.stream().anyMatch(ReachTable::recovers);
        boolean showsAzimuth = shown.stream().anyMatch(reach -> reach.azimuthDeg() != 0);
        for (Reach reach : shown) {
            table.row(
                    NumberText.frequency(reach.frequencyHz()),
                    NumberText.length(reach.sourceHeightM()),
                    NumberText.length(reach.receiverHeightM()),
                    showsAzimuth ? NumberText.of(reach.azimuthDeg()) + "°" : "",
                    answer(reach.first()),
                    span(reach.first()),
                    showsLast ? answer(reach.last()) : "",
                    showsLast ? span(reach.last()) : "",
                    reach.solver(),
                    notes.mark(reach.note()));
        }
        return table;
    }

    private static boolean recovers(Reach reach) {
        return reach.first().outcome() != reach.last().outcome()
                || Double.compare(reach.first().rangeM(), reach.last().rangeM()) != 0;
    }

    private static String answer(Reach.Crossing crossing) {
        return switch (crossing.outcome()) {
            case FOUND -> range(crossing.rangeM());
            case BEYOND_LAST_RANGE -> "beyond the last range";
            case NOWHERE -> "nowhere";
            case UNKNOWN -> "unknown";
        };
    }

    /** Empty where it adds nothing to an answer in words. */
    private String span(Reach.Crossing crossing) {
        double lowM = crossing.lowM();
        double highM = crossing.highM();
        if (Double.isInfinite(highM)) {
            if (lowM >= scenario.receivers().maxRangeM()) {
                return "";
            }
            return lowM > 0 ? range(lowM) + " or more" : "any range";
        }
        if (lowM > 0) {
            return highM - lowM <= RESOLUTION * highM ? "±0.1%" : range(lowM) + " to " + range(highM);
        }
        return highM > scenario.receivers().minRangeM() ? "up to " + range(highM) : "";
    }

    private static String range(double rangeM) {
        return NumberText.length(BigDecimal.valueOf(rangeM).round(RANGE_DIGITS).doubleValue());
    }
}
