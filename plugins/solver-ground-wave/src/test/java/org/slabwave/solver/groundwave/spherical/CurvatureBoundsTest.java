package org.slabwave.solver.groundwave.spherical;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.junit.jupiter.api.Test;
import org.slabwave.solver.groundwave.fock.Attenuation;
import org.slabwave.solver.groundwave.fock.Modes;
import org.slabwave.solver.groundwave.fock.Rays;
import org.slabwave.solver.groundwave.fock.Terminals;
import org.slabwave.solver.groundwave.fock.Workspace;

class CurvatureBoundsTest {
    @Test
    void theResidueSeriesStaysWithinTheBounds() {
        Random random = new Random(368);
        for (int trial = 0; trial < 400; trial++) {
            // Every other surface is as inductive as the bounds allow, which is where the loss is least.
            double phaseDeg = trial % 2 == 0 ? 45 : random.nextDouble(-89, 45);
            Complex q =
                    ComplexUtils.polar2Complex(Math.pow(10, random.nextDouble(-2, 3)), Math.toRadians(phaseDeg - 90));
            double y1 = random.nextInt(3) * CurvatureBounds.HIGHEST_Y / 2;
            double y2 = random.nextInt(3) * CurvatureBounds.HIGHEST_Y / 2;
            Terminals terminals = new Terminals(y1, y2, false);
            Attenuation sphere = new Attenuation(Modes.of(q), terminals, 100);
            for (double x : new double[] {0.05, 0.3, 0.6, 0.92, 1.5, 4, 20}) {
                double lossDb = 20
                        * Math.log10(Rays.flat(x, terminals, q, 0).value().abs()
                                / sphere.at(x, new Workspace()).wave().value().abs());
                CurvatureBounds bounds = CurvatureBounds.at(x);
                assertTrue(
                        Math.abs(lossDb) <= bounds.mostDb() && (x < 0.5 || lossDb >= bounds.leastDb()),
                        lossDb + " dB at " + x + ", " + q);
            }
        }
    }
}
