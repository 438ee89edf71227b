package org.slabwave.solver.wires.green;

import java.util.List;
import org.slabwave.solver.wires.geometry.Branch;

/** The branches that lie in one layer. */
record LayerWires(List<Branch> branches, TableExtent extent) {}
