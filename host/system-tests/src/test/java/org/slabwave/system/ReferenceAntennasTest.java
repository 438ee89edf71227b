package org.slabwave.system;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.slabwave.api.scenario.Scenario;
import org.slabwave.composer.AntennaResult;
import org.slabwave.input.ScenarioFile;
import org.snakeyaml.engine.v2.api.Dump;
import org.snakeyaml.engine.v2.api.DumpSettings;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;

/** Antennas against other programs, from the text of a deck or a scenario and through the real host. */
class ReferenceAntennasTest {
    private static final double IMPEDANCE_SHARE = 0.03;
    private static final double IMPEDANCE_OHM = 1;
    private static final double DECIBELS = 0.2;

    static List<Named<Map<?, ?>>> rows() throws IOException {
        Load json = new Load(LoadSettings.builder().build());
        try (InputStream table = ReferenceAntennasTest.class.getResourceAsStream("/reference/antennas.jsonl")) {
            return new String(table.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .map(line -> (Map<?, ?>) json.loadFromString(line))
                    .map(row -> Named.<Map<?, ?>>of(String.valueOf(row.get("id")), row))
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("rows")
    void everyRowOfTheTableIsMet(Map<?, ?> row) {
        Scenario scenario = read(
                row.get("deck") instanceof String deck
                        ? deck
                        : new Dump(DumpSettings.builder().build()).dumpToString(row.get("scenario")));
        AntennaResult result = Host.composer().solveAntenna(scenario).get(0);
        List<?> partsOhm = (List<?>) Objects.requireNonNull(row.get("impedance_ohm"));
        assertImpedance((Double) partsOhm.get(0), (Double) partsOhm.get(1), result);
        if (row.get("gain_dbi") instanceof Double gainDbi) {
            assertEquals(gainDbi, result.pattern().orElseThrow().peak().totalDbi(), DECIBELS);
        }
        if (row.get("field_dbuv_m") instanceof Double fieldDb) {
            assertEquals(fieldDb, scenario.quantity().fieldDb(Host.fields(scenario.toBuilder()), 0), DECIBELS);
        }
    }

    /** The cards that the table lacks, on a pair of dipoles. The impedances are those of nec2c 1.3. */
    @ParameterizedTest
    @CsvSource(textBlock = """
            LD 2 1 3 9 20 1e-6 1e-9, 34.91, -99.73
            LD 3 1 3 9 300 1e-6 1e-10, 42.81, -42.43
            LD 1 1 15 15 900 2e-6 2e-11, 118.62, 148.83
            LD 5 0 0 0 1e6|LD 5 1 0 0 4e6, 39.53, -58.62
            TL 1 21 2 21 -300 0 0 .001 .002 0, 63.36, -4.70
            NT 1 21 2 21 .001 .002 0 -.004 .003 .001, 60.45, -30.69
            """)
    void loadsLinesAndNetworksAreNec2s(String cards, double resistanceOhm, double reactanceOhm) {
        String deck =
                "GW 1 41 0 -5 0 0 5 0 .001|GW 2 41 3 -5 0 3 5 0 .001|GE|" + cards + "|EX 0 1 21 0 1|FR 0 1 0 0 14";
        assertImpedance(resistanceOhm, reactanceOhm, solve(deck.replace('|', '\n')));
    }

    /** The table's rows ideal-mono_quarter, ground-dip_h10_avg and underground-radials_4, given as shapes. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            perfect-conductor | type: mast, length: 10.25, radius: 2 mm | 36.13 | 0.59
            {permittivity: 13, conductivity: 0.005} | type: dipole, length: 20.4, height: 10 | 80.43 | 5.97
            {permittivity: 13, conductivity: 0.005} | type: whip, length: 10.556, radius: 0.5 mm, radials: {count: 4, length: 6.334, depth: 0.15} | 78.01 | 45.58
            """)
    void shapesMeetTheTable(String ground, String shape, double resistanceOhm, double reactanceOhm) {
        assertImpedance(
                resistanceOhm,
                reactanceOhm,
                solve("{frequency: 7.1 MHz, ground: " + ground + ", source: {antenna: {" + shape + "}}}"));
    }

    private static Scenario read(String text) {
        return ScenarioFile.parse(text, Host.composer()).scenario();
    }

    private static AntennaResult solve(String text) {
        return Host.composer().solveAntenna(read(text)).get(0);
    }

    private static void assertImpedance(double resistanceOhm, double reactanceOhm, AntennaResult result) {
        Complex expected = new Complex(resistanceOhm, reactanceOhm);
        Complex found = result.impedanceOhm(0);
        assertEquals(
                0, found.subtract(expected).abs(), IMPEDANCE_SHARE * expected.abs() + IMPEDANCE_OHM, found::toString);
    }
}
