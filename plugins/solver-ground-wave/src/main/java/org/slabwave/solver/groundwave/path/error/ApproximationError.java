package org.slabwave.solver.groundwave.path.error;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.slabwave.api.problem.LayerStack;
import org.slabwave.solver.groundwave.path.equation.CorrectedField;
import org.slabwave.solver.groundwave.path.equation.SurfaceField;
import org.slabwave.solver.groundwave.path.profile.ImpedanceSurface;
import org.slabwave.solver.groundwave.path.profile.ReceiverPoint;
import org.slabwave.solver.groundwave.path.profile.SurfaceProfile;
import org.slabwave.solver.groundwave.path.profile.SurfaceSegment;

/**
 * How far the converged solution of Hufford's equation is from that of Maxwell's: the size of each term that it drops.
 * The factors are set against the exact solver, mode matching and a boundary-element solution; see docs/validation.md.
 */
public final class ApproximationError {
    /**
     * One cause of error.
     *
     * @param cause as the user reads it
     */
    public record Part(String cause, double size) {}

    // Each factor below multiplies the size of a term that the equation drops.

    /** Of the field's relative change over one radian of the path. */
    private static final double SLOW_CHANGE_FACTOR = 2.5;

    /** Of a ray's squared slope, for the dipole's pattern and the spreading. */
    private static final double RAY_PATTERN_FACTOR = 1.5;

    /** Of the first-order correction for the cover: what that correction leaves. */
    private static final double COVER_CORRECTION_FACTOR = 0.5;

    /** Of the waves in the layers and the ground that the source excites. */
    private static final double SOURCE_EXCITATION_FACTOR = 0.5;

    /** Of those that an edge excites. */
    private static final double EDGE_EXCITATION_FACTOR = 0.25;

    /** The error from diffraction at the top of an edge, right behind it. */
    private static final double EDGE_DIFFRACTION = 0.3;

    /** A null between two rays is taken to be no deeper than this share of the lobe beside it. */
    private static final double DEEPEST_NULL = 0.05;

    /** The field's change is measured over no more than this share of the range. */
    private static final double LONGEST_DIFFERENCE_STEP = 0.25;

    private final SurfaceField field;
    private final SurfaceProfile profile;
    private final double wavenumberPerM;
    private final double sourceHeightM;
    private final TerrainError terrain;

    /** For each segment, where its run of equal stacks starts. */
    private final double[] runStartsM;

    /** The error that the first change of section adds to every point past it. */
    private final double firstEdgeError;

    private final double firstRunEndM;

    public ApproximationError(SurfaceField field, double sourceHeightM) {
        this.field = field;
        this.sourceHeightM = sourceHeightM;
        profile = field.profile();
        wavenumberPerM = profile.propagator().wavenumberPerM();
        terrain = new TerrainError(profile);
        List<SurfaceSegment> segments = profile.segments();
        runStartsM = new double[segments.size()];
        for (int n = 1; n < segments.size(); n++) {
            boolean isSame =
                    segments.get(n).surface().equals(segments.get(n - 1).surface());
            runStartsM[n] = isSame ? runStartsM[n - 1] : segments.get(n).startM();
        }
        firstRunEndM = Arrays.stream(runStartsM)
                .filter(startM -> startM > 0)
                .findFirst()
                .orElse(profile.lengthM());
        ImpedanceSurface second = profile.segmentAt(firstRunEndM + 2 * SurfaceProfile.SAME_POINT_M)
                .surface();
        firstEdgeError = besideEdge(segments.get(0).surface(), second, firstRunEndM, sourceHeightM);
    }

    /** The parts of the relative error at a receiver, given W at its target. */
    public List<Part> at(ReceiverPoint receiver, CorrectedField wave) {
        double shift = wave.relativeShift();
        double size = wave.base().abs();
        return List.of(
                new Part("close to the source, a null or a kink in the ground", slowChange(receiver)),
                new Part("an antenna is high for the range", steepRays(receiver, size)),
                new Part("waves within the layers are left out", subsurfaceWaves(receiver, size)),
                new Part(
                        "the layers are not a plain impedance at this frequency",
                        COVER_CORRECTION_FACTOR * shift * (1 + shift)),
                new Part("close to a change of section", nearChange(receiver)),
                new Part("the terrain is steep", terrain.at(receiver.target())),
                new Part("the earth's curve is taken as gentle", curvature(receiver.rangeM())));
    }

    /** The equation drops terms of the size of the field's relative change over one radian of the path. */
    private double slowChange(ReceiverPoint receiver) {
        double rangeM = receiver.rangeM();
        double stepM = Math.min(1 / wavenumberPerM, LONGEST_DIFFERENCE_STEP * rangeM);
        Complex here = field.surfaceAttenuation(rangeM).base();
        double change =
                here.subtract(field.surfaceAttenuation(rangeM - stepM).base()).abs() / here.abs();
        double perRadian = change / (wavenumberPerM * stepM) + 1 / (wavenumberPerM * rangeM);
        double dispersion =
                SubsurfaceWaves.dispersion(profile.segments().get(0).surface().stack(), sourceHeightM)
                        + SubsurfaceWaves.dispersion(
                                receiver.target().segment().surface().stack(), receiver.heightM());
        double induction = Math.pow(wavenumberPerM * rangeM, -2);
        return perRadian * (SLOW_CHANGE_FACTOR + dispersion)
                + induction
                + dispersion * Math.pow(receiver.reflectedSlope(), 2) / 2;
    }

    /** The pattern and path length of the reflected ray, and their difference from the direct ray's near a null. */
    private double steepRays(ReceiverPoint receiver, double size) {
        double rangeM = receiver.rangeM();
        double sourceM = receiver.sourceClearanceM();
        double receiverM = receiver.target().clearanceM();
        double reflected = rayError(receiver.reflectedSlope(), rangeM);
        double difference = reflected - rayError((sourceM - receiverM) / rangeM, rangeM);
        double lobe = Math.min(1, wavenumberPerM * sourceM * receiverM / rangeM);
        double climb = rayError((receiver.target().elevationM() - sourceM) / rangeM, rangeM);
        return Math.max(reflected, climb) + (lobe == 0 ? 0 : difference / (2 * Math.max(size, DEEPEST_NULL * lobe)));
    }

    private double rayError(double slope, double rangeM) {
        return RAY_PATTERN_FACTOR * slope * slope + profile.propagator().lostPhaseRad(rangeM, slope);
    }

    private double subsurfaceWaves(ReceiverPoint receiver, double size) {
        ImpedanceSurface surface = receiver.target().segment().surface();
        double rangeM = receiver.rangeM();
        if (rangeM > firstRunEndM) {
            return 0;
        }
        LayerStack stack = surface.stack();
        double heightM = receiver.heightM();
        double inLayers = Math.sqrt(SubsurfaceWaves.leftInLayers(stack, rangeM, sourceHeightM)
                        * SubsurfaceWaves.leftInLayers(stack, rangeM, heightM))
                * SubsurfaceWaves.burial(surface, sourceHeightM)
                * SubsurfaceWaves.burial(surface, heightM);
        double inGround = Math.sqrt(SubsurfaceWaves.leftInGround(stack, rangeM, sourceHeightM)
                * SubsurfaceWaves.leftInGround(stack, rangeM, heightM));
        double guided = surface.layerWaves().between(sourceHeightM, heightM, rangeM);
        return (SOURCE_EXCITATION_FACTOR * (inLayers + inGround) + guided)
                / (size * receiver.gain().abs());
    }

    private double nearChange(ReceiverPoint receiver) {
        SurfaceSegment segment = receiver.target().segment();
        double startM = runStartsM[segment.index()];
        if (startM == 0) {
            return 0;
        }
        double behindM = receiver.rangeM() - startM;
        ImpedanceSurface before = profile.segmentAt(startM).surface();
        return firstEdgeError + besideEdge(segment.surface(), before, behindM, receiver.heightM());
    }

    /** The error for an antenna this far from the end of its own section: by reciprocity, the same at either end. */
    private double besideEdge(ImpedanceSurface own, ImpedanceSurface other, double distanceM, double heightM) {
        double coverM = Math.max(own.stack().coverHeightM(), other.stack().coverHeightM());
        double fresnelM = profile.propagator().fresnelLengthM(coverM);
        // Ez is continuous across an edge, and the height gain is not. Buried deep, it may be 0 on both sides.
        double jump = other.heightGain(heightM)
                .divide(own.heightGain(heightM))
                .subtract(1)
                .abs();
        return inLayers(own, distanceM, heightM)
                + EDGE_DIFFRACTION * fresnelM / (fresnelM + distanceM)
                + (jump < 1 ? jump : 1) * Math.pow((fresnelM + coverM) / (fresnelM + coverM + distanceM), 2);
    }

    /** The waves that run in the layers between an edge and an antenna, relative to the one that runs over them. */
    private double inLayers(ImpedanceSurface surface, double distanceM, double heightM) {
        double numericalDistance =
                profile.propagator().fresnelLengthM(surface.topImpedance().abs()) * distanceM;
        double left = SubsurfaceWaves.leftInLayers(surface.stack(), distanceM, heightM)
                + SubsurfaceWaves.leftInGround(surface.stack(), distanceM, heightM);
        double guided = surface.layerWaves().fromEdge(heightM, distanceM)
                / surface.gainFromTop(heightM).abs();
        return (EDGE_EXCITATION_FACTOR * left + guided + spuriousWave(surface, distanceM))
                * Math.sqrt(1 + Math.PI * numericalDistance);
    }

    /** Moving a tall cover's impedance down to ground level makes it inductive, which creates a spurious surface wave. */
    private double spuriousWave(ImpedanceSurface surface, double distanceM) {
        Complex impedance = surface.impedance();
        double tallness = Math.pow(wavenumberPerM * surface.depthM() / ValidityWarnings.TALLEST_EDGE_RAD, 4);
        double nepers = wavenumberPerM * distanceM * Math.abs(impedance.getReal() * impedance.getImaginary());
        return tallness / (1 + tallness) * Math.exp(-nepers);
    }

    /** The spreading over a sphere, and the next term of each creeping wave's exponent. */
    private double curvature(double rangeM) {
        double bendPerM = profile.propagator().bendPerM();
        double arcRad = 2 * bendPerM * rangeM;
        return arcRad * arcRad / 12 + arcRad / Math.cbrt(wavenumberPerM / (4 * bendPerM));
    }
}
