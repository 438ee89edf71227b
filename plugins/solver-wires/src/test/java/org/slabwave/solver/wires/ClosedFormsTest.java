package org.slabwave.solver.wires;

import static org.slabwave.solver.wires.Trials.FREE_SPACE;
import static org.slabwave.solver.wires.Trials.FREQUENCY_HZ;
import static org.slabwave.solver.wires.Trials.TREES;
import static org.slabwave.solver.wires.Trials.fed;
import static org.slabwave.solver.wires.Trials.impedance;
import static org.slabwave.solver.wires.Trials.isClose;
import static org.slabwave.solver.wires.Trials.layers;
import static org.slabwave.solver.wires.Trials.medium;
import static org.slabwave.solver.wires.Trials.solve;
import static org.slabwave.solver.wires.Trials.wire;

import java.util.Arrays;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.slabwave.api.Vacuum;
import org.slabwave.api.antenna.Antenna;
import org.slabwave.api.antenna.AntennaSolution;
import org.slabwave.api.antenna.CurrentElement;
import org.slabwave.api.antenna.Insulation;
import org.slabwave.api.antenna.Point;
import org.slabwave.api.antenna.Wire;
import org.slabwave.api.medium.MediumConstants;
import org.slabwave.api.problem.LayerStack;
import org.slabwave.numerics.antenna.FarPattern;
import org.slabwave.testkit.DirectContext;

/** Cases whose answers follow from electrostatics, line theory or the conservation of power. */
class ClosedFormsTest {
    private static final double K = Vacuum.wavenumberPerM(FREQUENCY_HZ);

    /** Two rods a distance d apart: twice (ln(4L/a) − 1)/(2πσL), less twice the mutual 1/(2πσd). */
    @Test
    void groundRodsHaveTheirResistanceAtLowFrequency() {
        double frequencyHz = 100;
        LayerStack stack = LayerStack.builder(frequencyHz)
                .on(MediumConstants.isotropic(MediumConstants.permittivity(10, 0.01, frequencyHz)));
        Antenna.Builder rods =
                fed(0.5, 0.1, wire(0, 0, 1, 40, 0, 1), wire(0, 0, 1, 0, 0, -3), wire(40, 0, 1, 40, 0, -3));
        double expectedOhm = 2 * ((Math.log(4 * 3 / 0.001) - 1) / 3 - 1.0 / 40) / (2 * Math.PI * 0.01);
        isClose(expectedOhm, impedance(rods, stack).getReal(), 0.005);
    }

    /** The sky's share is found twice: once as it stands, and once with the whole world upside down. */
    @Test
    void inLosslessMediaThePowerPutInComesOut() {
        MediumConstants rock = medium(5, 0, 5, 0);
        MediumConstants slab = medium(2, 0, 3, 0);
        LayerStack upright = layers().cover(3, slab).on(rock);
        LayerStack inverted = layers().above(rock).groundLayer(3, slab).on(MediumConstants.AIR);
        AntennaSolution up = solve(fed(0.5, 0.2, wire(0, 0, -3, 4, 0, 6), wire(4, 0, 6, 4, 3, 5)), upright);
        AntennaSolution down = solve(fed(0.5, 0.2, wire(0, 0, 3, 4, 0, -6), wire(4, 0, -6, 4, 3, -5)), inverted);
        isClose(up.feeds().get(0).impedanceOhm(), down.feeds().get(0).impedanceOhm(), 1e-3);
        double skyShare = FarPattern.of(up, upright, DirectContext.of()).efficiency();
        isClose(1, skyShare + FarPattern.of(down, inverted, DirectContext.of()).efficiency(), 2e-3);
    }

    /** Its resistance is a billionth of its reactance, and is still η(k·length)²/6π of its effective length. */
    @Test
    void aVeryShortDipoleHasHertzsResistance() {
        AntennaSolution solution =
                solve(fed(0.5, 0.002, Wire.of(new Point(0, 0, 0), new Point(0.02, 0, 0), 1e-5)), FREE_SPACE);
        double lengthM = solution.elements().stream()
                .map(CurrentElement::momentAm)
                .reduce(Complex.ZERO, Complex::add)
                .abs();
        isClose(Vacuum.IMPEDANCE_OHM * Math.pow(K * lengthM, 2) / (6 * Math.PI), solution.inputPowerW(), 1e-3);
    }

    /** A square of side s has L = 2μs(ln(s/a) − 0.774)/π, and radiates as η(k²s²)²/6π. Its metal has the skin's resistance. */
    @Test
    void aSmallLoopHasItsInductanceAndItsLosses() {
        double side = 0.1;
        Wire[] square = {
            wire(0, 0, 0, side, 0, 0),
            wire(side, 0, 0, side, side, 0),
            wire(side, side, 0, 0, side, 0),
            wire(0, 0, 0, 0, side, 0)
        };
        Complex perfect = impedance(fed(0.5, 0.02, square), FREE_SPACE);
        double logarithm = Math.log(side / 0.001) - 0.774;
        isClose(2 * K * Vacuum.IMPEDANCE_OHM * side * logarithm / Math.PI, perfect.getImaginary(), 0.006);
        isClose(Vacuum.IMPEDANCE_OHM * Math.pow(K * side, 4) / (6 * Math.PI), perfect.getReal(), 0.01);
        for (double conductivity : new double[] {1e3, 5.8e7, 1e10}) {
            Wire[] lossy = Arrays.stream(square)
                    .map(wire -> wire.withConductivity(conductivity))
                    .toArray(Wire[]::new);
            double depths = 0.001 * Math.sqrt(Math.PI * FREQUENCY_HZ * Vacuum.PERMEABILITY_H_PER_M * conductivity);
            double directOhm = 4 * side / (Math.PI * 1e-6 * conductivity);
            double expectedOhm = directOhm * (depths < 1 ? 1 : depths / 2 + 0.25);
            isClose(expectedOhm, solve(fed(0.5, 0.02, lossy), FREE_SPACE).conductorLossW(), 0.004);
        }
    }

    /**
     * A shorted two-wire line lying in anisotropic forest. Stretching heights by √κ makes its electrostatics isotropic, with
     * wires of elliptic section, and leaves its inductance alone. Lengthening it takes out the effects of its ends.
     */
    @Test
    void aHorizontalLineInForestHasItsPropagationConstant() {
        Complex stretch = TREES.horizontalPermittivity()
                .divide(TREES.verticalPermittivity())
                .sqrt();
        Complex mean = TREES.horizontalPermittivity().divide(stretch);
        for (boolean isStacked : new boolean[] {false, true}) {
            double spacingM = 0.03;
            Complex electric = (isStacked ? stretch : Complex.ONE)
                    .multiply(2 * spacingM / 0.001)
                    .divide(stretch.add(1))
                    .log();
            Complex expected = mean.multiply(Math.log(spacingM / 0.001))
                    .divide(electric)
                    .sqrt()
                    .multiply(K);
            Complex[] ohms = new Complex[4];
            for (int n = 0; n < ohms.length; n++) {
                double y = isStacked ? 0 : spacingM;
                double z = 6 + spacingM - y;
                double x = 2 + 2.5 * n;
                ohms[n] = impedance(
                        fed(
                                0.5,
                                0.01,
                                wire(0, 0, 6, 0, y, z),
                                wire(0, 0, 6, x, 0, 6),
                                wire(0, y, z, x, y, z),
                                wire(x, 0, 6, x, y, z)),
                        Trials.FOREST);
            }
            // The impedance is a bilinear function of e^(−2iγx), so its cross-ratio at four even steps is
            // 4cos²(γ·step).
            Complex crossRatio = ohms[0].subtract(ohms[2])
                    .multiply(ohms[1].subtract(ohms[3]))
                    .divide(ohms[0].subtract(ohms[1]).multiply(ohms[2].subtract(ohms[3])));
            isClose(expected, crossRatio.sqrt().divide(2).acos().divide(2.5), 1e-3);
        }
    }

    @Test
    void aSleeveOfTheMediumItselfChangesNothing() {
        MediumConstants soil = medium(4, 1e-3, 4, 1e-3);
        LayerStack stack = layers().on(soil);
        Wire bare = wire(-3, 0, -1, 3, 0, -1);
        Wire sleeved = bare.withInsulation(new Insulation(0.003, 4, 1e-3));
        isClose(impedance(fed(0.5, 0.2, bare), stack), impedance(fed(0.5, 0.2, sleeved), stack), 0.004);
    }

    /** In a good conductor an insulated wire is a coaxial line, whose outer conductor adds iωμ·K0(γb)/(2πγb·K1(γb)). */
    @Test
    void anInsulatedWireInTheSeaIsACoaxialLine() {
        MediumConstants sea = medium(80, 5, 80, 5);
        Wire wire = wire(-1.5, 0, -3, 1.5, 0, -3).withInsulation(new Insulation(0.002, 2.3, 0));
        Complex gammaB = sea.horizontalPermittivity().sqrt().multiply(new Complex(0, K * 0.002));
        Complex outer = gammaB.multiply(Math.exp(0.5772156649) / 2).log().negate();
        Complex index = outer.divide(Math.log(2)).add(1).multiply(2.3).sqrt();
        Complex lineOhm = index.multiply(Vacuum.IMPEDANCE_OHM * Math.log(2) / (2 * Math.PI * 2.3));
        Complex expected = lineOhm.multiply(2)
                .divide(index.multiply(new Complex(0, K * 1.5)).tanh());
        isClose(expected, impedance(fed(0.5, 0.01, wire), layers().on(sea)), 0.02);
    }
}
