package org.slabwave.system;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.slabwave.api.scenario.Scenario;
import org.slabwave.api.solver.FieldBlock;
import org.slabwave.api.solver.FieldComponent;
import org.slabwave.input.ScenarioFile;

/** The solver {@code march} against the solvers of uniform paths, and where it meets them. */
class MarchTest {
    private static final String FOREST = "cover: [{thickness: 18, permittivity: {horizontal: 1.1, vertical: 1.25},"
            + " conductivity: {horizontal: 1e-4, vertical: 2e-4}}]";

    private static Scenario.Builder scenario(String... lines) {
        return ScenarioFile.parse(String.join("\n", lines), Host.composer()).scenario().toBuilder();
    }

    /** Every component, with its phase. */
    private static void assertSameFields(FieldBlock expected, FieldBlock actual, double allowedDb) {
        double share = Math.pow(10, allowedDb / 20) - 1;
        for (int point = 0; point < expected.size(); point++) {
            Vector.electric(expected, point).assertMatches(Vector.electric(actual, point), share);
            Vector.magnetic(expected, point).assertMatches(Vector.magnetic(actual, point), share);
        }
    }

    /** With no path or terrain given, the march takes nothing from the exact solver. */
    @ParameterizedTest
    @CsvSource({
        "1e6, electric, z, 5",
        "1e6, magnetic, z, 25",
        "8e6, electric, y, 5",
        "8e6, magnetic, x, 5",
        "50e6, electric, '[1, 2, 1]', 25",
        "50e6, magnetic, '[1, 2, 1]', 5",
        "2e9, electric, '[1, 2, 1]', 25"
    })
    void aUniformPathEqualsExact(double frequencyHz, String type, String direction, double sourceM) {
        double nearM = Math.max(2000, 60 * 3e8 / frequencyHz);
        for (String cover : new String[] {"", FOREST}) {
            Scenario.Builder scenario = scenario(
                    "frequency: " + frequencyHz,
                    cover,
                    "ground: {permittivity: 15, conductivity: 5e-3}",
                    "source: {type: " + type + ", direction: " + direction + ", height: " + sourceM + "}",
                    "receivers: {range: [" + nearM + ", " + 3 * nearM + "], azimuth: [0, 40, 90], height: [2, 22]}");
            assertSameFields(Host.fields(scenario.solver("exact")), Host.fields(scenario.solver("march")), 0.05);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "1e6, z, false",
        "1e6, y, false",
        "10e6, z, true",
        "10e6, y, true",
        "30e6, z, false",
        "100e6, y, false",
        "100e6, z, true",
        "500e6, z, false",
        "500e6, y, false"
    })
    void aSmoothEarthEqualsSphericalOutTo300Km(double frequencyHz, String direction, boolean isWooded) {
        Scenario.Builder scenario = scenario(
                "frequency: " + frequencyHz,
                "earth: {refractivity: 315}",
                isWooded ? FOREST : "",
                "ground: {permittivity: 15, conductivity: 5e-3}",
                "source: {direction: " + direction + ", height: 30}",
                "receivers: {range: [20 km, 100 km, 300 km], height: [2, 50]}");
        FieldBlock expected = Host.fields(scenario.solver("spherical"));
        FieldBlock actual = Host.fields(scenario.solver("march"));
        FieldComponent component = direction.equals("z") ? FieldComponent.EZ : FieldComponent.EY;
        for (int point = 0; point < expected.size(); point++) {
            double ratio = actual.magnitude(point, component) / expected.magnitude(point, component);
            assertEquals(0, 20 * Math.log10(ratio), 0.1, "point " + point);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"terrain: [[0, 7], [300, 7]]", "terrain: [[0, 7], [150, 7], [300, 40]]"})
    void shortOfTheFirstChangeTheAnswerIsExactAtAnyAngle(String terrain) {
        Scenario.Builder scenario = scenario(
                "frequency: 25 MHz",
                FOREST,
                "ground: land",
                terrain,
                "source: {direction: [1, 0, 1], height: 8}",
                "receivers: {x: [0, 1, -140], y: [0, 20], height: [3, 150]}");
        assertSameFields(Host.fields(scenario.build().toBuilder().terrain(null)), Host.fields(scenario), 1e-4);
    }

    /** The ground rises by 16 cm in the first 100 m, a 2,000th of a wavelength, so the field there is that of flat ground. */
    @Test
    void aGentleRiseHardlyChangesTheNearField() {
        Scenario.Builder scenario = scenario(
                "frequency: 1 MHz",
                "ground: land",
                "terrain: [[0, 0], [50, 0.04], [100, 0.16], [150, 0.36], [200, 0.64], [3000, 100]]",
                "source: {height: 10}",
                "receivers: {range: [30, 100], height: 2}");
        assertSameFields(Host.fields(scenario.build().toBuilder().terrain(null)), Host.fields(scenario), 0.2);
    }

    /** A step shows at full size in the second difference, and the field's own slope does not. */
    @ParameterizedTest
    @CsvSource({"3e6, z, 40", "3e6, y, 700", "30e6, z, 700", "30e6, y, 15", "200e6, z, 60"})
    void thereIsNoStepWhereTheMethodsMeet(double frequencyHz, String direction, double changeM) {
        double spacingM = 3e8 / frequencyHz / 500;
        String forest = "{length: 100 km, ground: land, " + FOREST + "}";
        for (String change : new String[] {
            "path: [{length: " + changeM + ", ground: land}, " + forest + "]",
            "ground: land\nterrain: [[0, 1500], [" + changeM + ", 1500], [10 km, 0]]"
        }) {
            FieldBlock block = Host.fields(scenario(
                    "frequency: " + frequencyHz,
                    change,
                    "source: {direction: " + direction + ", height: 10}",
                    "receivers: {range: {from: " + (changeM - 10 * spacingM) + ", to: " + (changeM + 24_990 * spacingM)
                            + ", points: 25001}, height: 25}"));
            FieldComponent component = direction.equals("z") ? FieldComponent.EZ : FieldComponent.EY;
            for (int point = 2; point < block.size(); point++) {
                double bend = block.magnitude(point, component)
                        * block.magnitude(point - 2, component)
                        / Math.pow(block.magnitude(point - 1, component), 2);
                assertEquals(0, 20 * Math.log10(bend), 0.2, "at " + block.rangeM(point) + " m");
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"300 kHz, 2, path", "3 MHz, 2, march", "3 MHz, -1, path"})
    void theHostChoosesByFrequencyAndDepth(String frequency, double heightM, String solver) {
        Scenario.Builder scenario = scenario(
                "frequency: " + frequency,
                "path: [{length: 3 km, ground: land}, {length: 3 km, ground: sea-water}]",
                "source: {height: " + heightM + "}",
                "receivers: {range: 5 km, height: 2}");
        assertEquals(
                solver,
                Host.composer().compute(scenario.build()).problems().get(0).solver());
    }

    @Test
    void longWavesAlsoStartExactlyAndWithoutAStep() {
        Scenario.Builder scenario = scenario(
                "frequency: 300 kHz",
                "path: [{length: 400, ground: land}, {length: 9 km, ground: sea-water}]",
                "source: {height: 10}",
                "receivers: {range: [5, 400, 400.001], height: 30}");
        FieldBlock path = Host.fields(scenario);
        FieldBlock uniform = Host.fields(scenario.site(scenario.build().site()));
        for (int point = 0; point < path.size(); point++) {
            Complex ratio = path.get(point, FieldComponent.EZ).divide(uniform.get(point, FieldComponent.EZ));
            assertEquals(0, ratio.subtract(1).abs(), point < 2 ? 1e-5 : 0.01);
        }
    }

    /** The terrain slopes by a hair from the start, so that the march answers and the exact field is still the truth. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "cover: [{thickness: 25, permittivity: 1.05, conductivity: 5e-4}]\nground: {permittivity: 3.2, conductivity: 1e-5}",
                "ground: [{thickness: 6.4, permittivity: 7.6, conductivity: 2e-5}, {permittivity: 3.2, conductivity: 1e-5}]"
            })
    void theWaveThroughClearGroundIsNotLost(String layers) {
        Scenario.Builder scenario = scenario(
                "frequency: 18 MHz",
                layers,
                "terrain: [[0, 0], [5 km, 1e-5]]",
                "source: {type: magnetic, height: 1}",
                "receivers: {range: [1200, 3000], height: 0.5}");
        assertSameFields(Host.fields(scenario.build().toBuilder().terrain(null)), Host.fields(scenario), 0.05);
    }

    @Test
    void woodedHillsAtVhfHaveAUsableAnswer() {
        FieldBlock block = Host.fields(scenario(
                "frequency: 60 MHz",
                "cover: [{thickness: 16 m, medium: average-forest}]",
                "ground: medium-dry-ground",
                "terrain: [[0, 50], [300, 80], [600, 75], [1000, 20], [1500, 60], [1900, 110], [2500, 40]]",
                "source: {height: 2 m}",
                "receivers: {range: {from: 100 m, to: 2.5 km, step: 20 m}, height: 2 m}"));
        assertTrue(IntStream.range(0, block.size())
                        .filter(point -> block.error(point) <= 0.3)
                        .count()
                > 0.9 * block.size());
    }
}
