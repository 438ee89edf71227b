package org.slabwave.solver.wires;

import org.slabwave.api.antenna.AntennaSolver;
import org.slabwave.testkit.AntennaSolverContract;

class WireSolverContractTest extends AntennaSolverContract {
    @Override
    protected AntennaSolver solver() {
        return new WireSolver();
    }
}
