package org.slabwave.solver.march.mesh;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.complex.Complex;
import org.slabwave.api.problem.LayerStack;
import org.slabwave.api.region.Polarisation;
import org.slabwave.solver.march.profile.Coefficients;
import org.slabwave.solver.march.profile.GroundSegment;
import org.slabwave.solver.march.profile.Profile;

/**
 * The three zones of the mesh along one path. The <em>band</em> holds the cover, and moves with the ground. The
 * <em>stretching zone</em> joins it to a fixed ceiling over all terrain and antennas. Above that, the <em>absorber</em>
 * continues height into the complex plane, where every outgoing wave fades.
 */
public final class MeshLayout {
    // A quartic element carries a wave of this phase with a relative error of 2e-3 in its wavenumber. The steps damp
    // waves of half as much again, well short of the 2π at which a row of elements reflects them.
    private static final double ELEMENT_PHASE_RAD = 4;
    // The band is finer than the air above, for the steeper waves that kinks and edges make near the ground.
    private static final double BAND_SIZE_SHARE = 0.7;
    // Refractivity changes fastest over the sea's surface.
    private static final double SURFACE_SIZE_SHARE = 0.05;
    // The shortest good step, in elements, on level ground. There must be headroom for it on every slope.
    private static final double SHORT_STEP_ELEMENTS = 2.4;
    private static final double FIRST_ABSORBER_SHARE = 0.6;
    private static final double ABSORBER_GROWTH = 2;
    // In Fresnel lengths √(wavelength × path), which the flattest wave that matters needs to fade in.
    private static final double ABSORBER_THICKNESS = 8;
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
    final double bandTopM;
    final double ceilingM;
    final int stretchingCount;
    final List<Double> absorberSizesM = new ArrayList<>();

    MeshLayout(Profile profile, double ceilingM, Polarisation polarisation, Resolution resolution) {
        this.polarisation = polarisation;
        this.resolution = resolution;
        this.ceilingM = ceilingM;
        wavenumberPerM = profile.wavenumberPerM();
        double airSizeM = airSizeM(profile, resolution);
        bandSizeM = BAND_SIZE_SHARE * airSizeM;
        surfaceSizeM = profile.atmosphere().hasProfile() ? SURFACE_SIZE_SHARE * airSizeM : bandSizeM;
        bandTopM = bandTopM(profile, resolution);
        stretchingCount = (int) Math.ceil((ceilingM - profile.lowestM() - bandTopM) / airSizeM);
        double thicknessM = ABSORBER_THICKNESS * Math.sqrt(2 * Math.PI / wavenumberPerM * profile.lengthM());
        for (double sizeM = FIRST_ABSORBER_SHARE * airSizeM; thicknessM > 0; sizeM *= ABSORBER_GROWTH) {
            absorberSizesM.add(sizeM);
            thicknessM -= sizeM;
        }
        int mostInBand = profile.stacks().stream()
                .mapToInt(stack -> band(stack).size())
                .max()
                .orElseThrow();
        capacity = (int) Math.min(Integer.MAX_VALUE, (long) mostInBand + stretchingCount + absorberSizesM.size());
    }

    private static double airSizeM(Profile profile, Resolution resolution) {
        return ELEMENT_PHASE_RAD / (profile.wavenumberPerM() * resolution.sine());
    }

    private static double bandTopM(Profile profile, Resolution resolution) {
        return profile.stacks().stream()
                        .mapToDouble(LayerStack::coverHeightM)
                        .max()
                        .orElseThrow()
                + BAND_SIZE_SHARE * airSizeM(profile, resolution);
    }

    /** The lowest ceiling that serves antennas up to this height above the ground. */
    public static double ceilingM(Profile profile, double highestAntennaM, Resolution resolution) {
        double airSizeM = airSizeM(profile, resolution);
        double bandTopM = bandTopM(profile, resolution);
        double ceilingM = profile.highestM() + Math.max(bandTopM, highestAntennaM) + airSizeM;
        double shortStepM = SHORT_STEP_ELEMENTS * airSizeM * Math.max(1, resolution.sine());
        for (GroundSegment segment : profile.segments()) {
            double steepness = Math.abs(segment.slope());
            double riseM = steepness * Math.min(segment.lengthM(), shortStepM / (1 - steepness));
            ceilingM = Math.max(ceilingM, segment.highestM() + bandTopM + riseM / resolution.mostStretch());
        }
        return Math.max(ceilingM, profile.atmosphere().topM());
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

    /** The thickness of the stretching zone over ground at this elevation. */
    public double stretchingM(double elevationM) {
        return ceilingM - elevationM - bandTopM;
    }

    public Mesh mesh(LayerStack stack) {
        return new Mesh(this, band(stack));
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
