package org.slabwave.solver.contour;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.slabwave.api.region.HalfSpace;
import org.slabwave.numerics.poles.Sheet;

/** The field at one point as a sum of waves, taken deeper into the plane until what is left no longer matters. */
final class ContourSum {
    /** The damping over the range, in nepers, above which the sum never stops. */
    static final double LEAST_NEPERS = 20;

    // Beyond this, any integrand that did not overflow has underflowed.
    private static final double MOST_NEPERS = 1500;

    private static final int MOST_PANELS = 600;

    // A remainder under this share of the other errors does not matter, nor a panel under this share of the target.
    private static final double REMAINDER_SHARE = 1.0 / 16;
    private static final double PANEL_SHARE = 1.0 / 4;

    // Widths in s√ρ. Panels are graded towards the branch point, because a pole close to it adds a term to the jump
    // that falls as the square of distance, and that a wide panel would miss.
    private static final double NARROWEST_PANEL = 1e-13;
    private static final double GRADING = 200;
    private static final double WIDEST_PANEL = 2;

    /** Turns absolute errors into the relative error of a field at the point. */
    interface ErrorNorm {
        double relativeError(FieldTerms field, double[] errors);
    }

    private final List<PoleSum> poleSums;
    private final double rangeM;
    private final FieldTerms known;
    private final ErrorNorm norm;
    private final FieldTerms poleWaves = new FieldTerms();
    private List<CutPanel> panels = new ArrayList<>();
    private FieldTerms remainder = new FieldTerms();
    private int strips;
    private String obstacle = "the waves do not die away down the cuts at this range";

    /** A sum that starts from a part that is known in closed form. */
    ContourSum(List<PoleSum> poleSums, double rangeM, FieldTerms known, ErrorNorm norm) {
        this.known = known;
        this.poleSums = poleSums;
        this.rangeM = rangeM;
        this.norm = norm;
    }

    /** Works towards this relative error, as far as rounding and the poles that can be found allow. */
    void converge(double target) throws PointDeclinedException {
        int last = 0;
        while (nepers(last) < LEAST_NEPERS) {
            last++;
        }
        descendThrough(last);
        while (true) {
            refine(target);
            FieldTerms field = waves();
            double wanted = Math.max(target, norm.relativeError(field, field.errors) * REMAINDER_SHARE);
            boolean isDeepEnough = Double.isFinite(wanted) && norm.relativeError(field, remainder.errors) <= wanted;
            if (isDeepEnough || nepers(strips - 1) > MOST_NEPERS) {
                return;
            }
            try {
                descendThrough(strips);
            } catch (PointDeclinedException declined) {
                obstacle = declined.reason();
                return;
            }
        }
    }

    private double nepers(int strip) {
        return poleSums.get(0).strips.floorPerM(strip) * rangeM;
    }

    private void descendThrough(int last) throws PointDeclinedException {
        // This comes first, so that a search that fails leaves the sum as it was.
        FieldTerms deeper = new FieldTerms();
        for (PoleSum poleSum : poleSums) {
            poleSum.remainderUnder(last).addTo(deeper, rangeM);
        }
        remainder = deeper;
        for (PoleSum poleSum : poleSums) {
            for (int strip = strips; strip <= last; strip++) {
                poleSum.residuesIn(strip).addWaves(rangeM, poleWaves);
            }
            double fromPerM = strips == 0 ? Double.NEGATIVE_INFINITY : poleSum.strips.floorPerM(strips - 1);
            for (Sheet.Cut cut : poleSum.strips.sheet().cuts()) {
                addPanels(poleSum.integrands, cut, fromPerM, poleSum.strips.floorPerM(last));
            }
        }
        strips = last + 1;
    }

    /** Adds the part of a cut between two levels of damping. */
    private void addPanels(Integrands integrands, Sheet.Cut cut, double fromPerM, double toPerM) {
        double unit = 1 / Math.sqrt(rangeM);
        double end = Math.sqrt(Math.max(0, toPerM + cut.branchPointPerM().getImaginary()));
        double from = Math.sqrt(Math.max(0, fromPerM + cut.branchPointPerM().getImaginary()));
        while (from < end) {
            double width = Math.min(WIDEST_PANEL * unit, Math.max(NARROWEST_PANEL * unit, GRADING * from));
            double to = Math.min(end, from + width);
            panels.add(new CutPanel(integrands, cut, rangeM, from, to));
            from = to;
        }
    }

    /** Halves the panels whose error matters. A pole near a cut costs panels in proportion to the log of its distance. */
    private void refine(double target) {
        int before = 0;
        while (panels.size() > before && panels.size() < MOST_PANELS) {
            before = panels.size();
            FieldTerms field = waves();
            List<CutPanel> refined = new ArrayList<>();
            for (CutPanel panel : panels) {
                if (!panel.isSettled() && norm.relativeError(field, panel.value.errors) > target * PANEL_SHARE) {
                    refined.addAll(panel.halves());
                } else {
                    refined.add(panel);
                }
            }
            panels = refined;
        }
    }

    /** The wave along one half-space's face: the integral round its cuts. */
    FieldTerms cutWave(HalfSpace side) {
        FieldTerms wave = new FieldTerms();
        double roundingPerM = 0;
        for (CutPanel panel : panels) {
            if (panel.cut.side() == side) {
                wave.add(panel.value);
                Complex offsetPerM = panel.cut.branchPointPerM().subtract(panel.integrands.sheet.originPerM());
                roundingPerM = Math.max(roundingPerM, panel.integrands.roundingPerM(offsetPerM));
            }
        }
        for (int term = 0; term < wave.errors.length; term++) {
            // The rounding of the phase that the whole wave shares.
            wave.errors[term] += roundingPerM * rangeM * wave.size(term);
        }
        return wave;
    }

    FieldTerms poleWaves() {
        return poleWaves;
    }

    private FieldTerms waves() {
        return cutWave(HalfSpace.UPPER)
                .add(cutWave(HalfSpace.LOWER))
                .add(poleWaves)
                .add(known);
    }

    /** The field, with all its errors. */
    FieldTerms total() {
        return waves().add(remainder);
    }

    int strips() {
        return strips;
    }

    /** What stands most in the way of a smaller error. */
    String obstacle() {
        FieldTerms field = waves();
        return norm.relativeError(field, remainder.errors) > norm.relativeError(field, field.errors)
                ? obstacle
                : "the waves of the cuts and the poles cancel too closely here to be summed";
    }
}
