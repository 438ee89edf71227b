package org.slabwave.composer.internal.superposition;

import java.util.List;
import org.slabwave.api.antenna.CurrentElement;
import org.slabwave.api.problem.Problem;
import org.slabwave.api.solver.Diagnostic;

/** An antenna's currents in the two forms that are summed: as they are, and as equivalent dipoles for far receivers. */
public final class Currents {
    public static final String ON_WIRE = "lies on a wire of the antenna, or too near one";

    /** The currents' own error is always larger than this, so a more accurate interpolation would gain nothing. */
    private static final double LEAST_GOAL = 1e-4;

    private final List<CurrentElement> elements;
    private final Extent extent;
    private final double goal;
    private final List<DipoleGroup> near;
    private final List<DipoleGroup> far;

    public Currents(List<CurrentElement> elements, Problem problem) {
        this.elements = elements;
        extent = new Extent(elements);
        goal = Math.max(problem.tolerance(), LEAST_GOAL);
        near = DipoleGroup.of(elements);
        far = EquivalentDipoles.of(elements, problem.stack(), extent.radiusM(), goal);
    }

    public List<CurrentElement> elements() {
        return elements;
    }

    public Extent extent() {
        return extent;
    }

    /** The relative error allowed to the equivalent dipoles. */
    public double goal() {
        return goal;
    }

    List<DipoleGroup> near() {
        return near;
    }

    List<DipoleGroup> far() {
        return far;
    }

    /** For an explanation. */
    public Diagnostic describe() {
        return Diagnostic.builder("The antenna as dipoles", Diagnostic.Shape.TABLE)
                .column("receivers", "")
                .column("dipoles", "")
                .column("solves", "")
                .row("near", (double) DipoleGroup.count(near), (double) near.size())
                .row("far", (double) DipoleGroup.count(far), (double) far.size())
                .build();
    }
}
