package org.slabwave.solver.wires;

import org.osgi.service.component.annotations.Component;
import org.slabwave.api.Acceptance;
import org.slabwave.api.NumberText;
import org.slabwave.api.antenna.Antenna;
import org.slabwave.api.antenna.AntennaSolution;
import org.slabwave.api.antenna.AntennaSolver;
import org.slabwave.api.problem.LayerStack;
import org.slabwave.api.solver.SolverContext;
import org.slabwave.numerics.spectrum.LayeredSpectra;
import org.slabwave.solver.wires.geometry.Branch;
import org.slabwave.solver.wires.geometry.FirstMesh;
import org.slabwave.solver.wires.geometry.Structure;
import org.slabwave.solver.wires.geometry.Unsolvable;
import org.slabwave.solver.wires.green.Green;

/** The currents on thin wires in any stack of uniaxial layers, by Galerkin's method on a mesh that it refines itself. */
@Component(service = AntennaSolver.class)
public final class WireSolver implements AntennaSolver {
    /** The relative error in the impedance at which refinement stops, and above which the user is warned. */
    private static final double GOAL = 0.006;

    private static final double UNSETTLED = 0.03;

    /** The share of the heap that the matrix may have. */
    private static final double HEAP_SHARE = 0.6;

    /** The most gaps with a feed, a line or a network, plus lines. Their equations are solved by a slower method. */
    private static final int MOST_PORTS = 500;

    private final double goal;

    /** For the host. */
    public WireSolver() {
        this(GOAL);
    }

    WireSolver(double goal) {
        this.goal = goal;
    }

    @Override
    public String name() {
        return "wires";
    }

    @Override
    public String description() {
        return "Thin wires above, in and through any layers, by the method of moments";
    }

    @Override
    public int ranking() {
        return 100;
    }

    @Override
    public Acceptance accepts(Antenna antenna, LayerStack stack, SolverContext context) {
        try {
            Structure structure = structure(antenna, stack);
            FirstMesh.of(structure, mostUnknowns());
            Acceptance answer = LayeredSpectra.accepts(stack, stack.coverHeightM());
            for (Branch branch : structure.branches()) {
                answer = answer.and(
                        () -> context.regionAccepts(stack, branch.axis().at(0.5).zM()));
            }
            if (answer.isAccepted()) {
                Green.checkSize(structure, context);
            }
            return answer;
        } catch (Unsolvable refusal) {
            return Acceptance.decline(refusal.reason());
        }
    }

    @Override
    public AntennaSolution solve(Antenna antenna, LayerStack stack, SolverContext context) {
        try {
            Structure structure = structure(antenna, stack);
            structure.warnings().forEach(context::warn);
            AdaptiveMesh result = AdaptiveMesh.of(structure, goal, mostUnknowns(), context);
            if (result.error() > UNSETTLED) {
                context.warn("the antenna's impedance has not settled to within " + NumberText.of(100 * UNSETTLED)
                        + "%: see its error");
            }
            return Sampling.solution(structure, result);
        } catch (Unsolvable refusal) {
            // An exception of this bundle's own class would keep the bundle alive in the caller's hands.
            throw new IllegalArgumentException(refusal.reason());
        }
    }

    private static Structure structure(Antenna antenna, LayerStack stack) {
        if (antenna.wires().size() > FirstMesh.MOST_UNKNOWNS) {
            throw new Unsolvable("takes at most " + NumberText.count(FirstMesh.MOST_UNKNOWNS, "wire") + ", not "
                    + NumberText.count(antenna.wires().size()));
        }
        Structure structure = new Structure(antenna, stack, FirstMesh.MOST_UNKNOWNS);
        if (structure.ports().size() + antenna.lines().size() > MOST_PORTS) {
            throw new Unsolvable("takes at most " + MOST_PORTS + " lines and gaps with a feed, a line or a network");
        }
        return structure;
    }

    private static int mostUnknowns() {
        return (int) Math.min(
                FirstMesh.MOST_UNKNOWNS,
                Math.sqrt(HEAP_SHARE * Runtime.getRuntime().maxMemory() / Double.BYTES));
    }
}
