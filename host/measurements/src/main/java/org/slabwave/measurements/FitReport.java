package org.slabwave.measurements;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.slabwave.api.NumberText;
import org.slabwave.measurements.internal.search.Findings;
import org.slabwave.measurements.internal.search.IntervalEnd;
import org.slabwave.measurements.internal.search.Profile;
import org.slabwave.measurements.internal.search.Trial;

/** Puts what the search found into the unknowns' own values, and into words. */
final class FitReport {
    private static final int MOST_RIVALS_NAMED = 5;

    private final List<Unknown> unknowns;
    private final ScenarioMisfit misfit;
    private final Findings findings;
    private final List<String> warnings = new ArrayList<>();
    private final List<List<String>> notes = new ArrayList<>();

    /** The unknowns that may have very different values. */
    private final BitSet ambiguous = new BitSet();

    FitReport(List<Unknown> unknowns, ScenarioMisfit misfit, Findings findings) {
        this.unknowns = unknowns;
        this.misfit = misfit;
        this.findings = findings;
        unknowns.forEach(unknown -> notes.add(new ArrayList<>()));
    }

    Fit fit() {
        boolean converged = reportConvergence();
        reportRivals();
        for (int first = 0; first < unknowns.size(); first++) {
            for (int second = first + 1; second < unknowns.size(); second++) {
                reportTradeOff(first, second);
            }
        }
        IntStream.range(0, unknowns.size()).forEach(this::reportEnds);
        Residuals atBest = misfit.residuals(findings.best());
        Residuals residuals = atBest.limitedTo(misfit.atStart());
        if (residuals.count() < atBest.count()) {
            warnings.add("the fit leaves out the points that had no prediction at the start, though some have one at"
                    + " the best values; fit again from those");
        }
        warnings.addAll(residuals.warnings());
        return new Fit(
                IntStream.range(0, unknowns.size()).mapToObj(this::estimate).toList(),
                findings.rivals().stream().map(this::candidate).toList(),
                residuals,
                warnings,
                findings.independentPoints(),
                !ambiguous.isEmpty(),
                converged && residuals.isComplete());
    }

    private Fit.Estimate estimate(int index) {
        return new Fit.Estimate(
                unknowns.get(index),
                value(findings.best(), index),
                low(index),
                high(index),
                profile(index).trials().stream().map(this::candidate).toList(),
                (ambiguous.get(index) ? "ambiguous: " : "") + String.join("; ", notes.get(index)));
    }

    private boolean reportConvergence() {
        boolean converged = findings.hasConverged();
        if (!converged) {
            warnings.add("the optimiser did not converge, so other values may fit better; narrow the bounds, vary fewer"
                    + " numbers, or fit again from these values");
            notes.forEach(note -> note.add("not converged"));
        }
        for (int index = 0; index < unknowns.size() && findings.hasConverged(); index++) {
            if (profile(index).low().cause() == IntervalEnd.Cause.NOT_CONVERGED
                    || profile(index).high().cause() == IntervalEnd.Cause.NOT_CONVERGED) {
                warnings.add(name(index) + ": the search for its interval did not converge, so that may be too narrow");
                notes.get(index).add("interval not converged");
                converged = false;
            }
        }
        return converged;
    }

    private void reportRivals() {
        List<Trial> rivals = findings.rivals();
        int[] all = IntStream.range(0, unknowns.size()).toArray();
        rivals.stream()
                .limit(MOST_RIVALS_NAMED)
                .forEach(rival ->
                        warnings.add("ambiguous: a rival solution cannot be ruled out, with an RMS residual of "
                                + NumberText.of(rival.rms(), 3) + " dB against "
                                + NumberText.of(findings.best().rms(), 3) + " dB: " + values(rival, all)));
        if (rivals.size() > MOST_RIVALS_NAMED) {
            warnings.add("and " + NumberText.count(rivals.size() - MOST_RIVALS_NAMED, "more rival solution"));
        }
        for (int index = 0; index < unknowns.size() && !rivals.isEmpty(); index++) {
            notes.get(index).add(NumberText.count(rivals.size(), "rival solution"));
            ambiguous.set(index);
        }
    }

    private void reportTradeOff(int first, int second) {
        Profile leading = profile(first).carries(profile(second)) ? profile(first) : profile(second);
        Profile following = leading.coordinate() == first ? profile(second) : profile(first);
        if (!leading.carries(following)) {
            return;
        }
        boolean isLong = isWide(first) || isWide(second);
        if (isLong) {
            ambiguous.set(first);
            ambiguous.set(second);
        }
        String opening = isLong ? "ambiguous: " : "";
        warnings.add(opening + name(first) + " and " + name(second)
                + " trade off. Across the interval, the best fit moves from "
                + values(leading.low().trial(), first, second) + " to "
                + values(leading.high().trial(), first, second));
        notes.get(first).add("trades off with " + name(second));
        notes.get(second).add("trades off with " + name(first));
    }

    private void reportEnds(int index) {
        Profile profile = profile(index);
        Unknown unknown = unknowns.get(index);
        if (profile.reachesBothBounds()) {
            warnings.add("ambiguous: the measurements do not fix " + name(index)
                    + ". Its interval reaches both bounds, " + unknown.span(unknown.min(), unknown.max()));
            notes.get(index).add("not fixed: reaches both bounds");
            ambiguous.set(index);
        } else {
            reportEnd(index, profile.low(), "lower");
            reportEnd(index, profile.high(), "upper");
        }
    }

    private void reportEnd(int index, IntervalEnd end, String side) {
        String value = unknowns.get(index).text(value(end.trial(), index));
        if (end.cause() == IntervalEnd.Cause.BOUND) {
            boolean isBest = end.trial().at(index) == findings.best().at(index);
            String bound = "the " + side + " bound, " + value;
            warnings.add(name(index) + ": "
                    + (isBest
                            ? "the best value is at " + bound + ". If the truth may lie beyond that, widen the bounds,"
                                    + " since no value or interval of this fit would then hold"
                            : "the interval reaches " + bound + ", so the measurements set no " + side + " limit"));
            notes.get(index).add((isBest ? "at the " : "reaches the ") + side + " bound");
        } else if (end.cause() == IntervalEnd.Cause.NO_ANSWER) {
            warnings.add(name(index) + ": the measurements set no " + side + " limit. The interval ends at " + value
                    + " because there is no prediction beyond: " + end.reason());
            notes.get(index).add("no prediction beyond the " + side + " end");
        }
    }

    private boolean isWide(int index) {
        return unknowns.get(index).areFarApart(low(index), high(index));
    }

    private String values(Trial trial, int... indices) {
        return Arrays.stream(indices)
                .mapToObj(index -> name(index) + " = " + unknowns.get(index).text(value(trial, index)))
                .collect(Collectors.joining(" with "));
    }

    private Fit.Candidate candidate(Trial trial) {
        double[] values = new double[unknowns.size()];
        Arrays.setAll(values, index -> value(trial, index));
        return new Fit.Candidate(values, trial.rms());
    }

    private double low(int index) {
        return value(profile(index).low().trial(), index);
    }

    private double high(int index) {
        return value(profile(index).high().trial(), index);
    }

    private double value(Trial trial, int index) {
        return unknowns.get(index).valueAt(trial.at(index));
    }

    private Profile profile(int index) {
        return findings.profiles().get(index);
    }

    private String name(int index) {
        return unknowns.get(index).name();
    }
}
