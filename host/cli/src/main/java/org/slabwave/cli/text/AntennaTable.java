package org.slabwave.cli.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.slabwave.api.NumberText;
import org.slabwave.api.scenario.Scenario;
import org.slabwave.composer.AntennaResult;
import org.slabwave.numerics.antenna.FarPattern;

/** One scenario's antenna as two short tables: its feeds, and where the power goes. */
public final class AntennaTable {
    private static final int DIGITS = 4;
    private static final int SHARE_DIGITS = 3;
    /** A share this small is rounding, as that of the ground is in free space. */
    private static final double LEAST_SHARE = 1e-6;

    private final Scenario scenario;
    private final double lineOhm;
    private final long[] shownRows;
    private final List<AntennaResult> shown = new ArrayList<>();
    private long seen;

    public AntennaTable(Scenario scenario, double lineOhm) {
        this.scenario = scenario;
        this.lineOhm = lineOhm;
        shownRows = ShownRows.of(
                scenario.frequenciesHz().size(), scenario.source().heightsM().size());
    }

    /** Takes the scenario's next result. */
    public void add(AntennaResult result) {
        if (Arrays.binarySearch(shownRows, seen++) >= 0) {
            shown.add(result);
        }
    }

    public List<String> lines() {
        List<String> lines = new ArrayList<>(List.of(
                scenario.name() + ": " + Headings.source(scenario.source()) + "; SWR on " + NumberText.of(lineOhm)
                        + " Ω",
                ""));
        Footnotes notes = new Footnotes();
        lines.addAll(feeds(notes).lines("  "));
        lines.addAll(notes.lines());
        if (shown.stream().anyMatch(result -> result.solution().isPresent())) {
            lines.addAll(List.of("", "Where the accepted power goes; the sky's share is the efficiency:", ""));
            lines.addAll(power().lines("  "));
        }
        if (shown.size() < seen) {
            lines.addAll(List.of(
                    "",
                    shown.size() + " of " + NumberText.count(seen, "result")
                            + ". For all of them, add --output FILE.csv"));
        }
        return lines;
    }

    private TextTable feeds(Footnotes notes) {
        TextTable table = new TextTable()
                .right("frequency")
                .right("height")
                .right("feed")
                .right("R Ω")
                .right("X Ω")
                .right("SWR")
                .right("gain dBi")
                .right("elevation")
                .right("azimuth")
                .right("error")
                .left("note");
        for (AntennaResult result : shown) {
            int feeds = result.antenna().feeds().size();
            Optional<FarPattern.Gain> peak = result.pattern().map(FarPattern::peak);
            for (int feed = 0; feed < feeds; feed++) {
                table.row(
                        NumberText.frequency(result.frequencyHz()),
                        height(result),
                        feeds > 1 ? String.valueOf(feed + 1) : "",
                        rounded(result.impedanceOhm(feed).getReal()),
                        rounded(result.impedanceOhm(feed).getImaginary()),
                        rounded(result.swr(feed, lineOhm)),
                        peak.map(gain -> CellText.hundredths(gain.totalDbi())).orElse(""),
                        peak.map(gain -> Math.round(gain.elevationDeg()) + "°").orElse(""),
                        peak.map(gain -> Math.round(gain.azimuthDeg()) % 360 + "°")
                                .orElse(""),
                        result.solution()
                                .map(solution -> CellText.relativeError(solution.error()))
                                .orElse(""),
                        notes.mark(result.note(feed)));
            }
        }
        return table;
    }

    private TextTable power() {
        TextTable table = new TextTable()
                .right("frequency")
                .right("height")
                .right("sky")
                .right("ground and cover")
                .right("conductors")
                .right("loads")
                .right("insulation");
        for (AntennaResult result : shown) {
            List<String> cells = new ArrayList<>(List.of(NumberText.frequency(result.frequencyHz()), height(result)));
            for (AntennaResult.PowerUse use : AntennaResult.PowerUse.values()) {
                double share = result.share(use);
                cells.add(!(Math.abs(share) >= LEAST_SHARE) ? "" : NumberText.of(100 * share, SHARE_DIGITS) + "%");
            }
            table.row(cells);
        }
        return table;
    }

    private String height(AntennaResult result) {
        return shown.stream().allMatch(each -> each.sourceHeightM() == 0)
                ? ""
                : NumberText.length(result.sourceHeightM());
    }

    private static String rounded(double value) {
        return Double.isFinite(value) ? NumberText.of(value, DIGITS) : "";
    }
}
