package org.slabwave.solver.march;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.slabwave.api.Acceptance;
import org.slabwave.api.antenna.AntennaFieldSolver;
import org.slabwave.api.antenna.CurrentElement;
import org.slabwave.api.problem.Problem;
import org.slabwave.api.solver.FieldSolver;
import org.slabwave.api.solver.Solution;
import org.slabwave.api.solver.SolverContext;
import org.slabwave.solver.march.profile.Profile;
import org.slabwave.solver.march.propagation.Launch;

/** E and H of any dipole or antenna along a path of sections, over terrain and through ducts, by a march through the real layers. */
@Component(service = FieldSolver.class)
public final class MarchSolver implements AntennaFieldSolver {
    private static final double HIGHEST_SMOOTH_FREQUENCY_HZ = 2e9;

    @Override
    public String name() {
        return "march";
    }

    @Override
    public String description() {
        return "A march through the real layers, for paths, terrain and ducts in both polarisations";
    }

    @Override
    public int ranking() {
        return 85;
    }

    @Override
    public Acceptance accepts(Problem problem, SolverContext context) {
        return Scope.accepts(problem)
                .and(() ->
                        context.regionAccepts(problem.stack(), problem.source().heightM()));
    }

    @Override
    public Acceptance accepts(Problem problem, List<CurrentElement> currents, SolverContext context) {
        return Scope.accepts(problem, currents);
    }

    @Override
    public Solution solve(Problem problem, SolverContext context) {
        return solve(problem, Launch.of(problem.source(), problem.stack()), context);
    }

    @Override
    public Solution solve(Problem problem, List<CurrentElement> currents, SolverContext context) {
        return solve(problem, Launch.of(currents, problem.stack()), context);
    }

    private static Solution solve(Problem problem, Launch launch, SolverContext context) {
        Profile profile = Profile.of(problem);
        Problem unchanged = UniformField.unchanged(problem);
        boolean joinsExact =
                canChange(problem) && context.solverAccepts(unchanged).isAccepted();
        if (joinsExact && profile.firstChangeM() == profile.lengthM()) {
            return context.solve(unchanged);
        }
        if (problem.frequencyHz() > HIGHEST_SMOOTH_FREQUENCY_HZ) {
            context.warn("march: above 2 GHz, rough ground, single trees and the air's gases matter, and are left out");
        }
        return new MarchSolution(problem, new Marches(problem, launch, profile, joinsExact, context), context);
    }

    /** A problem that cannot change is marched throughout, as a check of the march, and is passed to no other solver. */
    private static boolean canChange(Problem problem) {
        return !problem.path().isEmpty()
                || problem.terrain().isPresent()
                || problem.earth().refractivityProfile().isPresent();
    }
}
