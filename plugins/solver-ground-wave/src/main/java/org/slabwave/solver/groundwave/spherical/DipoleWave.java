package org.slabwave.solver.groundwave.spherical;

import static org.slabwave.solver.groundwave.spherical.FieldVectors.AZIMUTHAL;
import static org.slabwave.solver.groundwave.spherical.FieldVectors.DUAL;
import static org.slabwave.solver.groundwave.spherical.FieldVectors.OWN;
import static org.slabwave.solver.groundwave.spherical.FieldVectors.RADIAL;
import static org.slabwave.solver.groundwave.spherical.FieldVectors.VERTICAL;

import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.slabwave.api.problem.Dipole;
import org.slabwave.api.problem.DipoleType;
import org.slabwave.api.problem.Direction;
import org.slabwave.api.region.Polarisation;
import org.slabwave.api.solver.FieldBlock;
import org.slabwave.solver.groundwave.fock.Phasors;
import org.slabwave.solver.groundwave.fock.ValueAndSlope;
import org.slabwave.solver.groundwave.smooth.FockScale;
import org.slabwave.solver.groundwave.smooth.Link;
import org.slabwave.solver.groundwave.smooth.SmoothEarth;
import org.slabwave.solver.groundwave.smooth.WaveEstimate;

/**
 * One of a dipole's ground waves, at one receiver height, and the components that it has. These are the integrands of
 * {@code DipoleIntegrand} at λ = k, where H1(λρ) = i·H0(λρ). Thread-safe.
 */
final class DipoleWave {
    /** The part of the dipole that sends a wave. An electric dipole's first two are TM, and a loop's TE. */
    enum Part {
        VERTICAL,
        /** Its horizontal part along the path. */
        END_ON,
        /** Its horizontal part across the path, which sends the other polarisation. */
        BROADSIDE;

        static List<Part> of(Dipole source) {
            if (source.direction().isVertical()) {
                return List.of(VERTICAL);
            }
            return source.direction().z() == 0 ? List.of(END_ON, BROADSIDE) : List.of(values());
        }

        Polarisation polarisation(Dipole source) {
            return (source.type() == DipoleType.ELECTRIC) == (this == BROADSIDE) ? Polarisation.TE : Polarisation.TM;
        }
    }

    final Link link;

    private final Part part;
    private final Direction axis;
    private final FockScale scale;
    private final Complex atSource;
    private final Complex atReceiver;
    private final double sourceSize;
    private final double receiverSize;

    DipoleWave(Part part, Dipole source, SmoothEarth earth, Link link, double heightM) {
        this.part = part;
        this.link = link;
        axis = source.direction();
        scale = earth.scale();
        atSource = earth.verticalConstant(source.heightM());
        atReceiver = earth.verticalConstant(heightM);
        sourceSize = atSource.abs();
        receiverSize = atReceiver.abs();
    }

    /** Adds the field that this wave makes at a point, and its errors. */
    void addTo(FieldVectors field, WaveEstimate estimate, FieldBlock block, int point) {
        if (part == Part.VERTICAL) {
            addInPlane(field, axis.z(), estimate);
            return;
        }
        double along = block.cosAzimuth(point) * axis.x() + block.sinAzimuth(point) * axis.y();
        double across = block.cosAzimuth(point) * axis.y() - block.sinAzimuth(point) * axis.x();
        // A wave whose strength varies with azimuth has components that are weaker by kρ, and strongest in its null.
        double fromAxisM = scale.radiusM() * Math.sin(block.rangeM(point) / scale.radiusM());
        double perRadian = 1 / (scale.wavenumberPerM() * fromAxisM);
        if (part == Part.END_ON) {
            addInPlane(field, -along, estimate);
            addEndOnAcross(field, -across * perRadian, estimate);
        } else {
            addBroadside(field, across, along * perRadian, estimate);
        }
    }

    /** The wave whose own field lies in the vertical plane through the path. */
    private void addInPlane(FieldVectors field, double weight, WaveEstimate estimate) {
        ValueAndSlope wave = estimate.wave();
        field.add(OWN + RADIAL, weight, wave.slope());
        field.add(OWN + VERTICAL, weight, wave.value());
        field.add(DUAL + AZIMUTHAL, -weight, Phasors.product(wave.value(), atReceiver));
        field.addError(OWN, Math.abs(weight) * lengthError(estimate));
        field.addError(DUAL, Math.abs(weight) * receiverSize * estimate.error());
    }

    private void addEndOnAcross(FieldVectors field, double weight, WaveEstimate estimate) {
        field.addInQuadrature(OWN + AZIMUTHAL, weight, estimate.wave().slope());
        field.addInQuadrature(
                DUAL + RADIAL, weight, Phasors.product(estimate.wave().value(), atReceiver));
        field.addError(OWN, Math.abs(weight) * estimate.slopeError());
        field.addError(DUAL, Math.abs(weight) * receiverSize * estimate.error());
    }

    private void addBroadside(FieldVectors field, double weight, double weakWeight, WaveEstimate estimate) {
        ValueAndSlope wave = estimate.wave().times(atSource);
        Complex transverse = Phasors.product(wave.value(), atReceiver);
        field.add(OWN + AZIMUTHAL, weight, transverse);
        field.add(DUAL + RADIAL, weight, wave.slope());
        field.add(DUAL + VERTICAL, weight, wave.value());
        field.addInQuadrature(OWN + RADIAL, weakWeight, transverse);
        field.addInQuadrature(DUAL + AZIMUTHAL, -weakWeight, wave.slope());
        field.addError(OWN, sourceSize * (Math.abs(weight) + Math.abs(weakWeight)) * receiverSize * estimate.error());
        field.addError(
                DUAL,
                sourceSize * (Math.abs(weight) * lengthError(estimate) + Math.abs(weakWeight) * estimate.slopeError()));
    }

    /** At least the root of the two errors' squares, and at most 12% more, with no risk of underflow. */
    private static double lengthError(WaveEstimate estimate) {
        return 0.5 * (estimate.error() + estimate.slopeError() + Math.max(estimate.error(), estimate.slopeError()));
    }
}
