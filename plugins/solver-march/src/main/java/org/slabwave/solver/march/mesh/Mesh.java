package org.slabwave.solver.march.mesh;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.slabwave.api.problem.LayerStack;
import org.slabwave.solver.march.profile.Coefficients;

/** The elements over one stack of layers, numbered upwards, for ground at any elevation. Vertex n is under element n. */
public final class Mesh {
    private final UpperZone upper;
    private final Complex groundImpedance;
    private final Coefficients[] bandMedia;
    private final double[] bandVerticesM;

    Mesh(List<MeshLayout.Cell> band, UpperZone upper, Complex groundImpedance) {
        this.groundImpedance = groundImpedance;
        this.upper = upper;
        bandMedia = band.stream().map(MeshLayout.Cell::medium).toArray(Coefficients[]::new);
        bandVerticesM = new double[band.size() + 1];
        Arrays.setAll(
                bandVerticesM, vertex -> vertex == 0 ? 0 : band.get(vertex - 1).topM());
    }

    /** Δ of the ground that it stands on. */
    public Complex groundImpedance() {
        return groundImpedance;
    }

    public int count() {
        return bandCount() + upper.count();
    }

    @SuppressWarnings("ReferenceEquality") // Each layout makes its own.
    public boolean sharesLayoutWith(Mesh other) {
        return upper == other.upper;
    }

    public int bandCount() {
        return bandMedia.length;
    }

    /** The number of elements, from the ground up, that move when it does. */
    int movingCount() {
        return bandCount() + upper.movingCount();
    }

    double mostShiftM() {
        return upper.mostShiftM();
    }

    public Coefficients medium(int element) {
        return element < bandCount() ? bandMedia[element] : Coefficients.AIR;
    }

    /** The share of the ground's rise and fall that a vertex follows. */
    public double following(int vertex) {
        return vertex <= bandCount() ? 1 : upper.following(vertex - bandCount());
    }

    /** How far a vertex lies below the real axis, as {@link UpperZone} has it. */
    public double depthM(int vertex) {
        return vertex <= bandCount() ? 0 : upper.depthM(vertex - bandCount());
    }

    double altitudeM(int vertex, double elevationM) {
        return vertex <= bandCount()
                ? elevationM + bandVerticesM[vertex]
                : upper.altitudeM(vertex - bandCount(), elevationM);
    }

    /** The real part of an element's size. */
    double sizeM(int element, double elevationM) {
        return element < bandCount()
                ? bandVerticesM[element + 1] - bandVerticesM[element]
                : altitudeM(element + 1, elevationM) - altitudeM(element, elevationM);
    }

    /** The element that holds a height above the ground. A point on an interface belongs to the element above. */
    int elementAt(double heightM, double elevationM) {
        double aboveBandM = heightM - bandVerticesM[bandCount()];
        if (aboveBandM >= 0) {
            return bandCount() + upper.elementAt(aboveBandM, elevationM);
        }
        int found = Arrays.binarySearch(bandVerticesM, heightM + LayerStack.INTERFACE_WIDTH_M);
        return Math.min(found >= 0 ? found : Math.max(0, -found - 2), bandCount() - 1);
    }
}
