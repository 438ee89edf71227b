package org.slabwave.numerics.poles;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.complex.Complex;

/**
 * Finds poles by Newton's method in a {@link Sheet}'s σ, from many guesses at once. It may miss some, which
 * {@link PoleStrips} does not, but it is far quicker, and also finds those on the far side of the upper cut.
 */
public final class PoleSearch {
    // Relative to σ: the step of a finite difference, and the distance within which two poles are one.
    private static final double RESOLUTION = 1e-8;

    private static final double CONVERGED = 1e-10;
    private static final double LONGEST_STEP = 0.6;
    private static final int MOST_STEPS = 30;

    private PoleSearch() {}

    /**
     * Values of σ that lead to the weakly damped modes of the layers, for a stack under air. A layer with more than 256
     * modes gets guesses for its lowest, and for a sample of the rest.
     */
    public static List<Complex> guesses(Sheet sheet) {
        return PoleGuesses.of(sheet);
    }

    /**
     * The σ of the distinct poles that these values of σ lead to.
     *
     * @param checkCancelled called at each step, and may end the search by throwing
     */
    public static List<Complex> from(List<Complex> guesses, Sheet sheet, Runnable checkCancelled) {
        PoleFunction function = new PoleFunction(sheet, 2 * guesses.size(), checkCancelled);
        Sheet.Cut upper = sheet.cuts().get(0);
        List<Complex> poles = new ArrayList<>();
        List<Complex> moving = guesses;
        for (int steps = 0; steps < MOST_STEPS && !moving.isEmpty(); steps++) {
            function.waves.clear();
            for (Complex sigma : moving) {
                function.waves.add(upper, sigma);
                function.waves.add(upper, sigma.multiply(1 + RESOLUTION));
            }
            function.evaluate();
            List<Complex> stillMoving = new ArrayList<>();
            for (int n = 0; n < moving.size(); n++) {
                Complex step = function.secantZero(2 * n, 2 * n + 1).multiply(RESOLUTION);
                double length = step.abs();
                Complex next = moving.get(n)
                        .multiply(step.multiply(Math.min(1, LONGEST_STEP / length))
                                .add(1));
                if (length < CONVERGED) {
                    addIfNew(next, poles);
                } else if (Double.isFinite(length)) {
                    stillMoving.add(next);
                }
            }
            moving = stillMoving;
        }
        return List.copyOf(poles);
    }

    private static void addIfNew(Complex pole, List<Complex> poles) {
        double near = RESOLUTION * pole.abs();
        for (Complex known : poles) {
            if (Math.abs(known.getReal() - pole.getReal()) + Math.abs(known.getImaginary() - pole.getImaginary())
                    < near) {
                return;
            }
        }
        poles.add(pole);
    }
}
