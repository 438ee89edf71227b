package org.slabwave.solver.groundwave.path.mesh;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.slabwave.solver.groundwave.path.profile.Propagator;
import org.slabwave.solver.groundwave.path.profile.SurfaceProfile;
import org.slabwave.solver.groundwave.path.profile.SurfaceSegment;

/** Cuts a profile into panels, each short enough that the phase of the field and of the kernel changes little across it. */
public final class PanelMesh {
    private static final double PANEL_PHASE_RAD = 3;

    /** A panel may be this many times as long as its distance from the last kink or change of section. */
    private static final double GROWTH = 3;

    /** A trapped wave that has decayed by this much is negligible, even beside a very weak ground wave. */
    private static final double TRAPPED_WAVE_NEPERS = 25;

    /** The first panel of a segment spans at most this numerical distance, and this many smoothing lengths. */
    private static final double FIRST_NUMERICAL_DISTANCE = 1.5;

    private static final double FIRST_SMOOTHING_LENGTHS = 4;

    /** About the t of the highest creeping wave that matters, whose phase turns by t for each unit of Fock's range. */
    private static final double CREEPING_WAVE_ROOT = 4;

    private final SurfaceProfile profile;
    private final double smoothingM;
    private final Propagator propagator;
    private final List<SurfaceSegment> segments;

    private PanelMesh(SurfaceProfile profile) {
        this.profile = profile;
        propagator = profile.propagator();
        segments = profile.segments();
        smoothingM = profile.coverSmoothingM();
    }

    /** The panels from the source outwards, as far as {@code mostPanels} go. */
    public static List<SurfacePanel> of(SurfaceProfile profile, int mostPanels) {
        PanelMesh mesh = new PanelMesh(profile);
        double blankM = new SteepRayTaper(profile.propagator(), profile.source().clearanceM()).blankWithinM();
        double firstM = Math.min(blankM, profile.lengthM() / 2);
        List<SurfacePanel> panels = new ArrayList<>();
        for (SurfaceSegment segment : profile.segments()) {
            double doneM = Math.max(0, firstM - segment.startM());
            while (doneM < segment.lengthM()) {
                if (panels.size() == mostPanels) {
                    return panels;
                }
                double leftM = segment.lengthM() - doneM;
                double stepM = mesh.longestPanelM(segment, doneM, blankM);
                double nextM = stepM >= leftM ? segment.lengthM() : doneM + Math.min(stepM, leftM / 2);
                panels.add(new SurfacePanel(segment, Math.sqrt(doneM), Math.sqrt(nextM)));
                doneM = nextM;
            }
        }
        return panels;
    }

    private double longestPanelM(SurfaceSegment segment, double doneM, double blankM) {
        double atM = segment.startM() + doneM;
        if (atM < blankM / 2 || profile.lengthM() <= blankM) {
            return Double.POSITIVE_INFINITY;
        }
        double stepM = Math.min(gradedM(segment, doneM), PANEL_PHASE_RAD / phaseRateRadPerM(segment, doneM));
        stepM = Math.min(stepM, rayPhaseStepM(segment, atM, 0, profile.source().clearanceM()));
        // Sample the terrain ahead and behind, more sparsely with distance.
        for (int away = 1; away < 2 * segments.size(); away += 1 + away / 2) {
            SurfaceSegment ahead = segments.get(Math.min(segment.index() + away, segments.size() - 1));
            SurfaceSegment behind = segments.get(Math.max(segment.index() - away, 0));
            stepM = Math.min(stepM, rayPhaseStepM(segment, atM, ahead.endM(), ahead.elevationAtM(ahead.endM())));
            stepM = Math.min(stepM, rayPhaseStepM(segment, atM, behind.startM(), behind.startElevationM()));
        }
        return stepM;
    }

    /** Panels grow geometrically, from one that spans the first few units of numerical distance. */
    private double gradedM(SurfaceSegment segment, double doneM) {
        if (doneM > 0) {
            return GROWTH * doneM;
        }
        SurfaceSegment before = segments.get(Math.max(0, segment.index() - 1));
        double stepM = FIRST_NUMERICAL_DISTANCE / numericalDistancePerM(segment);
        if (segment.surface().hasLayers() || before.surface().hasLayers()) {
            stepM = Math.min(stepM, FIRST_SMOOTHING_LENGTHS * smoothingM);
        }
        return segment.index() == 0 ? stepM : Math.min(stepM, GROWTH * before.lengthM());
    }

    /** The steady change of phase: from the slope, the earth's curve, and the wave that an inductive surface traps. */
    private double phaseRateRadPerM(SurfaceSegment segment, double doneM) {
        double k = propagator.wavenumberPerM();
        double bend = propagator.bendPerM();
        double atM = segment.startM() + doneM;
        double angle = Math.abs(segment.slope()) + bend * Math.max(atM, profile.lengthM() - atM);
        double creeping = CREEPING_WAVE_ROOT * Math.cbrt(2 * k * bend * bend)
                + 2 * k * bend * Math.abs(segment.elevationAtM(atM));
        Complex impedance = segment.surface().impedance();
        boolean traps = impedance.getImaginary() > impedance.getReal()
                && k * doneM * impedance.getReal() * impedance.getImaginary() < TRAPPED_WAVE_NEPERS;
        return 0.5 * k * angle * angle + creeping + (traps ? numericalDistancePerM(segment) : 0);
    }

    private double numericalDistancePerM(SurfaceSegment segment) {
        return propagator.fresnelLengthM(segment.surface().impedance().abs());
    }

    /** The step over which the phase of a ray to or from another point turns by the phase allowed. */
    private double rayPhaseStepM(SurfaceSegment segment, double atM, double otherM, double otherElevationM) {
        double fresnelM = propagator.fresnelLengthM(otherElevationM - segment.elevationAtM(otherM));
        double aheadM = otherM - atM;
        double divisor = fresnelM + PANEL_PHASE_RAD * aheadM;
        boolean isOwnEnd = otherM == segment.endM();
        return divisor > 0 && aheadM != 0 && !isOwnEnd
                ? PANEL_PHASE_RAD * aheadM * aheadM / divisor
                : Double.POSITIVE_INFINITY;
    }
}
