package org.slabwave.solver.march.mesh;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.complex.Complex;
import org.slabwave.api.problem.LayerStack;
import org.slabwave.api.region.Polarisation;
import org.slabwave.solver.march.profile.Coefficients;
import org.slabwave.solver.march.profile.GroundImpedance;
import org.slabwave.solver.march.profile.Profile;

/**
 * The mesh along one path. Its <em>band</em> holds the cover, moves with the ground, and is divided anew for each stack of layers.
 * The {@link UpperZone} above it is the same for all.
 */
public final class MeshLayout {
    // Refractivity changes fastest over the sea's surface.
    private static final double SURFACE_SIZE_SHARE = 0.05;
    // Deeper into a lossy layer than this, elements may grow as the field's share of the answer shrinks.
    private static final double RESOLVED_DEPTH_NP = 10;
    private static final double GROWTH_PER_NP = 0.2;

    /** One element of the band: its top, above the ground, and its medium. */
    record Cell(double topM, Coefficients medium) {}

    private final Polarisation polarisation;
    private final Resolution resolution;
    private final double wavenumberPerM;
    private final double bandSizeM;
    private final double surfaceSizeM;
    private final Map<LayerStack, List<Cell>> bands = new HashMap<>();
    private final int capacity;
    private final double bandTopM;
    private final UpperZone upper;

    MeshLayout(Profile profile, UpperZone upper, Polarisation polarisation, Resolution resolution) {
        this.polarisation = polarisation;
        this.resolution = resolution;
        this.upper = upper;
        wavenumberPerM = profile.wavenumberPerM();
        bandSizeM = resolution.bandSizeM(wavenumberPerM);
        surfaceSizeM = profile.atmosphere().hasProfile()
                ? SURFACE_SIZE_SHARE * resolution.airSizeM(wavenumberPerM)
                : bandSizeM;
        bandTopM = bandTopM(profile, resolution);
        int mostInBand = profile.stacks().stream()
                .mapToInt(stack -> band(stack).size())
                .max()
                .orElseThrow();
        capacity = mostInBand + upper.count();
    }

    static double bandTopM(Profile profile, Resolution resolution) {
        return profile.tallestCoverM() + resolution.bandSizeM(profile.wavenumberPerM());
    }

    /** The most elements in any of its meshes. */
    public int capacity() {
        return capacity;
    }

    public Polarisation polarisation() {
        return polarisation;
    }

    public Resolution resolution() {
        return resolution;
    }

    /** The thickness that takes up a rise of the ground from this elevation; infinite if the whole mesh moves. */
    public double stretchingM(double elevationM) {
        return upper.stretchingM(elevationM);
    }

    /** About how many shifts carry a wave over a cliff of this height; zero where one does for any cliff. */
    public double shiftsOver(double cliffM) {
        return Math.abs(cliffM) / upper.mostShiftM();
    }

    public Mesh mesh(LayerStack stack) {
        return new Mesh(band(stack), upper, GroundImpedance.of(stack, polarisation));
    }

    private List<Cell> band(LayerStack stack) {
        return bands.computeIfAbsent(stack, this::divide);
    }

    private List<Cell> divide(LayerStack stack) {
        List<Cell> cells = new ArrayList<>();
        for (int layer = stack.layerAt(0); layer >= 0; layer--) {
            double bottomM = stack.bottomM(layer);
            double topM = Math.min(stack.topM(layer), bandTopM);
            Coefficients medium = Coefficients.of(stack.medium(layer), polarisation);
            List<Double> marksM = marks(bottomM, topM, medium.verticalRate(1).multiply(wavenumberPerM));
            double shrink = (topM - bottomM) / (marksM.get(marksM.size() - 1) - bottomM);
            marksM.forEach(markM -> cells.add(new Cell(bottomM + (markM - bottomM) * shrink, medium)));
        }
        return cells;
    }

    /** The tops of a layer's elements. The last may overshoot. */
    private List<Double> marks(double bottomM, double topM, Complex ratePerM) {
        List<Double> marksM = new ArrayList<>();
        double markM = bottomM;
        do {
            double halfwayM = Math.min(markM - bottomM, (topM - markM) / 2);
            double excessNp = Math.max(0, halfwayM * ratePerM.getReal() - RESOLVED_DEPTH_NP);
            double coverSizeM = resolution.coverPhaseRad() * (1 + GROWTH_PER_NP * excessNp) / ratePerM.abs();
            markM += Math.min(1 / Math.hypot(1 / bandSizeM, 1 / coverSizeM), Math.max(surfaceSizeM, markM));
            marksM.add(markM);
        } while (markM < topM - LayerStack.INTERFACE_WIDTH_M);
        return marksM;
    }
}
