package org.slabwave.solver.groundwave.path.equation;

import org.apache.commons.math3.complex.Complex;
import org.slabwave.api.region.ComplexArray;
import org.slabwave.solver.groundwave.path.mesh.GaussRule;
import org.slabwave.solver.groundwave.path.mesh.SurfacePanel;
import org.slabwave.solver.groundwave.path.profile.SurfaceSegment;

/** The Gauss nodes of a run of panels, as secondary sources, in arrays short enough to stay in the cache. */
final class NodeBlock {
    static final int CAPACITY = 256;

    /**
     * The two factors of each node that do not depend on the target.
     *
     * @param fields U ds
     * @param loads (U (Δ + z′) + q) ds
     */
    record Sources(ComplexArray fields, ComplexArray loads) {
        Sources() {
            this(new ComplexArray(CAPACITY), new ComplexArray(CAPACITY));
        }

        void set(int node, Complex field, Complex bracket, Complex load, double lengthM) {
            fields.set(node, field.multiply(lengthM));
            loads.set(node, field.multiply(bracket).add(load).multiply(lengthM));
        }
    }

    private final double[] distancesM = new double[CAPACITY];
    private final double[] elevationsM = new double[CAPACITY];
    private final Sources base = new Sources();
    private final Sources shift = new Sources();
    private boolean isShifted;
    private int size;

    /** Appends a panel's nodes. */
    void add(SurfacePanel panel, GaussRule rule, PanelField field) {
        SurfaceSegment segment = panel.segment();
        Complex bracket = segment.surface().impedance().add(segment.slope());
        for (int node = 0; node < rule.order(); node++, size++) {
            double root = panel.rootAt(rule.place(node));
            double lengthM = 2 * root * panel.width() * rule.weight(node);
            distancesM[size] = panel.distanceAtM(root);
            elevationsM[size] = segment.elevationAtM(distancesM[size]);
            base.set(size, field.base()[node], bracket, Complex.ZERO, lengthM);
            shift.set(size, field.shift()[node], bracket, field.load()[node], lengthM);
            isShifted |= field.shift()[node].abs() > 0;
        }
    }

    double[] distancesM() {
        return distancesM;
    }

    double[] elevationsM() {
        return elevationsM;
    }

    Sources base() {
        return base;
    }

    Sources shift() {
        return shift;
    }

    /** False until the path meets its first layers. */
    boolean isShifted() {
        return isShifted;
    }
}
