package org.slabwave.solver.march.mesh;

import java.util.Arrays;
import org.apache.commons.math3.complex.Complex;
import org.slabwave.api.problem.LayerStack;
import org.slabwave.api.region.ComplexArray;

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

    public Projection(MeshColumn from, MeshColumn to) {
        this.from = from;
        this.to = to;
        fromCount = changedCount(from.mesh());
        toCount = changedCount(to.mesh());
    }

    private int changedCount(Mesh mesh) {
        if (!from.mesh().sharesLayoutWith(to.mesh())) {
            return mesh.count();
        }
        boolean isCliff = Math.abs(from.elevationM() - to.elevationM()) > LayerStack.INTERFACE_WIDTH_M;
        return isCliff ? mesh.realCount() : mesh.bandCount();
    }

    public void apply(Wave wave, Wave out) {
        copyUnchanged(wave.value, out.value);
        copyUnchanged(wave.derivative, out.derivative);
        int source = 0;
        int target = 0;
        while (source < fromCount && target < toCount) {
            double bottomM = Math.max(from.altitudeM(source), to.altitudeM(target));
            double topM = Math.min(from.altitudeM(source + 1), to.altitudeM(target + 1));
            if (topM > bottomM) {
                addOverlap(wave, source, out, target, bottomM, topM - bottomM);
            }
            if (from.altitudeM(source + 1) < to.altitudeM(target + 1)) {
                source++;
            } else {
                target++;
            }
        }
        for (int vertex = 1; vertex < toCount; vertex++) {
            join(out.value, vertex);
        }
        // The vertex between the old and the new keeps its value, and the top of the mesh is zero.
        out.value[Lobatto.TOP].set(toCount - 1, toCount < to.mesh().count() ? out.value[0].get(toCount) : Complex.ZERO);
    }

    private void copyUnchanged(ComplexArray[] rows, ComplexArray[] out) {
        int rest = from.mesh().count() - fromCount;
        for (int node = 0; node < Lobatto.NODES; node++) {
            Arrays.fill(out[node].re(), 0, toCount, 0);
            Arrays.fill(out[node].im(), 0, toCount, 0);
            System.arraycopy(rows[node].re(), fromCount, out[node].re(), toCount, rest);
            System.arraycopy(rows[node].im(), fromCount, out[node].im(), toCount, rest);
        }
    }

    private void addOverlap(Wave wave, int source, Wave out, int target, double bottomM, double lengthM) {
        Complex contrast =
                from.mesh().medium(source).a().divide(to.mesh().medium(target).a());
        for (int point = 0; point < Lobatto.NODES; point++) {
            double altitudeM = bottomM + lengthM * Lobatto.position(point);
            double inSource = (altitudeM - from.altitudeM(source)) / from.sizeM(source);
            double inTarget = (altitudeM - to.altitudeM(target)) / to.sizeM(target);
            Complex value = Wave.at(wave.value, source, inSource);
            Complex derivative = Wave.at(wave.derivative, source, inSource).multiply(contrast);
            double share = Lobatto.weight(point) * lengthM / to.sizeM(target);
            for (int node = 0; node < Lobatto.NODES; node++) {
                double weight = share * Lobatto.shape(node, inTarget) / Lobatto.weight(node);
                Wave.add(out.value, node, target, value.multiply(weight));
                Wave.add(out.derivative, node, target, derivative.multiply(weight));
            }
        }
    }

    /** Gives both sides of a vertex their mean, weighted by mass. */
    private void join(ComplexArray[] rows, int vertex) {
        Complex below = to.mass(Lobatto.TOP, vertex - 1);
        Complex above = to.mass(0, vertex);
        Complex mean = below.multiply(rows[Lobatto.TOP].get(vertex - 1))
                .add(above.multiply(rows[0].get(vertex)))
                .divide(below.add(above));
        rows[Lobatto.TOP].set(vertex - 1, mean);
        rows[0].set(vertex, mean);
    }
}
