package org.slabwave.solver.exact.sweep;

import org.slabwave.api.problem.Problem;
import org.slabwave.api.solver.FieldBlock;
import org.slabwave.api.solver.SolverContext;
import org.slabwave.solver.exact.integral.PointSolver;

/** The patches of one problem. Thread-safe. */
public final class Sweep {
    private final Rectangle root;
    private final CommonPhase commonPhase;
    private final int termCount;

    /** Solves and fits the patches, on the job's threads. */
    public Sweep(Problem problem, PointSolver solver, SolverContext context) {
        commonPhase = new CommonPhase(problem);
        root = new Planner(problem, solver, commonPhase, context).plan();
        termCount = solver.dipole().count();
    }

    /** An interpolator for one block, to be used by one thread. */
    public Interpolator interpolator(FieldBlock block) {
        return new Interpolator(root, commonPhase, termCount, block);
    }
}
