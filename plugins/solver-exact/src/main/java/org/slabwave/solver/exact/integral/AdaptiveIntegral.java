package org.slabwave.solver.exact.integral;

import java.util.ArrayList;
import java.util.List;
import org.slabwave.api.solver.SolverContext;

/** One point's integrals: halves the panels whose fit is too poor, round by round, until the errors are small enough. */
final class AdaptiveIntegral {
    // About 0.2 s and 40 MB. What is still wrong after that shows in the error.
    private static final int MOST_PANELS = 100_000;

    // Panels' roundings are independent; their sum stays within this many standard deviations.
    private static final double ROUNDING_SIGMAS = 3;

    // What the rounding of k and the media's constants does to the answer.
    private static final double INPUT_ULPS = 16;
    private static final double INPUT_ULPS_PER_RADIAN = 8;

    // Under this, values are subnormal or zero for lack of range, and have no digits.
    private static final double UNDERFLOW = 1e-295;

    // A wave that has lost less than this cannot have underflowed, so a zero is a true zero.
    private static final double UNDERFLOW_NEPERS = 300;

    private final PanelEvaluator evaluator;
    private final HeightIntegrals receiver;
    private final double rangeM;
    private final IntegrationPath path;
    private final SolverContext context;

    AdaptiveIntegral(PanelEvaluator evaluator, HeightIntegrals receiver, double rangeM, SolverContext context) {
        this.evaluator = evaluator;
        this.receiver = receiver;
        this.rangeM = rangeM;
        this.context = context;
        path = new IntegrationPath(receiver, evaluator.prepare(receiver), rangeM);
    }

    void integrate(double tolerance, Terms out) {
        List<Panel> panels = path.panels;
        List<Panel> fresh = panels;
        double[] shares = new double[out.count()];
        while (!fresh.isEmpty()) {
            evaluate(fresh, out.count());
            for (int term = 0; term < out.count(); term++) {
                sum(panels, term, out);
            }
            if (out.isWithin(tolerance) || panels.size() > MOST_PANELS / 2) {
                break;
            }
            for (int term = 0; term < out.count(); term++) {
                double allowed = tolerance * out.scale(term);
                shares[term] = out.errors[term] > allowed ? share(panels, term, allowed / 2) : Double.POSITIVE_INFINITY;
            }
            fresh = halvePoorPanels(panels, shares);
        }
        addInputRounding(out);
    }

    private void evaluate(List<Panel> panels, int termCount) {
        for (int from = 0; from < panels.size(); from += PanelEvaluator.PANELS_PER_BATCH) {
            context.checkCancelled();
            List<Panel> some = panels.subList(from, Math.min(panels.size(), from + PanelEvaluator.PANELS_PER_BATCH));
            evaluator.evaluate(some, receiver, rangeM, path.lengthScaleM, termCount);
        }
    }

    private static void sum(List<Panel> panels, int term, Terms out) {
        double re = 0;
        double im = 0;
        double fitError = 0;
        double roundingSum = 0;
        double largestRounding = 0;
        for (Panel panel : panels) {
            re += panel.re(term);
            im += panel.im(term);
            fitError += panel.fitError(term);
            roundingSum += panel.roundingError(term);
            largestRounding = Math.max(largestRounding, panel.roundingError(term));
        }
        // The root of the summed squares is at most this, which cannot underflow.
        double deviation = Math.sqrt(roundingSum) * Math.sqrt(largestRounding);
        out.re[term] = re;
        out.im[term] = im;
        out.errors[term] = fitError + ROUNDING_SIGMAS * deviation;
    }

    /** About the largest error that a panel may keep, if all that keep theirs are to stay within the budget together. */
    private static double share(List<Panel> panels, int term, double budget) {
        double share = budget;
        while (true) {
            double kept = 0;
            for (Panel panel : panels) {
                kept += panel.fitError(term) <= share ? panel.fitError(term) : 0;
            }
            if (kept <= budget) {
                return share;
            }
            share /= 2;
        }
    }

    /** Replaces each panel that exceeds its share of the error by its halves, and returns those. */
    private static List<Panel> halvePoorPanels(List<Panel> panels, double[] shares) {
        List<Panel> halves = new ArrayList<>();
        int count = panels.size();
        for (int n = 0; n < count; n++) {
            Panel panel = panels.get(n);
            if (exceeds(panel, shares) && panel.canBeHalved()) {
                Panel first = panel.half(-1);
                Panel second = panel.half(1);
                panels.set(n, first);
                panels.add(second);
                halves.add(first);
                halves.add(second);
            }
        }
        return halves;
    }

    private static boolean exceeds(Panel panel, double[] shares) {
        for (int term = 0; term < shares.length; term++) {
            if (panel.fitError(term) > shares[term]) {
                return true;
            }
        }
        return false;
    }

    /** Rounding k or a permittivity shifts the phase of the whole answer, which no panel's error includes. */
    private void addInputRounding(Terms out) {
        double radians = receiver.spectrum.stack().wavenumberPerM() * rangeM + receiver.phaseRadians;
        double floor = receiver.lossNepers > UNDERFLOW_NEPERS ? UNDERFLOW : 0;
        for (int term = 0; term < out.count(); term++) {
            out.errors[term] += Math.ulp(1.0)
                            * (INPUT_ULPS + INPUT_ULPS_PER_RADIAN * radians)
                            * Math.hypot(out.re[term], out.im[term])
                    + floor;
        }
    }
}
