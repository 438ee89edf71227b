package org.slabwave.cli.text;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.slabwave.api.NumberText;
import org.slabwave.api.problem.Receivers;
import org.slabwave.cli.terminal.Streams;
import org.slabwave.measurements.Fit;
import org.slabwave.measurements.Measurements;
import org.slabwave.measurements.Residuals;
import org.slabwave.output.internal.rows.Levels;

/** Residuals and fits, for a terminal. */
public final class MeasuredTables {
    private static final String INDENT = "  ";
    private static final int LEAST_DIGITS = 4;
    private static final int MOST_DIGITS = 9;

    private MeasuredTables() {}

    public static List<String> residuals(List<Residuals> all) {
        List<String> lines = new ArrayList<>();
        for (Residuals residuals : all) {
            if (!lines.isEmpty()) {
                lines.add("");
            }
            lines.add(residuals.scenario().name() + ": " + quantity(residuals));
            lines.addAll(points(residuals));
            lines.add(INDENT + statistics(residuals));
        }
        return lines;
    }

    private static String quantity(Residuals residuals) {
        String component = ", component " + residuals.scenario().quantity().key();
        return residuals.measurements().kind() == Measurements.Kind.BASIC_LOSS
                ? "basic loss in dB" + component
                : "field in " + residuals.scenario().quantity().decibelUnit() + component;
    }

    private static List<String> points(Residuals residuals) {
        Measurements measured = residuals.measurements();
        boolean hasAzimuths = IntStream.range(0, measured.size())
                .anyMatch(point -> measured.yM(point) != 0 || measured.xM(point) < 0);
        TextTable table = new TextTable();
        List.of("frequency", "source", "range", "azimuth", "height", "measured", "predicted", "residual", "error")
                .forEach(table::right);
        table.left("");
        Footnotes notes = new Footnotes();
        long[] shown = ShownRows.of(measured.size());
        boolean hasMark = false;
        for (long row : shown) {
            int point = (int) row;
            double azimuthDeg = Math.toDegrees(Math.atan2(measured.yM(point), measured.xM(point)));
            boolean isMarked = Levels.hasNoGoodDigit(residuals.error(point));
            hasMark |= isMarked;
            table.row(
                    NumberText.frequency(residuals.frequencyHz(point)),
                    NumberText.length(residuals.sourceHeightM(point)),
                    NumberText.length(Receivers.rangeM(measured.xM(point), measured.yM(point))),
                    hasAzimuths ? NumberText.of(azimuthDeg) + "°" : "",
                    NumberText.length(measured.heightM(point)),
                    CellText.hundredths(measured.valueDb(point)),
                    CellText.decibelsByRule(residuals.predictedDb(point), residuals.error(point)),
                    CellText.decibelsByRule(residuals.residualDb(point), residuals.error(point)),
                    CellText.relativeError(residuals.error(point)),
                    notes.mark(residuals.note(point)));
        }
        List<String> lines = new ArrayList<>(table.lines(INDENT));
        lines.addAll(notes.lines());
        if (hasMark) {
            lines.add(CellText.NO_GOOD_DIGIT_NOTE);
        }
        if (shown.length < measured.size()) {
            lines.add(INDENT + shown.length + " of " + NumberText.count(measured.size(), "row")
                    + " are shown; --output writes them all");
        }
        return lines;
    }

    public static String statistics(Residuals residuals) {
        if (residuals.count() == 0) {
            return "no point has a prediction";
        }
        return "measured less predicted, over " + NumberText.count(residuals.count(), "point") + ": mean "
                + CellText.hundredths(residuals.meanDb()) + " dB, deviation "
                + CellText.hundredths(residuals.deviationDb()) + " dB, RMS " + CellText.hundredths(residuals.rmsDb())
                + " dB";
    }

    public static List<String> fit(Fit fit) {
        TextTable table = new TextTable()
                .left("parameter")
                .right("value")
                .right("low")
                .right("high")
                .left("unit")
                .left("note");
        for (Fit.Estimate estimate : fit.estimates()) {
            int digits = digits(estimate);
            table.row(
                    estimate.unknown().name(),
                    NumberText.of(estimate.value(), digits),
                    NumberText.of(estimate.low(), digits),
                    NumberText.of(estimate.high(), digits),
                    estimate.unknown().unit(),
                    estimate.note());
        }
        List<String> lines = new ArrayList<>();
        lines.add(fit.scenario().name() + ": the best fit, with 95% intervals"
                + (fit.isAmbiguous() ? ". It is ambiguous" : ""));
        lines.addAll(table.lines(INDENT));
        lines.add(INDENT + statistics(fit.residuals()));
        lines.add(INDENT + "allowing for correlation between neighbours, they count as about "
                + NumberText.count(Math.max(1, Math.round(fit.independentPoints())), "independent point"));
        return lines;
    }

    // Enough to tell the ends of a narrow interval apart.
    private static int digits(Fit.Estimate estimate) {
        double needed = 2 + Math.log10(Math.abs(estimate.value()) / (estimate.high() - estimate.low()));
        return Math.max(LEAST_DIGITS, Math.min((int) Math.ceil(needed), MOST_DIGITS));
    }

    /** What a fitted scenario says of itself, so that its values are not passed on without their doubts. */
    public static List<String> comment(Fit fit) {
        List<String> lines = new ArrayList<>(fit(fit));
        fit.warnings().forEach(warning -> lines.add("Warning: " + warning));
        return lines.stream().map(Streams::plain).toList();
    }
}
