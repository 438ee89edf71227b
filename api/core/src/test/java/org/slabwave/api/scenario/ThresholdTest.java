package org.slabwave.api.scenario;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.slabwave.api.Vacuum;
import org.slabwave.api.medium.MediumConstants;
import org.slabwave.api.medium.MediumSpec;
import org.slabwave.api.problem.Problem;
import org.slabwave.api.problem.Receivers;
import org.slabwave.api.scenario.Noise.Environment;

class ThresholdTest {
    private static Scenario.Builder scenario(Threshold threshold) {
        return Scenario.builder()
                .frequencyHz(100e6)
                .site(Site.on(MediumSpec.air()))
                .source(Source.at(2).withPower(100))
                .receivers(Receivers.point(1000, 0, 2))
                .threshold(threshold);
    }

    @Test
    void aFieldIsComparedWithItsOwnKind() {
        Scenario ofE = scenario(new Threshold.ElectricField(0.5e-3)).build();
        assertEquals(6.0206, ofE.marginDb(1e6, 60), 1e-4);
        Scenario ofH = scenario(new Threshold.MagneticField(100e-9)).build();
        assertEquals(FieldQuantity.H_TOTAL, ofH.quantity());
        assertEquals(-20, ofH.toBuilder().build().thresholdDb(1e6), 1e-12);
        assertEquals(Double.NaN, ofH.toBuilder().threshold(null).build().marginDb(1e6, 60));
    }

    @Test
    void aFieldOfTheOtherKindIsRefusedWithWhatToDo() {
        Scenario.Builder ofH = scenario(new Threshold.ElectricField(0.5e-3)).quantity(FieldQuantity.HZ);
        String message = String.valueOf(
                assertThrows(IllegalArgumentException.class, ofH::build).getMessage());
        assertTrue(message.contains("z or total") && message.contains("1.33 µA/m"), message);
        Scenario.Builder ofE = scenario(new Threshold.MagneticField(40e-9)).component(Component.Z);
        message = String.valueOf(
                assertThrows(IllegalArgumentException.class, ofE::build).getMessage());
        assertTrue(message.contains("hz or h-total") && message.contains("15.1 µV/m"), message);
    }

    /** The link budget: a nominal 100 W radiates 50 W in free space, with a short dipole's gain of 1.5. */
    @Test
    void receivedPowerIsEirpLessBasicLossPlusGain() {
        for (FieldQuantity quantity : List.of(FieldQuantity.EZ, FieldQuantity.HY)) {
            Scenario scenario = scenario(new Threshold.ReceivedPower(1e-14, 6))
                    .quantity(quantity)
                    .build();
            Problem problem = scenario.problem(100e6, 2, spec -> frequencyHz -> MediumConstants.AIR);
            double lossDb = quantity.basicLossDb(problem, scenario.thresholdDb(100e6));
            assertEquals(-140, 10 * Math.log10(75) - lossDb + 6, 1e-9);
        }
    }

    /** A short monopole of effective length l gives El volts behind 160π²(l/λ)² ohms, where η is rounded to 120π. */
    @Test
    void noiseFieldGivesAShortMonopoleItsNoisePower() {
        Threshold threshold = new Threshold.SignalToNoise(3000, 0, Noise.ofFigureDb(40));
        double fieldDb = threshold.fieldDb(FieldQuantity.EZ, 5e6);
        double volts = Math.pow(10, fieldDb / 20) * 1e-6;
        double ohms = 160 * Math.pow(Math.PI * 5e6 / Vacuum.LIGHT_SPEED_M_PER_S, 2);
        assertEquals(1, volts * volts / (4 * ohms) / (1e4 * 1.380649e-23 * 290 * 3000), 1e-3);
        // P.372's own form, whose constant is rounded to 0.1 dB.
        assertEquals(40 + 20 * Math.log10(5) + 10 * Math.log10(3000) - 95.5, fieldDb, 0.05);
        assertEquals(fieldDb - 51.52, threshold.fieldDb(FieldQuantity.HY, 5e6), 0.01);
        assertEquals(
                fieldDb + 10,
                new Threshold.SignalToNoise(3000, 10, Noise.ofFigureDb(40)).fieldDb(FieldQuantity.EZ, 5e6),
                1e-12);
    }

    /** At 10 MHz galactic noise is 29 dB, and man-made noise 49.1, 44.8, 39.5 and 25 dB. */
    @Test
    void manMadeAndGalacticPowersAdd() {
        assertEquals(49.142, Noise.of(Environment.CITY).figureDb(10e6), 1e-3);
        assertEquals(44.913, Noise.of(Environment.RESIDENTIAL).figureDb(10e6), 1e-3);
        assertEquals(39.871, Noise.of(Environment.RURAL).figureDb(10e6), 1e-3);
        assertEquals(30.455, Noise.of(Environment.QUIET_RURAL).figureDb(10e6), 1e-3);
    }

    @Test
    void warnsWhereTheFormulasFallShort() {
        Threshold rural = new Threshold.SignalToNoise(3000, 10, Noise.of(Environment.RURAL));
        assertEquals(List.of(), rural.warnings(50e6));
        assertTrue(rural.warnings(5e6).toString().contains("atmospheric"));
        assertTrue(rural.warnings(137e3).toString().contains("300 kHz to 250 MHz"));
        assertTrue(rural.warnings(446e6).toString().contains("300 kHz to 250 MHz"));
        assertTrue(rural.warnings(150e6).toString().contains("up to 100 MHz"));
        assertTrue(rural.warnings(150e6).toString().contains("receiver's own"));
        assertEquals(List.of(), new Threshold.SignalToNoise(3000, 10, Noise.ofFigureDb(90)).warnings(137e3));
    }

    @Test
    void refusesWhatIsNoThreshold() {
        assertThrows(IllegalArgumentException.class, () -> new Threshold.ElectricField(0));
        assertThrows(IllegalArgumentException.class, () -> new Threshold.ReceivedPower(-110));
        assertThrows(IllegalArgumentException.class, () -> new Threshold.SignalToNoise(0, 10, Noise.ofFigureDb(3)));
        assertThrows(IllegalArgumentException.class, () -> Noise.ofFigureDb(Double.NaN));
    }
}
