package org.slabwave.solver.wires.equations;

import org.apache.commons.math3.complex.Complex;
import org.slabwave.api.Vacuum;
import org.slabwave.api.antenna.Insulation;
import org.slabwave.api.antenna.Load;
import org.slabwave.api.antenna.Wire;
import org.slabwave.api.medium.MediumConstants;
import org.slabwave.numerics.special.Cylinder;
import org.slabwave.solver.wires.geometry.Element;
import org.slabwave.solver.wires.green.GaussRule;

/**
 * What a wire adds to the field outside it: its metal, its spread loads, and its sleeve as a coaxial line.
 *
 * @param sleeveOhmPerM the sleeve's inductance, as a reactance
 * @param sleeveOhmM the inverse of the sleeve's admittance per metre, which acts on the slope of the current
 */
record WireImpedance(Complex metalOhmPerM, Complex loadsOhmPerM, double sleeveOhmPerM, Complex sleeveOhmM) {
    /** Beyond this many skin depths in the radius, J0/J1 is i + 1/(2ka) to 1e-5, and the functions soon overflow. */
    private static final double THIN_SKIN = 200;

    /** A greater impedance is an open circuit all the same, and would swamp the digits of the rest. */
    private static final double OPEN_CIRCUIT_OHM = 1e11;

    static WireImpedance of(Wire wire, double frequencyHz) {
        Complex loads = Complex.ZERO;
        for (Load load : wire.loadsPerMetre()) {
            loads = loads.add(impedanceOhm(load, frequencyHz));
        }
        Insulation sleeve = wire.insulation().orElse(null);
        if (sleeve == null) {
            return new WireImpedance(metal(wire, frequencyHz), loads, 0, Complex.ZERO);
        }
        double k = Vacuum.wavenumberPerM(frequencyHz);
        double lineOhm = Vacuum.IMPEDANCE_OHM * Math.log(sleeve.outerRadiusM() / wire.radiusM()) / (2 * Math.PI);
        Complex permittivity =
                MediumConstants.permittivity(sleeve.permittivity(), sleeve.conductivitySPerM(), frequencyHz);
        return new WireImpedance(
                metal(wire, frequencyHz), loads, k * lineOhm, new Complex(0, -lineOhm / k).divide(permittivity));
    }

    static Complex impedanceOhm(Load load, double frequencyHz) {
        Complex impedance = load.impedanceOhm(frequencyHz);
        return impedance.abs() < OPEN_CIRCUIT_OHM ? impedance : new Complex(OPEN_CIRCUIT_OHM);
    }

    /** The internal impedance of a solid, round conductor: k J0(ka)/(2πaσ J1(ka)), with k = (1 − i)/δ. */
    private static Complex metal(Wire wire, double frequencyHz) {
        double conductivity = wire.conductivitySPerM();
        if (Double.isInfinite(conductivity)) {
            return Complex.ZERO;
        }
        double depths = wire.radiusM() * Math.sqrt(Math.PI * frequencyHz * Vacuum.PERMEABILITY_H_PER_M * conductivity);
        Complex ka = new Complex(depths, -depths);
        Complex ratio = depths > THIN_SKIN
                ? ka.multiply(2).reciprocal().add(Complex.I)
                : Cylinder.besselJ(0, ka).divide(Cylinder.besselJ(1, ka));
        return ka.multiply(ratio).divide(2 * Math.PI * wire.radiusM() * wire.radiusM() * conductivity);
    }

    /** Adds these terms to an element's block with itself. */
    void addTo(Block block, Element element) {
        Complex series = metalOhmPerM
                .add(loadsOhmPerM)
                .add(new Complex(0, sleeveOhmPerM))
                .multiply(element.lengthM());
        Complex shunt = sleeveOhmM.divide(element.lengthM());
        int shapes = Basis.shapesWithTests(element);
        GaussRule rule = GaussRule.of(shapes);
        Samples samples = Samples.gauss(shapes);
        for (int point = 0, at = 0; point < shapes; point++, at += Basis.MOST_SHAPES) {
            for (int row = 0; row < shapes; row++) {
                for (int column = 0; column < shapes; column++) {
                    double values = samples.values[at + row] * samples.values[at + column] / rule.weight(point);
                    double slopes = samples.slopes[at + row] * samples.slopes[at + column] / rule.weight(point);
                    block.add(
                            row,
                            column,
                            values * series.getReal() + slopes * shunt.getReal(),
                            values * series.getImaginary() + slopes * shunt.getImaginary());
                }
            }
        }
    }
}
