package org.slabwave.solver.groundwave;

import java.util.List;
import java.util.function.Function;
import org.apache.commons.math3.complex.Complex;
import org.slabwave.api.Acceptance;
import org.slabwave.api.Vacuum;
import org.slabwave.api.medium.MediumConstants;
import org.slabwave.api.problem.LayerStack;
import org.slabwave.api.problem.PathSection;
import org.slabwave.api.problem.Problem;

/** What the solvers here share. Each writes a vertical electric dipole's field as Ez = E0·W·G(h)·G(z), and finds W in its own way. */
public final class GroundWave {
    private GroundWave() {}

    /** Whether the source is a vertical electric dipole, with air above every stack of the problem. */
    public static Acceptance accepts(Problem problem) {
        return Acceptance.require(problem.source().isVerticalElectric(), "needs a vertical electric dipole")
                .and(isUnderAir(problem), "needs air above the layers");
    }

    /** Whether air lies above every stack of the problem. */
    public static boolean isUnderAir(Problem problem) {
        return problem.stack().above().equals(MediumConstants.AIR)
                && problem.path().stream()
                        .allMatch(section -> section.stack().above().equals(MediumConstants.AIR));
    }

    /** The sections of a problem; a uniform problem has one, which never ends. */
    public static List<PathSection> sections(Problem problem) {
        return problem.path().isEmpty() ? List.of(PathSection.of(Double.MAX_VALUE, problem.stack())) : problem.path();
    }

    /** Puts a test to each distinct stack, from the source outwards, and answers with the first refusal. */
    public static Acceptance acceptsEveryStack(Problem problem, Function<LayerStack, Acceptance> test) {
        return sections(problem).stream()
                .map(PathSection::stack)
                .distinct()
                .map(test)
                .filter(answer -> !answer.isAccepted())
                .findFirst()
                .orElse(Acceptance.accept());
    }

    /** E0 = −iωμ0 Il e<sup>−ikρ</sup>/(2πρ): the Ez, in V/m, that the source would give along flat, perfect ground. */
    public static Complex referenceField(Problem problem, double rangeM) {
        double wavenumberPerM = problem.stack().wavenumberPerM();
        double upwardMoment =
                problem.source().moment() * problem.source().direction().z();
        double amplitude = wavenumberPerM * Vacuum.IMPEDANCE_OHM * upwardMoment / (2 * Math.PI * rangeM);
        double phase = wavenumberPerM * rangeM;
        return new Complex(-amplitude * Math.sin(phase), -amplitude * Math.cos(phase));
    }
}
