package org.slabwave.solver.march;

import java.util.Arrays;
import java.util.List;
import org.slabwave.api.NumberText;
import org.slabwave.api.solver.Diagnostic;
import org.slabwave.api.solver.SolverContext;
import org.slabwave.solver.march.mesh.Resolution;
import org.slabwave.solver.march.profile.Profile;
import org.slabwave.solver.march.propagation.Samples;

/**
 * Chooses the resolution. It starts from the angles that the geometry asks for, and widens them until two marches in a row
 * agree at most receivers. The finer is the answer, and their difference is part of its error.
 */
final class Refinement {
    // Work is counted in elements of banded solves. This much takes a few hundredths of a second, so it is always
    // spent.
    private static final double FREE_WORK = 5e5;
    // No march is begun that would take more than this, some ten seconds.
    private static final double MOST_WORK = 1e8;
    private static final int MOST_ELEMENTS = 20_000;
    // Two marches must agree to 2% while the next is small. A dearer one is worth it only for a larger difference.
    private static final double CLOSEST_AGREEMENT = 0.02;
    private static final double SMALL_WORK = 1e6;
    private static final double LOOSEST_AGREEMENT = 0.3;
    // So narrow that no mesh has more than a few elements in the air.
    private static final int NARROWEST_LEVEL = 40;
    // Some receivers lie in nulls, where marches never agree.
    private static final double SHARE_THAT_MUST_AGREE = 0.9;
    private static final double ANGLE_MARGIN = 1.3;
    // In Fresnel angles √(wavelength/range): a narrower march does not form the direct wave.
    private static final double FRESNEL_ANGLES = 6;

    private final Marches marches;
    private final int firstPlace;
    private final Diagnostic.Builder history = Diagnostic.builder("Marches", Diagnostic.Shape.TABLE)
            .column("steepest wave", "°")
            .column("elements solved", "")
            .column("change at nine receivers in ten", "");
    private Resolution resolution;
    private List<Samples> samples;
    private double change = Double.NaN;

    Refinement(Marches marches, double tolerance, SolverContext context) {
        this.marches = marches;
        firstPlace = marches.places.firstAt(marches.places.rangesWithin(marches.answersFromM()));
        resolution = new Resolution(startingLevel() + 1, 0);
        samples = marches.run(marches.profile, resolution, false, done -> {});
        record();
        double share = 1;
        do {
            resolution = resolution.finer();
            // The number of marches is not known ahead, so each takes half of the progress that is left.
            double left = share;
            List<Samples> coarse = samples;
            samples =
                    marches.run(marches.profile, resolution, true, done -> context.progress(1 - left * (1 - done / 2)));
            change = addDifferences(coarse);
            share /= 2;
            record();
        } while (resolution.level() > Resolution.FINEST_LEVEL
                && isWorthRefining(tolerance)
                && isAffordable(resolution.finer()));
        if (!(change <= Math.max(tolerance, LOOSEST_AGREEMENT))) {
            context.warn("march: the two finest marches differ by " + NumberText.of(100 * LOOSEST_AGREEMENT)
                    + "% or more at over a tenth of the receivers; see the error of each");
        }
    }

    private boolean isWorthRefining(double tolerance) {
        double agreement = CLOSEST_AGREEMENT * Math.sqrt(Math.max(1, marches.work(resolution.finer()) / SMALL_WORK));
        return !(change <= Math.max(tolerance, agreement));
    }

    /** The level of the second march. */
    private int startingLevel() {
        Profile profile = marches.profile;
        double[] sines = new double[marches.places.count() - firstPlace];
        Arrays.setAll(sines, n -> marches.routeSines[firstPlace + n]);
        double topM = Math.max(
                profile.highestM() + marches.highestAntennaM,
                profile.atmosphere().topM());
        double sine = ANGLE_MARGIN * (percentile(sines) + profile.atmosphere().bendingSine(profile.lowestM(), topM))
                + FRESNEL_ANGLES * Math.sqrt(2 * Math.PI / (profile.wavenumberPerM() * profile.lengthM()));
        int level = Resolution.levelFor(sine);
        while (level > 0 && marches.work(new Resolution(level - 1, 1)) <= FREE_WORK) {
            level--;
        }
        while (!isAffordable(new Resolution(level, 1)) && level < NARROWEST_LEVEL) {
            level++;
        }
        return level;
    }

    private boolean isAffordable(Resolution next) {
        return marches.layout(marches.channels.get(0).polarisation(), next).capacity() <= MOST_ELEMENTS
                && marches.work(next) <= MOST_WORK;
    }

    private double addDifferences(List<Samples> coarse) {
        double[] changes = new double[marches.places.count() - firstPlace];
        for (int channel = 0; channel < samples.size(); channel++) {
            for (int n = 0; n < changes.length; n++) {
                changes[n] =
                        Math.max(changes[n], samples.get(channel).addDifference(coarse.get(channel), firstPlace + n));
            }
        }
        return percentile(changes);
    }

    private static double percentile(double[] values) {
        Arrays.sort(values);
        return values.length == 0 ? 0 : values[(int) (SHARE_THAT_MUST_AGREE * values.length)];
    }

    private void record() {
        history.row(Math.toDegrees(Math.asin(resolution.carriedSine())), marches.work(resolution), change);
    }

    Resolution resolution() {
        return resolution;
    }

    List<Samples> samples() {
        return samples;
    }

    Diagnostic history() {
        return history.build();
    }
}
