package org.slabwave.solver.groundwave.millington;

import org.slabwave.api.solver.FieldSolver;
import org.slabwave.testkit.FieldSolverContract;

class P368ContractTest extends FieldSolverContract {
    @Override
    protected FieldSolver solver() {
        return new P368Solver();
    }
}
