package org.slabwave.solver.wires;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.slabwave.api.solver.SolverContext;
import org.slabwave.solver.wires.equations.Blocks;
import org.slabwave.solver.wires.equations.Residual;
import org.slabwave.solver.wires.equations.SolvedCurrents;
import org.slabwave.solver.wires.geometry.Element;
import org.slabwave.solver.wires.geometry.FirstMesh;
import org.slabwave.solver.wires.geometry.Structure;
import org.slabwave.solver.wires.green.Green;

/** Solves, and refines the elements with the largest errors, until the impedance has settled. */
record AdaptiveMesh(SolvedCurrents currents, double error) {
    private static final int MOST_MESHES = 8;

    /** Another mesh costs seconds from about this many unknowns, so the goal is eased in proportion, up to a limit. */
    private static final double COSTLY_UNKNOWNS = 500;

    private static final double MOST_EASING = 4;

    /** The elements that are left as they are hold at most this share of the goal. */
    private static final double LEFT_ALONE = 0.4;

    static AdaptiveMesh of(Structure structure, double goal, int mostUnknowns, SolverContext context) {
        List<Element> mesh = FirstMesh.of(structure, mostUnknowns);
        Blocks blocks = new Blocks(new Green(structure, context), structure.stack());
        for (int meshes = 1; ; meshes++) {
            SolvedCurrents currents = new SolvedCurrents(structure, mesh, blocks, context);
            Residual residual = new Residual(currents, blocks, structure.stack().wavenumberPerM(), context);
            double easing = Math.max(1, Math.min(MOST_EASING, FirstMesh.unknowns(structure, mesh) / COSTLY_UNKNOWNS));
            double allowed = Math.max(goal * easing - residual.floor(), residual.floor());
            double error =
                    IntStream.range(0, mesh.size()).mapToDouble(residual::error).sum();
            List<Element> finer = refined(mesh, residual, allowed);
            if (finer.isEmpty() || meshes == MOST_MESHES || FirstMesh.unknowns(structure, finer) > mostUnknowns) {
                return new AdaptiveMesh(currents, error + residual.floor());
            }
            mesh = finer;
        }
    }

    /** The next mesh, or none if what refining can remove is already within what is allowed. */
    private static List<Element> refined(List<Element> mesh, Residual residual, double allowed) {
        double[] errors = IntStream.range(0, mesh.size())
                .mapToDouble(n -> mesh.get(n).canBeRefined() ? residual.error(n) : 0)
                .toArray();
        List<Integer> rising = IntStream.range(0, mesh.size())
                .boxed()
                .sorted(Comparator.comparingDouble(n -> errors[n]))
                .toList();
        double sum = 0;
        double threshold = Double.POSITIVE_INFINITY;
        for (int element : rising) {
            sum += errors[element];
            if (sum > LEFT_ALONE * allowed) {
                threshold = Math.min(threshold, errors[element]);
            }
        }
        List<Element> finer = new ArrayList<>();
        for (int n = 0; n < mesh.size() && sum > allowed; n++) {
            // The margin keeps the mesh of a symmetric antenna symmetric, in spite of rounding.
            boolean isMarked = errors[n] >= threshold * (1 - 1e-3);
            finer.addAll(isMarked ? mesh.get(n).refined(residual.degreesWanted(n)) : List.of(mesh.get(n)));
        }
        return finer;
    }
}
