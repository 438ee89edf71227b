package org.slabwave.solver.march.mesh;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.slabwave.api.problem.LayerStack;
import org.slabwave.numerics.array.ComplexArrays;

/**
 * Carries a wave across the edge of a cover, a cliff or a change of resolution, from one mesh to the next. It keeps the moments of u and of
 * a ∂u/∂x, which are the fields along the edge. The wave is lost where it meets a cliff, and is zero below one that falls.
 */
public final class Projection {
    private final MeshColumn from;
    private final MeshColumn to;
    // The elements, from the ground up, in which the meshes differ.
    private final int fromCount;
    private final int toCount;
    private final List<Overlap> overlaps = new ArrayList<>();

    private Projection(MeshColumn from, MeshColumn to) {
        this.from = from;
        this.to = to;
        fromCount = changedCount(from.mesh());
        toCount = changedCount(to.mesh());
        findOverlaps();
    }

    private int changedCount(Mesh mesh) {
        if (!from.mesh().sharesLayoutWith(to.mesh())) {
            return mesh.count();
        }
        boolean isCliff = Math.abs(from.elevationM() - to.elevationM()) > LayerStack.INTERFACE_WIDTH_M;
        return isCliff ? mesh.movingCount() : mesh.bandCount();
    }

    /**
     * The projections to apply in turn. A mesh in the complex plane is read off its own line at a cliff, so it crosses a tall one
     * in many equal shifts.
     */
    public static List<Projection> between(MeshColumn from, MeshColumn to) {
        double cliffM = to.elevationM() - from.elevationM();
        int shifts =
                cliffM == 0 ? 1 : (int) Math.ceil(Math.abs(cliffM) / from.mesh().mostShiftM());
        if (shifts <= 1) {
            return List.of(new Projection(from, to));
        }
        MeshColumn second = new MeshColumn(from.mesh(), from.elevationM() + cliffM / shifts);
        MeshColumn lastButOne = new MeshColumn(from.mesh(), to.elevationM() - cliffM / shifts);
        List<Projection> all = new ArrayList<>(Collections.nCopies(shifts - 1, new Projection(from, second)));
        all.add(new Projection(lastButOne, to));
        return all;
    }

    private void findOverlaps() {
        int source = 0;
        int target = 0;
        while (source < fromCount && target < toCount) {
            double bottomM = Math.max(from.altitudeM(source), to.altitudeM(target));
            double topM = Math.min(from.altitudeM(source + 1), to.altitudeM(target + 1));
            if (topM > bottomM) {
                overlaps.add(new Overlap(from, source, to, target, bottomM, topM - bottomM));
            }
            if (from.altitudeM(source + 1) < to.altitudeM(target + 1)) {
                source++;
            } else {
                target++;
            }
        }
    }

    public void apply(Wave wave, Wave out) {
        copyUnchanged(wave.value, out.value);
        copyUnchanged(wave.derivative, out.derivative);
        overlaps.forEach(overlap -> overlap.add(wave, out));
        for (int vertex = 1; vertex < toCount; vertex++) {
            join(out.value, vertex);
        }
        // The vertex between the old and the new keeps its value, and the top of the mesh is zero.
        out.value.set(Lobatto.TOP, toCount - 1, toCount < to.mesh().count() ? out.value.get(0, toCount) : Complex.ZERO);
    }

    private void copyUnchanged(NodeValues values, NodeValues out) {
        int rest = from.mesh().count() - fromCount;
        for (int node = 0; node < Lobatto.NODES; node++) {
            ComplexArrays.fill(0, 0, out.rows[node], toCount);
            System.arraycopy(values.rows[node].re(), fromCount, out.rows[node].re(), toCount, rest);
            System.arraycopy(values.rows[node].im(), fromCount, out.rows[node].im(), toCount, rest);
        }
    }

    /** Gives both sides of a vertex their mean, weighted by mass. */
    private void join(NodeValues values, int vertex) {
        Complex below = to.mass(Lobatto.TOP, vertex - 1);
        Complex above = to.mass(0, vertex);
        Complex mean = below.multiply(values.get(Lobatto.TOP, vertex - 1))
                .add(above.multiply(values.get(0, vertex)))
                .divide(below.add(above));
        values.set(Lobatto.TOP, vertex - 1, mean);
        values.set(0, vertex, mean);
    }
}
