package org.slabwave.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.slabwave.cli.Cli.assertHas;
import static org.slabwave.cli.Cli.number;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AntennaCommandTest {
    /** A thin half-wave dipole in free space, whose gain is 2.15 dBi and whose current is nearly a cosine. */
    private static final String DIPOLE = """
    name: dipole
    frequency: [15 MHz, 14 MHz]
    ground: air
    source: {power: 100 W, antenna: {type: dipole, length: 10 m, height: 0 m}}
    """;

    private static final String LOADED = """
    frequency: 7 MHz
    ground: {permittivity: 15, conductivity: 5 mS/m}
    source:
      power: 10 W
      antenna:
        type: dipole
        length: 16 m
        height: 8 m
        conductor: copper
        insulation: {thickness: 1 mm, permittivity: 3}
        loads: [{at: [-4, 0, 8], resistance: 3, inductance: 2 uH}]
        traps: [{at: [4, 0, 8], inductance: 2 uH, capacitance: 20 pF}]
    receivers: {range: 500 m, height: 2 m}
    """;

    @TempDir
    Path folder;

    @Test
    void theColumnsAreThoseOfTheContract() throws IOException {
        Cli.Outcome outcome = Cli.fed(DIPOLE).run("antenna", "-", "--line", "75");
        assertEquals(0, outcome.status(), outcome.err());
        assertTrue(
                outcome.out()
                        .startsWith(
                                "scenario,frequency_hz,feed,resistance_ohm,reactance_ohm,swr,efficiency,gain_dbi,elevation_deg,azimuth_deg,error,note,"));
        CSVRecord row = outcome.rows().get(0);
        double reflection = reflection(row, 75).abs();
        assertEquals((1 + reflection) / (1 - reflection), number(row, "swr"), 1e-9);
        assertEquals(2.15, number(row, "gain_dbi"), 0.05);
        assertEquals(1, number(row, "efficiency"), 1e-3);
        assertEquals(100, number(row, "power_w"), 1e-9);
    }

    private static Complex reflection(CSVRecord row, double lineOhm) {
        Complex impedanceOhm = new Complex(number(row, "resistance_ohm"), number(row, "reactance_ohm"));
        return impedanceOhm.subtract(lineOhm).divide(impedanceOhm.add(lineOhm));
    }

    @Test
    void itWritesEveryKindOfFile() throws IOException {
        Cli.Outcome outcome = Cli.fed(DIPOLE)
                .run(
                        "antenna",
                        "-",
                        "-o",
                        "-",
                        "-o",
                        folder.resolve("a.s1p"),
                        "-o",
                        folder.resolve("a.html"),
                        "--plot",
                        folder.resolve("a.png"),
                        "--pattern",
                        folder.resolve("p.csv"),
                        "--step",
                        "30",
                        "--currents",
                        folder.resolve("c.csv"));
        assertEquals(0, outcome.status(), outcome.err());

        List<String> touchstone = Files.readAllLines(folder.resolve("a.s1p"));
        assertEquals("# Hz S RI R 50", touchstone.get(1));
        double[] lowest = Stream.of(touchstone.get(2).split(" ", -1))
                .mapToDouble(Double::parseDouble)
                .toArray();
        Complex expected = reflection(outcome.rows().get(1), 50);
        assertArrayEquals(new double[] {14e6, expected.getReal(), expected.getImaginary()}, lowest, 1e-12);

        List<CSVRecord> pattern = Cli.csv(Files.readString(folder.resolve("p.csv")));
        assertEquals(2 * 7 * 12, pattern.size());
        // 60° from the wire, the pattern cos(90°·cos θ)/sin θ is 1.76 dB down.
        assertEquals(2.15 - 1.76, number(pattern.get(3 * 12 + 2), "horizontal_dbi"), 0.05);

        double peakA = Cli.csv(Files.readString(folder.resolve("c.csv"))).stream()
                .filter(row -> number(row, "frequency_hz") == 15e6)
                .mapToDouble(row -> number(row, "current_a"))
                .max()
                .orElseThrow();
        assertEquals(1, peakA / Math.sqrt(100 / number(outcome.rows().get(0), "resistance_ohm")), 0.02);

        assertHas(
                Files.readString(folder.resolve("a.html")),
                "SWR on 50 Ω",
                "Gain against elevation",
                "the wires from the side",
                "Ground and cover");
        assertTrue(ImageIO.read(folder.resolve("a.png").toFile()).getWidth() > 1000);
    }

    @Test
    void aTerminalGetsTables() {
        assertHas(
                Cli.fed(LOADED).toTerminal().run("antenna", "-").out(),
                "SWR on 50 Ω",
                "gain dBi",
                "ground and cover",
                "conductors",
                "loads");
    }

    @Test
    void theAntennaThatJsonRecordsRunsAsItStands() throws IOException {
        Cli.Outcome first = Cli.fed(LOADED)
                .run("run", "-", "-o", "-", "-o", folder.resolve("r.json"), "-o", folder.resolve("r.html"));
        assertEquals(0, first.status(), first.err());
        assertEquals("", first.rows().get(0).get("moment"));
        assertHas(Files.readString(folder.resolve("r.html")), "10 W wire antenna", "Gain against azimuth");
        assertFalse(Files.readString(folder.resolve("r.html")).contains("tolerance was missed"));
        String json = Files.readString(folder.resolve("r.json"));
        assertHas(json, "\"currents_a\"");
        String recorded =
                json.substring(json.indexOf("\"scenario\":{") + "\"scenario\":".length(), json.indexOf(",\"results\""));
        Cli.Outcome again = Cli.fed(recorded).run("run", "-");
        assertEquals(0, again.status(), again.err());
        assertEquals(
                number(first.rows().get(0), "field_dbuv_m"), number(again.rows().get(0), "field_dbuv_m"), 1e-3);
    }

    @Test
    void whatCannotBeDoneIsRefusedBeforeAnythingIsWritten() throws IOException {
        assertRefused(Cli.plain().run("antenna", Cli.FOREST), "elementary dipole");
        assertRefused(Cli.fed(DIPOLE).run("run", "-"), "has no receivers");
        assertRefused(Cli.fed(DIPOLE).run("antenna", "-", "--line", "0"), "--line");
        assertRefused(
                Cli.fed(DIPOLE).run("antenna", "-", "--pattern", folder.resolve("p.csv"), "--step", "7"), "divide 90°");
        assertRefused(
                Cli.fed(DIPOLE + "---\n" + LOADED).run("antenna", "-", "-o", folder.resolve("a.s1p")), "one scenario");
        assertEquals(List.of(), Cli.filesIn(folder));
    }

    private static void assertRefused(Cli.Outcome outcome, String reason) {
        assertEquals(2, outcome.status());
        assertHas(outcome.err(), reason);
    }
}
