package org.slabwave.composer.internal.problem;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.complex.Complex;
import org.slabwave.api.medium.MediumConstants;
import org.slabwave.api.problem.LayerStack;
import org.slabwave.api.problem.Problem;

/** Finds a medium that makes a problem unsolvable. Regions see only its constants, so their reasons cannot name it. */
final class UnusableMedia {
    private static final double HEIGHT_IN_AIR_M = 1;

    private UnusableMedia() {}

    /** The cause and what to do about it. Neither holds a number, so that a sweep is refused once. */
    static Optional<String> find(ProblemTask task, Problem problem) {
        List<String> faults = new ArrayList<>();
        double heightM = problem.source().heightM();
        task.problemWith(spec -> frequencyHz -> {
            MediumConstants constants =
                    task.job().media().get(spec, task.report().remarks()).at(frequencyHz);
            fault(constants)
                    .filter(fault -> isDeclinedByEveryRegion(task, constants, frequencyHz))
                    .ifPresent(fault -> faults.add("the medium '" + spec.model() + "' " + fault));
            return constants;
        });
        if (problem.stack().mediumAt(heightM).isPerfectConductor()) {
            faults.add("the source lies inside a perfect conductor, where there is no field."
                    + " Raise it, or give the ground a finite conductivity");
        }
        return faults.stream().findFirst();
    }

    private static Optional<String> fault(MediumConstants medium) {
        if (medium.isPerfectConductor()) {
            return Optional.empty();
        }
        Complex horizontal = medium.horizontalPermittivity();
        Complex vertical = medium.verticalPermittivity();
        if (horizontal.getImaginary() > 0 || vertical.getImaginary() > 0) {
            return Optional.of("is active: it has gain (a negative conductivity), and every region needs passive media."
                    + " Check the sign in its model: with the time factor e^(+iωt), loss makes the imaginary part of"
                    + " a permittivity negative");
        }
        if (horizontal.getReal() <= 0 || vertical.getReal() <= 0) {
            return Optional.of("has a real permittivity of zero or less, and every region needs a real"
                    + " permittivity above zero. Check its arguments and the frequency, or install a region for it");
        }
        return Optional.empty();
    }

    private static boolean isDeclinedByEveryRegion(ProblemTask task, MediumConstants medium, double frequencyHz) {
        LayerStack bare = LayerStack.builder(frequencyHz).on(medium);
        return !task.job().services().regions().isEmpty()
                && !Alternatives.anyRegionAccepts(task, bare, HEIGHT_IN_AIR_M);
    }
}
