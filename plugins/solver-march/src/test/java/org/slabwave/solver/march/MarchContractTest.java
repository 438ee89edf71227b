package org.slabwave.solver.march;

import org.slabwave.api.solver.FieldSolver;
import org.slabwave.testkit.FieldSolverContract;

class MarchContractTest extends FieldSolverContract {
    @Override
    protected FieldSolver solver() {
        return new MarchSolver();
    }
}
