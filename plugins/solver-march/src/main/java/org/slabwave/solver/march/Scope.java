package org.slabwave.solver.march;

import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.slabwave.api.Acceptance;
import org.slabwave.api.NumberText;
import org.slabwave.api.antenna.CurrentElement;
import org.slabwave.api.medium.MediumConstants;
import org.slabwave.api.problem.Feature;
import org.slabwave.api.problem.LayerStack;
import org.slabwave.api.problem.PathSection;
import org.slabwave.api.problem.Problem;
import org.slabwave.api.region.Polarisation;
import org.slabwave.solver.march.profile.Coefficients;
import org.slabwave.solver.march.profile.GroundImpedance;
import org.slabwave.solver.march.propagation.Launch;
import org.slabwave.solver.march.propagation.Places;

/** The problems that the march takes. */
final class Scope {
    // Longer waves need no march through the cover, and an integral equation along the ground serves them better.
    private static final double LOWEST_FREQUENCY_HZ = 1e6;
    private static final double HIGHEST_FREQUENCY_HZ = 6e9;
    // Two marches keep 64 bytes for each place and channel.
    private static final long MOST_SAMPLES = 6_000_000;
    private static final double MOST_WAVELENGTHS = 2e7;
    private static final double MOST_HEIGHT_WAVELENGTHS = 1e6;
    private static final double MOST_COVER_RAD = 10_000;
    // The mesh spends little on what lies deeper than this in a lossy layer.
    private static final double DEEPEST_NP = 50;
    // A ground whose Δ changes faster than this with the squared sine of elevation has no useful impedance.
    private static final double MOST_ANGLE_SENSITIVITY = 1;

    private static final int MOST_ANTENNA_WAVELENGTHS = 20;

    private Scope() {}

    static Acceptance accepts(Problem problem) {
        return accepts(problem, problem.source().heightM())
                .and(() -> fitsInMemory(problem, Launch.of(problem.source(), problem.stack())));
    }

    /** Buried currents are referred to the surface. */
    static Acceptance accepts(Problem problem, List<CurrentElement> currents) {
        double topM = currents.stream()
                .mapToDouble(current -> current.position().zM())
                .reduce(0, Math::max);
        double wavelengthM = 2 * Math.PI / problem.stack().wavenumberPerM();
        return accepts(problem, topM)
                .and(
                        Launch.farthestM(currents) <= MOST_ANTENNA_WAVELENGTHS * wavelengthM,
                        "needs an antenna within " + MOST_ANTENNA_WAVELENGTHS + " wavelengths of the z axis")
                .and(() -> fitsInMemory(problem, Launch.of(currents, problem.stack())));
    }

    private static Acceptance accepts(Problem problem, double sourceHeightM) {
        double wavelengthM = 2 * Math.PI / problem.stack().wavenumberPerM();
        double highestM = Math.max(sourceHeightM, problem.receivers().heightsM().max());
        double lowestM = Math.min(sourceHeightM, problem.receivers().heightsM().min());
        return problem.acceptIfLimitedTo(
                        Feature.CURVED_EARTH, Feature.PATH, Feature.TERRAIN, Feature.REFRACTIVITY_PROFILE)
                .and(
                        problem.frequencyHz() >= LOWEST_FREQUENCY_HZ && problem.frequencyHz() <= HIGHEST_FREQUENCY_HZ,
                        "needs a frequency from 1 MHz to 6 GHz")
                .and(
                        lowestM >= -LayerStack.INTERFACE_WIDTH_M,
                        "needs the source and all receivers above the ground surface")
                .and(
                        problem.receivers().maxRangeM() <= MOST_WAVELENGTHS * wavelengthM
                                && highestM <= MOST_HEIGHT_WAVELENGTHS * wavelengthM,
                        "the path is too long, or an antenna too high, for this frequency")
                .and(() -> Stream.concat(
                                Stream.of(problem.stack()),
                                problem.path().stream().map(PathSection::stack))
                        .distinct()
                        .map(Scope::accepts)
                        .filter(answer -> !answer.isAccepted())
                        .findFirst()
                        .orElse(Acceptance.accept()));
    }

    private static Acceptance fitsInMemory(Problem problem, Launch launch) {
        if (launch.channels().isEmpty()) {
            return Acceptance.decline("the source launches no wave along the ground");
        }
        long mostPlaces = MOST_SAMPLES / launch.channels().size();
        return Places.mostAmong(problem.receivers()) <= mostPlaces
                ? Acceptance.accept()
                : Acceptance.decline("takes " + NumberText.count(mostPlaces)
                        + " pairs of range and height for this source: use fewer, or a grid of range and azimuth");
    }

    private static Acceptance accepts(LayerStack stack) {
        return Acceptance.require(stack.above().equals(MediumConstants.AIR), "needs air above the layers")
                .and(stack.media().stream().allMatch(Scope::isPassive), "needs media with ε′ above zero and no gain")
                .and(() -> Acceptance.require(
                        coverRad(stack) <= MOST_COVER_RAD, "the cover is too many wavelengths thick"))
                .and(() -> Acceptance.require(
                        Stream.of(Polarisation.values())
                                .allMatch(each ->
                                        GroundImpedance.angleSensitivity(stack, each) <= MOST_ANGLE_SENSITIVITY),
                        "the ground is too like air, or too resonant, to be taken as an impedance: give its top layers"
                                + " as cover"));
    }

    private static boolean isPassive(MediumConstants medium) {
        return medium.isPerfectConductor()
                || Stream.of(medium.horizontalPermittivity(), medium.verticalPermittivity())
                        .allMatch(permittivity -> permittivity.getReal() > 0 && permittivity.getImaginary() <= 0);
    }

    private static double coverRad(LayerStack stack) {
        double phaseRad = 0;
        for (int layer = stack.layerAt(0); layer > 0; layer--) {
            for (Polarisation polarisation : Polarisation.values()) {
                Complex rate =
                        Coefficients.of(stack.medium(layer), polarisation).verticalRate(1);
                double thicknessRad = stack.wavenumberPerM() * stack.thicknessM(layer);
                phaseRad += rate.abs() * Math.min(thicknessRad, DEEPEST_NP / Math.abs(rate.getReal())) / 2;
            }
        }
        return phaseRad;
    }
}
