package org.slabwave.solver.march.mesh;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.slabwave.api.problem.LayerStack;
import org.slabwave.solver.march.profile.Coefficients;

/** The elements over one stack of layers, numbered upwards, for ground at any elevation. Vertex n is under element n. */
public final class Mesh {
    /** The direction in which height continues through the absorber. */
    public static final Complex ABSORBER_DIRECTION = new Complex(Math.sqrt(0.5), -Math.sqrt(0.5));

    private final MeshLayout layout;
    private final List<MeshLayout.Cell> band;
    private final double[] bandVerticesM;

    Mesh(MeshLayout layout, List<MeshLayout.Cell> band) {
        this.layout = layout;
        this.band = band;
        bandVerticesM = new double[band.size() + 1];
        Arrays.setAll(
                bandVerticesM, vertex -> vertex == 0 ? 0 : band.get(vertex - 1).topM());
    }

    public int count() {
        return realCount() + layout.absorberSizesM.size();
    }

    @SuppressWarnings("ReferenceEquality") // Each layout is made once.
    public boolean sharesLayoutWith(Mesh other) {
        return layout == other.layout;
    }

    public int bandCount() {
        return band.size();
    }

    /** The number of elements under the ceiling. */
    public int realCount() {
        return band.size() + layout.stretchingCount;
    }

    public Coefficients medium(int element) {
        return element < band.size() ? band.get(element).medium() : Coefficients.AIR;
    }

    /** The share of the ground's rise and fall that a vertex follows. */
    public double following(int vertex) {
        return vertex <= band.size() ? 1 : Math.max(0, realCount() - vertex) / (double) layout.stretchingCount;
    }

    /** The altitude of a vertex; in the absorber, the ceiling's plus the distance along {@link #ABSORBER_DIRECTION}. */
    public double altitudeM(int vertex, double elevationM) {
        if (vertex > realCount()) {
            return altitudeM(vertex - 1, elevationM) + sizeM(vertex - 1, elevationM);
        }
        return vertex <= band.size()
                ? elevationM + bandVerticesM[vertex]
                : layout.ceilingM - following(vertex) * layout.stretchingM(elevationM);
    }

    /** An element's size; in the absorber, along {@link #ABSORBER_DIRECTION}. */
    public double sizeM(int element, double elevationM) {
        if (element < band.size()) {
            return bandVerticesM[element + 1] - bandVerticesM[element];
        }
        return element < realCount()
                ? layout.stretchingM(elevationM) / layout.stretchingCount
                : layout.absorberSizesM.get(element - realCount());
    }

    /** The element that holds a height above the ground. A point on an interface belongs to the element above. */
    public int elementAt(double heightM, double elevationM) {
        if (heightM >= layout.bandTopM) {
            int above = (int) ((heightM - layout.bandTopM) / sizeM(band.size(), elevationM));
            return band.size() + Math.min(above, layout.stretchingCount - 1);
        }
        int found = Arrays.binarySearch(bandVerticesM, heightM + LayerStack.INTERFACE_WIDTH_M);
        return found >= 0 ? found : Math.max(0, -found - 2);
    }

    /** Where a height lies within an element, from 0 to 1. */
    public double positionIn(int element, double heightM, double elevationM) {
        return (elevationM + heightM - altitudeM(element, elevationM)) / sizeM(element, elevationM);
    }
}
