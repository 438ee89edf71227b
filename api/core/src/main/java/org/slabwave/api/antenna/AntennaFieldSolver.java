package org.slabwave.api.antenna;

import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;
import org.slabwave.api.Acceptance;
import org.slabwave.api.problem.Problem;
import org.slabwave.api.solver.FieldSolver;
import org.slabwave.api.solver.Solution;
import org.slabwave.api.solver.SolverContext;

/**
 * A field solver that takes all of an antenna's currents at once. Any other solver is given them dipole by dipole. It is
 * published as a {@link FieldSolver}.
 *
 * <p>In both methods the currents take the place of {@link Problem#source()}, which must be ignored. The same holds for
 * every sub-problem that is passed to their context: its source is the antenna. The host adds the currents' own error.
 */
@ConsumerType
public interface AntennaFieldSolver extends FieldSolver {
    /** As {@link #accepts(Problem, SolverContext)}, for the field of these currents. */
    Acceptance accepts(Problem problem, List<CurrentElement> currents, SolverContext context);

    /** As {@link #solve(Problem, SolverContext)}, for the field of these currents. */
    Solution solve(Problem problem, List<CurrentElement> currents, SolverContext context);
}
