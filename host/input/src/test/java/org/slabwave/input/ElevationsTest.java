package org.slabwave.input;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.slabwave.api.problem.Terrain;
import org.slabwave.api.scenario.Section;

/** Elevations that are not those of the surface: a sea bed, a void, and an end that rounding has cut short. */
class ElevationsTest extends Fixture {
    private static final String FILE = HEAD + NEAR + "terrain: p.csv\n";

    private static List<Double> numbers(String text) {
        return Stream.of(text.split(" ")).map(Double::valueOf).toList();
    }

    private List<Double> elevationsM(String yaml) {
        Terrain terrain = scenario(yaml).terrain().orElseThrow();
        return IntStream.range(0, terrain.size()).mapToObj(terrain::elevationM).toList();
    }

    private void assertWarning(String start, String yaml) {
        List<String> warnings = warnings(yaml);
        assertEquals(start.isEmpty() ? 0 : 1, warnings.size(), warnings.toString());
        warnings.forEach(warning -> assertStarts(start, warning));
    }

    private void writeEvery50M(String elevationsM) {
        List<Double> values = numbers(elevationsM);
        write(
                "p.csv",
                IntStream.range(0, values.size())
                        .mapToObj(n -> 50 * n + "," + values.get(n))
                        .collect(Collectors.joining("\n", "distance,elevation\n", "")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sea-water   | 8 -5 -80 -30 6           | 8 0 0 0 6 | p.csv:3: water is level: from 1 km to 4 km the profile gives the sea bed, down to -80 m
            sea-water   | -3 0 -80 -999 6          | -3 0 0 0 6 | p.csv:4: water is level
            sea-water   | 8 0 0 0 6                | same | ''
            sea-water   | -390 -430 -430 -430 -400 | same | ''
            sea-water   | -390 -430 -600 -430 -400 | same | p.csv:3: water is level, but from 1 km to 4 km
            sea-water   | 8 -28 -28 -28 6          | same | p.csv:3: the salt water from here is level at -28 m
            sea-water   | 8 0 40 0 6               | same | p.csv:3: water is level, but from 1 km to 4 km
            fresh-water | 380 372 372 372 390      | same | ''
            fresh-water | 8 -4 -4 -4 6             | same | ''
            fresh-water | 380 372 100 372 390      | same | p.csv:3: water is level, but from 1 km to 4 km
            wet-ground  | 8 -5 -80 -30 6           | same | ''
            """)
    void onlyTheSeaBedIsRaised(String middle, String given, String expected, String warning) {
        List<Double> values = numbers(given);
        write(
                "p.csv",
                IntStream.rangeClosed(0, 5)
                        .mapToObj(n -> n + "," + values.get(Math.min(n, 4)) + "," + (n > 0 && n < 4 ? middle : "land"))
                        .collect(Collectors.joining("\n", "distance (km),elevation,ground\n", "")));
        assertEquals(
                expected.equals("same") ? values : numbers(expected),
                elevationsM(FILE).subList(0, 5));
        assertWarning(warning, FILE);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "terrain: z.csv\nground: land",
                "terrain: [[0, 8], [1 km, -5], [2 km, -80]]\npath: [{length: 1 km, ground: land}, {length: 1 km, ground: sea-water}]",
                "terrain: [[0, 8], [1 km, -5], [2 km, -80]]\npath: [{length: 900, ground: land}, {length: 2 km, ground: {permittivity: 80, conductivity: 4}}]"
            })
    void theSeaIsLevelHoweverItIsMarked(String keys) {
        write("z.csv", "d (km),h,zone\n0,8,A1\n1,-5,B\n2,-80,B");
        assertEquals(numbers("8 0 0"), elevationsM(HEAD + NEAR + keys));
        assertEquals(1, warnings(HEAD + NEAR + keys).size());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            400 401 -999 402 401                        | 4: there is a gap: an elevation of -999 m
            400 401 -999.9 -999.9 -999.9 401            | 4: there is a gap: an elevation of -999.9 m
            -999 -999 3 4                               | 2: there is a gap: an elevation of -999 m
            """)
    void aVoidIsRefusedByItsLine(String elevationsM, String message) {
        writeEvery50M(elevationsM);
        assertStarts("p.csv:" + message, refusal(FILE + "ground: land"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            40 41 42 0 41 40                            | p.csv:5: a lone pit at 150 m: the elevation 0 m is 41 m below
            40 41 42 141 41 40                          | p.csv:5: a lone spike at 150 m
            400 401 402 401 400 402 401 400 402 0       | p.csv:11: a lone pit at 450 m
            400 401 402 401 0 402 401 400 402 401       | p.csv:6: a lone pit at 200 m: the elevation 0 m is 401 m below
            0 0 0 0 400 0 0 0 0 0                       | p.csv:6: a lone spike at 200 m
            400 401 0 0 0 402 401                       | p.csv:4: a level pit from 100 m to 200 m
            400 401 0 0 0 0 0                           | ''
            0 30 60 90 60 30 0                          | ''
            0 0 0 100 100 0 0                           | ''
            0 0 0 100 100 100                           | ''
            90 0 0 0 0                                  | ''
            """)
    void aSpikeOrPitIsNamedAndAHillOrCliffIsNot(String elevationsM, String warning) {
        writeEvery50M(elevationsM);
        assertWarning(warning, FILE + "ground: land");
    }

    @Test
    void aSpikeDoesNotHideAnotherCloseBy() {
        writeEvery50M("400 401 402 401 4010 402 4020 400 402 401");
        assertStarts(
                "p.csv:6: a lone spike at 200 m",
                warnings(FILE + "ground: land").get(0));
    }

    @Test
    void anEndThatRoundingCutShortReachesTheReceiver() {
        String yaml = HEAD + "receivers: {range: 2 km, height: 1}\n";
        String itm = yaml + "ground: land\nterrain: p.pfl";
        write("p.pfl", "3,666.6666,1,2,3,4");
        assertEquals(2000, scenario(itm).terrain().orElseThrow().lengthM());
        assertWarning("", itm);
        write("p.pfl", "3,666.6,1,2,3,4");
        assertWarning(
                "s.yaml:3: receivers.range: a receiver at 2000 m lies past the end of the terrain, at 1999.8 m (p.pfl:1), so the end is moved",
                itm);
        write("p.pfl", "3,660,1,2,3,4");
        assertTrue(refusal(itm).contains("at 1980 m (p.pfl:1); shorten the range"));
        String path = yaml + "path: [{length: 666.6666, ground: land}, {length: 1333.333, ground: sea-water}]";
        assertEquals(
                2000,
                scenario(path).path().stream().mapToDouble(Section::lengthM).sum(),
                1e-9);
    }
}
