package org.slabwave.input;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.slabwave.api.problem.Earth;
import org.slabwave.api.problem.RefractivityProfile;
import org.slabwave.api.scenario.FieldQuantity;
import org.slabwave.api.scenario.Noise;
import org.slabwave.api.scenario.Scenario;
import org.slabwave.api.scenario.Threshold;

/** The keys that say what is wanted: the component, the threshold, and the air that the wave crosses. */
class AnswerKeysTest extends Fixture {
    private Threshold threshold(String text) {
        return scenario(with("threshold: " + text)).threshold().orElseThrow();
    }

    @ParameterizedTest
    @CsvSource({
        "z, EZ",
        "hx, HX",
        "hy, HY",
        "Hz, HZ",
        "h-radial, H_RADIAL",
        "h_azimuthal, H_AZIMUTHAL",
        "H total, H_TOTAL"
    })
    void componentsOfEAndH(String word, FieldQuantity expected) {
        assertEquals(
                expected,
                scenario(with("receivers: {range: 1, height: 1, component: " + word + "}"))
                        .quantity());
    }

    // 60 dB(µV/m) is 1 mV/m by definition.
    @ParameterizedTest
    @ValueSource(
            strings = {
                "1 mV/m",
                "1mv/m",
                "0,001 V/m",
                "1000 uV/m",
                "1000 μV m-1",
                "60 dBµV/m",
                "60 dB(µV/m)",
                "60dBuV/m",
                "60 dB µV/m",
                "60 dBu",
                "60 dB re 1 uV/m",
                "0 dBmV/m",
                "−60 dBV/m"
            })
    void anElectricField(String text) {
        assertEquals(1e-3, ((Threshold.ElectricField) threshold(text)).fieldVPerM(), 1e-15);
    }

    @ParameterizedTest
    @ValueSource(strings = {"100 nA/m", "0.1 µA/m", "1e-7 A/m", "-20 dBµA/m", "-20 dB(uA/m)", "-140 dBA/m"})
    void aMagneticField(String text) {
        assertEquals(1e-7, ((Threshold.MagneticField) threshold(text)).fieldAPerM(), 1e-19);
    }

    // A half-wave dipole has 2.15 dBi.
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            -110 dBm                          | 0
            10 fW                             | 0
            {power: -140 dBW}                 | 0
            {power: -110 dBm, gain: -3 dBi}   | -3
            {power: -110 dBm, gain: 6 dB}     | 6
            {power: -110 dBm, gain: 3 dBd}    | 5.15
            """)
    void aReceivedPower(String text, double gainDbi) {
        Threshold.ReceivedPower power = (Threshold.ReceivedPower) threshold(text);
        assertEquals(1e-14, power.powerW(), 1e-26);
        assertEquals(gainDbi, power.gainDbi());
    }

    @Test
    void aSignalOverNoise() {
        assertEquals(
                new Threshold.SignalToNoise(3000, 10, Noise.of(Noise.Environment.QUIET_RURAL)),
                threshold("{bandwidth: 3 kHz, snr: 10 dB, noise: Quiet rural}"));
        assertEquals(
                new Threshold.SignalToNoise(50, -3, Noise.ofFigureDb(42)),
                threshold("{bandwidth: 50 Hz, snr: -3, noise: 42 dB}"));
    }

    @Test
    void aRefractivityProfileInlineOrFromATable() {
        write("2024-06-01.csv", "Altitude (km);N;M\n0;320;320\n0,1;290;305,7");
        for (String given : List.of("[[0, 320], [0.1 km, 290 N-units]]", "2024-06-01.csv")) {
            // The earth's curvature adds 0.157 M-units a metre.
            assertEquals(305.7, air("refractivity: " + given).modifiedRefractivityAt(100), 0.01);
        }
        for (String given : List.of("[[0, 320], [100, 305.7 M-units]]", "2024-06-01.csv")) {
            assertEquals(305.7, air("modified-refractivity: " + given).modifiedRefractivityAt(100));
        }
        assertEquals(
                Earth.ofRefractivity(315).radiusM(),
                scenario(with("earth: {refractivity: 315 N}")).earth().radiusM());
        assertStarts(
                "s.yaml:1: earth.refractivity[0]: a refractivity of 1.0003 N-units",
                warnings(with("earth: {refractivity: [[0, 1.0003], [9, 1.0002]]}"))
                        .get(0));
    }

    @Test
    void aTableOfMIsNeverTakenForOneOfN() {
        write("m.csv", "height,M\n0,320\n100,330");
        assertStarts("m.csv:1: the column 'refractivity' is missing", refusal(with("earth: {refractivity: m.csv}")));
    }

    private RefractivityProfile air(String key) {
        return scenario(with("earth: {" + key + "}"))
                .earth()
                .refractivityProfile()
                .orElseThrow();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"[5, 10, 20] MHz", "[5,10,20]MHz  # bands", "[5000 kHz, 10,\n  20] MHz", "'[5, 10, 20] MHz'"})
    void aUnitAfterAListIsShared(String text) {
        assertEquals(
                List.of(5e6, 10e6, 20e6),
                values(scenario(with("frequency: " + text)).frequenciesHz()));
        assertEquals(List.of(), warnings(with("frequency: " + text)));
    }

    @Test
    void aSharedUnitWorksInBracesAndLeavesTextAlone() {
        Scenario scenario = scenario(with("receivers: {range: [1, 2.5] km, height: [3] ft}") + "\nname: run [1] m");
        assertEquals(2500, scenario.receivers().maxRangeM());
        assertEquals("run [1] m", scenario.name());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            threshold: 54                                  | threshold: expected a field (0.5 mV/m
            threshold: 54 dB                               | threshold: expected a field (0.5 mV/m
            threshold: 54 dBuV                             | threshold: 'dBuV' is a voltage; for a field write 'dBuV/m'
            threshold: 0 V/m                               | threshold: must be above 0
            threshold: {snr: 10 dB}                        | threshold: needs 'power', or all three
            threshold: {gain: 3, snr: 1}                   | threshold.gain: goes only with a received power
            threshold: {bandwidth: 3 kHz, snr: 1, noise: town} | threshold.noise: expected city, residential, rural
            snr: 10 dB                                     | snr: unknown key here; it belongs under 'threshold'
            earth: {modified-refractivity: 315}            | earth.modified-refractivity: expected a list of [height, M]
            earth: {refractivity: [[0, 315]]}              | earth.refractivity[0]: a profile needs two points
            earth: {refractivity: [[9, 315], [0, 320]]}    | earth.refractivity[1]: heights are out of order
            frequency: [5, 10] km                          | frequency[0]: 'km' is a unit of length
            frequency: [5 kHz] MHz                         | 'MHz' follows a list with no bare number
            frequency: {from: 1, to: 2, points: 2} MHz     | 'MHz' cannot follow a closing brace
            receivers: {range: [1, 2] height: 2}           | a comma or a new line is missing before 'height:'
            """)
    void refusalsSayWhatToWrite(String line, String message) {
        assertStarts("s.yaml:1: " + message, refusal(with(line)));
    }

    @Test
    void aThresholdOfEWithAComponentOfHIsRefusedAtTheThreshold() {
        assertStarts(
                "s.yaml:5: threshold: the threshold is an electric field",
                refusal(with("receivers: {range: 1, height: 1, component: hz}") + "\nthreshold: 1 mV/m"));
    }
}
