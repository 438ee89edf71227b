package org.slabwave.api.scenario;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.slabwave.api.Vacuum;
import org.slabwave.api.medium.MediumConstants;
import org.slabwave.api.medium.MediumSpec;
import org.slabwave.api.problem.DipoleType;
import org.slabwave.api.problem.Problem;
import org.slabwave.api.problem.Receivers;
import org.slabwave.api.solver.FieldBlock;
import org.slabwave.api.solver.FieldComponent;

class FieldQuantityTest {
    /** At an azimuth whose cosine is 0.6: E is (1, 2, 2) V/m, and H is 5 radial, 10 azimuthal and 10i vertical, in µA/m. */
    private static FieldBlock block() {
        FieldBlock block = FieldBlock.of(Receivers.point(3, 4, 0));
        block.set(0, FieldComponent.EX, 1, 0);
        block.set(0, FieldComponent.EY, 2, 0);
        block.set(0, FieldComponent.EZ, 2, 0);
        block.set(0, FieldComponent.HX, -5e-6, 0);
        block.set(0, FieldComponent.HY, 10e-6, 0);
        block.set(0, FieldComponent.HZ, 0, 10e-6);
        block.setError(0, 0.01);
        return block;
    }

    private static Scenario.Builder scenario(Source source) {
        return Scenario.builder()
                .frequencyHz(100e6)
                .site(Site.on(MediumSpec.air()))
                .source(source)
                .receivers(Receivers.point(1000, 0, 100));
    }

    @Test
    void givesEachPartOfH() {
        double[] expected = {5, 10, 10, 5, 10, 15};
        for (int part = 0; part < expected.length; part++) {
            FieldQuantity quantity =
                    FieldQuantity.magnetic(List.of(Component.values()).get(part));
            assertEquals(20 * Math.log10(expected[part]), quantity.fieldDb(block(), 0), 1e-12, quantity.key());
        }
    }

    @Test
    void takesTheErrorFromTheLengthOfItsOwnVector() {
        assertEquals(1, FieldQuantity.HX.absoluteError(block(), 0) / 0.15e-6, 1e-12);
        FieldBlock withoutEx = block();
        withoutEx.unset(0, FieldComponent.EX);
        assertEquals(1, FieldQuantity.EZ.absoluteError(withoutEx, 0) / (0.01 * Math.sqrt(8)), 1e-12);
    }

    @Test
    void leavesComponentAsAPartOfE() {
        assertEquals(
                List.of("X", "Y", "Z", "RADIAL", "AZIMUTHAL", "TOTAL"),
                Stream.of(Component.values()).map(Component::name).toList());
        Scenario ofH = scenario(Source.at(1)).quantity(FieldQuantity.H_TOTAL).build();
        assertEquals(3, ofH.component().magnitudeVPerM(block(), 0));
        assertEquals(
                FieldQuantity.EX, ofH.toBuilder().component(Component.X).build().quantity());
    }

    /** Far fields on the beam: E = kηIl/(4πd) for a wire and H = k²m/(4πd) for a loop. Friis gives 72.448 dB. */
    @Test
    void basicLossInFreeSpaceIsFriisForWiresAndLoopsAndForEAndH() {
        double k = Vacuum.wavenumberPerM(100e6);
        for (DipoleType type : DipoleType.values()) {
            Problem problem = scenario(Source.at(100).withType(type).withMoment(3))
                    .build()
                    .problem(100e6, 100, spec -> frequencyHz -> MediumConstants.AIR);
            double hAPerM = (type == DipoleType.ELECTRIC ? k : k * k) * 3 / (4 * Math.PI * 1000);
            double hDb = 20 * Math.log10(hAPerM * 1e6);
            double eDb = 20 * Math.log10(376.7303 * hAPerM * 1e6);
            assertEquals(72.448, FieldQuantity.H_TOTAL.basicLossDb(problem, hDb), 1e-3);
            assertEquals(72.448, FieldQuantity.E_TOTAL.basicLossDb(problem, eDb), 1e-3);
            assertEquals(78.468, FieldQuantity.HZ.lossDb(problem, hDb), 1e-3);
        }
    }
}
