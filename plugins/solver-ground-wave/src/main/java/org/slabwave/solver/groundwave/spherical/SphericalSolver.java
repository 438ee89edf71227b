package org.slabwave.solver.groundwave.spherical;

import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.slabwave.api.Acceptance;
import org.slabwave.api.problem.Earth;
import org.slabwave.api.problem.Feature;
import org.slabwave.api.problem.Problem;
import org.slabwave.api.solver.FieldSolver;
import org.slabwave.api.solver.Solution;
import org.slabwave.api.solver.SolverContext;
import org.slabwave.solver.groundwave.GroundWave;
import org.slabwave.solver.groundwave.fock.Attenuation;
import org.slabwave.solver.groundwave.smooth.SmoothEarth;

/** E and H of any dipole over a sphere: the exact flat field close in, and the residue series far out. */
@Component(service = FieldSolver.class)
public final class SphericalSolver implements FieldSolver {
    @Override
    public String name() {
        return "spherical";
    }

    @Override
    public String description() {
        return "The ground wave of any dipole round a smooth, curved earth";
    }

    @Override
    public int ranking() {
        return 90;
    }

    @Override
    public Acceptance accepts(Problem problem, SolverContext context) {
        return problem.acceptIfLimitedTo(Feature.CURVED_EARTH)
                .and(!problem.earth().isFlat(), "needs a curved earth")
                .and(GroundWave.isUnderAir(problem), "needs air above the layers")
                .and(() ->
                        context.regionAccepts(problem.stack(), problem.source().heightM()))
                .and(() -> SmoothEarth.accepts(
                        problem.stack(),
                        DipoleWaves.polarisations(problem.source()),
                        Attenuation.HIGHEST_Y,
                        problem,
                        context))
                .and(() -> acceptsFlatPart(problem, context));
    }

    private static Acceptance acceptsFlatPart(Problem problem, SolverContext context) {
        Acceptance flat =
                context.solverAccepts(problem.toBuilder().earth(Earth.FLAT).build());
        return flat.isAccepted()
                ? flat
                : Acceptance.decline("needs a solver for the flat earth (" + flat.reason() + ")");
    }

    @Override
    public Solution solve(Problem problem, SolverContext context) {
        return new SphericalSolution(problem, context);
    }

    @Override
    public Optional<String> caution(Problem problem, SolverContext context) {
        return CurvatureCaution.about(problem, context);
    }
}
