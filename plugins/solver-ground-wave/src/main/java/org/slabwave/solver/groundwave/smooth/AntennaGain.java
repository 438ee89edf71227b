package org.slabwave.solver.groundwave.smooth;

import org.apache.commons.math3.complex.Complex;
import org.slabwave.api.region.Polarisation;
import org.slabwave.solver.groundwave.fock.ValueAndSlope;

/**
 * What turns W into the field at one antenna. At or under the top of the stack both factors multiply W on the surface.
 * Above it they multiply W and ∂W/∂y.
 *
 * @param factors for the wave's vertical field, and for its radial field
 * @param dispersion how much the first changes, relatively, for a unit of t
 * @param slopeDispersion the same for the second
 */
record AntennaGain(ValueAndSlope factors, double dispersion, double slopeDispersion) {
    static AntennaGain of(SmoothEarth earth, double heightM) {
        StackResponse response = earth.response;
        if (earth.stack.layerAt(heightM) > 0) {
            Complex gain = response.gain(heightM, response.grazingOffsetPerM());
            Complex slopeGain = response.slopeGain(heightM, response.grazingOffsetPerM());
            return new AntennaGain(
                    new ValueAndSlope(gain, slopeGain),
                    relative(
                            response.gain(heightM, earth.typicalOffsetPerM)
                                    .subtract(gain)
                                    .abs(),
                            gain),
                    relative(
                            response.slopeGain(heightM, earth.typicalOffsetPerM)
                                    .subtract(slopeGain)
                                    .abs(),
                            slopeGain));
        }
        FockScale scale = earth.scale;
        ValueAndSlope factors = scale.y(heightM) > 0
                ? new ValueAndSlope(Complex.ONE, new Complex(0, -1 / scale.nu()))
                : new ValueAndSlope(
                        response.isShorted(heightM, Polarisation.TE) ? Complex.ZERO : Complex.ONE,
                        scale.impedance(earth.q));
        return new AntennaGain(factors, 0, relative(earth.impedanceDispersion, earth.q));
    }

    private static double relative(double change, Complex value) {
        return value.abs() == 0 ? 0 : change / value.abs();
    }
}
