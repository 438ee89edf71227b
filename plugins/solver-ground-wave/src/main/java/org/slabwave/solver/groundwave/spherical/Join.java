package org.slabwave.solver.groundwave.spherical;

import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.slabwave.api.problem.Dipole;
import org.slabwave.api.solver.FieldBlock;
import org.slabwave.solver.groundwave.fock.AttenuationValue;
import org.slabwave.solver.groundwave.fock.Phasors;
import org.slabwave.solver.groundwave.fock.ValueAndSlope;
import org.slabwave.solver.groundwave.fock.Workspace;
import org.slabwave.solver.groundwave.smooth.FockScale;
import org.slabwave.solver.groundwave.smooth.Link;
import org.slabwave.solver.groundwave.smooth.WaveEstimate;

/**
 * Works out the field at points, as that of the impedance sphere plus what a surface impedance misses of the exact field
 * on a flat earth. Adding that remainder, where one might multiply by a ratio, divides by nothing that has nulls. For one
 * thread.
 */
final class Join {
    private final DipoleWaves dipole;
    private final FockScale scale;
    private final double sourceHeightM;
    private final Workspace workspace = new Workspace();
    private final FieldVectors sphere;
    private final FieldVectors plane;
    private final FieldVectors exact;
    private final FieldVectors joined;

    Join(Dipole source, DipoleWaves dipole, FockScale scale) {
        this.dipole = dipole;
        this.scale = scale;
        sourceHeightM = source.heightM();
        sphere = new FieldVectors(source.type());
        plane = new FieldVectors(source.type());
        exact = new FieldVectors(source.type());
        joined = new FieldVectors(source.type());
    }

    /** Sets a point that is too far out to need the remainder. */
    void far(List<DipoleWave> waves, FieldBlock block, int point) {
        double rangeM = block.rangeM(point);
        sphere.clear();
        for (int n = 0; n < waves.size(); n++) {
            Link link = waves.get(n).link;
            waves.get(n).addTo(sphere, link.onSphere(rangeM, link.attenuation(rangeM, workspace)), block, point);
        }
        sphere.write(block, point, dipole.referenceField(rangeM), false);
    }

    /** Corrects a point that holds the flat earth's field, keeping this share of the remainder. */
    void near(List<DipoleWave> waves, double exactShare, FieldBlock block, int point) {
        double rangeM = block.rangeM(point);
        // Even straight up, a sphere spreads what it reflects; and a range at a height is longer than along the ground.
        double riseM = Math.abs(sourceHeightM - scale.topM()) + Math.abs(block.heightM(point) - scale.topM());
        double error = block.error(point) + 2 * (riseM + 2 * scale.topM()) / scale.radiusM();
        if (rangeM == 0) {
            block.setError(point, error);
            return;
        }
        double cosSquared = rangeM * rangeM / (rangeM * rangeM + riseM * riseM);
        Link leader = waves.get(0).link;
        double delayRad = leader.delayRad(rangeM);
        Complex delay = Phasors.lag(delayRad);
        error += addCurvature(waves, delay, cosSquared, exactShare < 1, block, point)
                + Math.min(2, leader.steepDelayErrorRad(rangeM)) * (1 - cosSquared);

        Complex reference = dipole.referenceField(rangeM);
        exact.read(block, point, reference);
        joined.add(delay, exact);
        double spread = Math.min(2, delaySpreadRad(waves, delayRad, rangeM));
        for (int vector = FieldVectors.OWN; vector <= FieldVectors.DUAL; vector += FieldVectors.DUAL) {
            joined.addError(vector, error * exact.length(vector) + spread * exact.distance(vector, cosSquared, plane));
        }
        if (exactShare < 1) {
            joined.fadeInto(sphere, 1 - exactShare);
        }
        joined.write(block, point, reference, true);
    }

    /** Fills the plane's field and what curvature adds to it, and in the fade the sphere's. Returns W's relative error. */
    private double addCurvature(
            List<DipoleWave> waves, Complex delay, double cosSquared, boolean isFading, FieldBlock block, int point) {
        double rangeM = block.rangeM(point);
        // E0 is a field along the ground, and would overstate what curvature does to a steep ray.
        double obliquity = cosSquared * Math.sqrt(cosSquared);
        double numericalError = 0;
        sphere.clear();
        plane.clear();
        joined.clear();
        for (int n = 0; n < waves.size(); n++) {
            DipoleWave wave = waves.get(n);
            AttenuationValue attenuation = wave.link.attenuation(rangeM, workspace);
            WaveEstimate curved = wave.link.onSphere(rangeM, attenuation);
            ValueAndSlope flat = wave.link.flat(rangeM);
            ValueAndSlope difference = curved.wave().minus(flat.times(delay)).times(obliquity);
            if (isFading) {
                wave.addTo(sphere, curved, block, point);
            }
            wave.addTo(plane, new WaveEstimate(flat, 0, 0), block, point);
            wave.addTo(joined, wave.link.withErrors(difference, rangeM, cosSquared), block, point);
            numericalError = Math.max(numericalError, attenuation.numericalError());
        }
        return numericalError;
    }

    /** By how much the remainder's true delay may differ from the one that it is given. */
    private static double delaySpreadRad(List<DipoleWave> waves, double delayRad, double rangeM) {
        double spreadRad = 0;
        for (int n = 0; n < waves.size(); n++) {
            Link link = waves.get(n).link;
            spreadRad = Math.max(spreadRad, link.delaySpreadRad(rangeM) + Math.abs(link.delayRad(rangeM) - delayRad));
        }
        return spreadRad;
    }
}
