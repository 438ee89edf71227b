package org.slabwave.solver.groundwave.path;

import java.util.ArrayList;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.slabwave.api.Acceptance;
import org.slabwave.api.NumberText;
import org.slabwave.api.problem.Feature;
import org.slabwave.api.problem.Problem;
import org.slabwave.api.problem.Terrain;
import org.slabwave.api.solver.FieldSolver;
import org.slabwave.api.solver.Solution;
import org.slabwave.api.solver.SolverContext;
import org.slabwave.solver.groundwave.GroundWave;
import org.slabwave.solver.groundwave.path.equation.MeshRefinement;
import org.slabwave.solver.groundwave.path.error.ApproximationError;
import org.slabwave.solver.groundwave.path.error.ValidityWarnings;
import org.slabwave.solver.groundwave.path.profile.SurfaceProfile;

/**
 * Ez of a vertical electric dipole along a path of sections and over terrain, on a flat or a curved earth, from Hufford's
 * integral equation as Hill (1982) applies it to covered ground. It assumes gentle slopes, low angles and no backscatter.
 */
@Component(service = FieldSolver.class)
public final class PathSolver implements FieldSolver {
    /** A steeper slope would need a great many panels, and the method would be wrong there anyway. */
    private static final double CLIFF_SLOPE = 100;

    private final int mostNodes;

    /** Makes the solver. */
    public PathSolver() {
        this(MeshRefinement.MOST_NODES);
    }

    PathSolver(int mostNodes) {
        this.mostNodes = mostNodes;
    }

    @Override
    public String name() {
        return "path";
    }

    @Override
    public String description() {
        return "Hufford's integral equation, for paths of sections and for terrain";
    }

    @Override
    public int ranking() {
        return 80;
    }

    @Override
    public Acceptance accepts(Problem problem, SolverContext context) {
        return problem.acceptIfLimitedTo(Feature.CURVED_EARTH, Feature.PATH, Feature.TERRAIN)
                .and(() -> GroundWave.accepts(problem))
                .and(() -> problem.terrain()
                        .map(terrain ->
                                acceptsSlopes(terrain, problem.receivers().maxRangeM()))
                        .orElse(Acceptance.accept()))
                .and(() -> GroundWave.acceptsEveryStack(
                        problem,
                        stack -> context.regionAccepts(stack, SurfaceProfile.spectrumHeightM(problem, stack))));
    }

    private static Acceptance acceptsSlopes(Terrain terrain, double rangeM) {
        for (int point = 1; point < terrain.size() && terrain.distanceM(point - 1) < rangeM; point++) {
            double fromM = terrain.distanceM(point - 1);
            if (Math.abs(terrain.elevationM(point) - terrain.elevationM(point - 1))
                    > CLIFF_SLOPE * (terrain.distanceM(point) - fromM)) {
                return Acceptance.decline("the terrain has a cliff at " + NumberText.length(fromM)
                        + ", steeper than 100 in 1, and needs gentle slopes");
            }
        }
        return Acceptance.accept();
    }

    @Override
    public Solution solve(Problem problem, SolverContext context) {
        return ExactStart.of(problem, each -> solveEquation(each, context), context);
    }

    private Solution solveEquation(Problem problem, SolverContext context) {
        List<SurfaceProfile> profiles = SurfaceProfile.of(problem, context);
        double allSegments =
                profiles.stream().mapToInt(profile -> profile.segments().size()).sum();
        List<PathSolution.SolvedProfile> solved = new ArrayList<>();
        int segmentsDone = 0;
        for (SurfaceProfile profile : profiles) {
            int before = segmentsDone;
            int own = profile.segments().size();
            MeshRefinement refinement = MeshRefinement.of(
                    profile,
                    problem,
                    mostNodes,
                    context,
                    done -> context.progress((before + done * own) / allSegments));
            ApproximationError approximation =
                    new ApproximationError(refinement.fine(), problem.source().heightM());
            ValidityWarnings.warn(problem, profile, context);
            warnIfNotConverged(refinement, MeshRefinement.target(problem.tolerance()), context);
            solved.add(new PathSolution.SolvedProfile(refinement, approximation));
            segmentsDone += own;
        }
        context.progress(1);
        return new PathSolution(problem, solved);
    }

    private static void warnIfNotConverged(MeshRefinement refinement, double target, SolverContext context) {
        if (!(refinement.change() <= target)) {
            context.warn("path: the mesh did not converge: the last two solutions differ by up to "
                    + NumberText.of(refinement.change(), 2) + ", and the target is " + NumberText.of(target, 2));
        }
    }
}
