package org.slabwave.input;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.slabwave.api.medium.MediumSpec;
import org.slabwave.api.problem.Terrain;
import org.slabwave.api.scenario.Scenario;
import org.slabwave.api.scenario.Section;
import org.slabwave.api.scenario.Site;

class ProfilesTest extends Fixture {
    static final String SG3 = """
            a made-up path
            First Point TX or RX:,T
            #
            Distance from first point,Gnd hgt a.m.s.l.,Coverage Code,Ground cover height,Radio Met Code
            {Begin of Profile}
            Number of Points:,5
            0,10,2,0,4
            0.2,20,4,12,4,
            0.4,30,4,12,4
            0.8,0,1,0,1
            1,5,4,,4
            {End of Profile}
            {Begin of Measurements}
            95.3,60,,7,1,,,,,,,,30
            """;
    private static final String CSV = HEAD + NEAR + "terrain: p.csv\n";
    private static final Site WET = on("wet-ground");

    private static Site on(String ground) {
        return Site.on(MediumSpec.named(ground));
    }

    private static Site wooded(Site site, double heightM) {
        return site.withCover(heightM, MediumSpec.named("average-forest"));
    }

    private static void assertPath(Scenario scenario, List<Integer> lengthsM, Site... sites) {
        assertEquals(List.of(sites), scenario.path().stream().map(Section::site).toList());
        assertEquals(
                lengthsM.stream().map(Double::valueOf).toList(),
                scenario.path().stream().map(Section::lengthM).toList());
    }

    @Test
    void elevationsAloneGoWithTheScenariosOwnPath() {
        write("p.csv", "Elevation (ft a.s.l.);x;Distance (km)\n100;7;0\n200;8;1,5");
        Scenario scenario = scenario(CSV + "path: [{length: 5, ground: land}, {length: 9, ground: wet-ground}]");
        assertEquals(45.72, scenario.terrain().orElseThrow().elevationAtM(750), 1e-12);
        assertPath(scenario, List.of(5, 9), on("land"), WET);
    }

    @Test
    void aRowHoldsUpToTheNextAndEqualNeighboursMerge() {
        write("p.csv", """
                distance,elevation,ground,cover,cover height,permittivity,conductivity (mS/m)
                0,0,,Average Forest,20
                100,0,,average-forest,20
                250,0,Sea water,none
                400,0,,,,9,2
                500,0
                """);
        assertPath(
                scenario(CSV + "ground: wet-ground"),
                List.of(250, 150, 100),
                wooded(WET, 20),
                on("sea-water"),
                Site.on(MediumSpec.isotropic(9, 2e-3)));
    }

    @Test
    void heightsAloneTakeTheScenariosCoverMedium() {
        write("p.csv", "distance,elevation,canopy height\n0,0,15\n10,0,\n20,0,0\n30,0,0");
        assertPath(scenario(CSV + "ground: wet-ground\ncover: average-forest"), List.of(10, 20), wooded(WET, 15), WET);
        assertPath(scenario(CSV + "ground: wet-ground"), List.of(10, 20), wooded(WET, 15), WET);
        assertStarts(
                "p.csv:2: cover-height: the profile does not say what the cover is, so it is taken as average-forest",
                warnings(CSV + "ground: wet-ground").get(0));
        assertStarts(
                "s.yaml:4: cover: the profile gives the cover's height",
                refusal(HEAD + NEAR + "cover: {thickness: 1, medium: land}\nterrain: p.csv"));
    }

    @Test
    void aUniformProfileMakesNoPathAndWarnsOfAnUnusedLastRow() {
        write("p.csv", "distance,elevation,ground\n0,0,wet-ground\n10,0,land");
        assertEquals(WET, scenario(CSV).site());
        assertEquals(List.of(), scenario(CSV).path());
        assertStarts(
                "p.csv:3: a row's ground and cover hold up to the next row",
                warnings(CSV).get(0));
        assertStarts("s.yaml:5: ground: the profile gives the ground at every point", refusal(CSV + "ground: land"));
    }

    @ParameterizedTest
    @ValueSource(strings = {",", ";", "\t"})
    void sg3PointsHoldHalfwayToTheirNeighbours(String separator) {
        write("p.csv", separator.equals(",") ? SG3 : SG3.replace(",", separator).replace('.', ','));
        assertPath(
                scenario(CSV + "ground: wet-ground"),
                List.of(100, 500, 300, 100),
                WET,
                wooded(WET, 12),
                on("sea-water"),
                wooded(WET, 15));
    }

    @Test
    void sg3RunsBackwardsFromAReceiver() {
        write("p.csv", SG3.replace("RX:,T", "RX:,R"));
        Scenario scenario = scenario(CSV + "ground: wet-ground");
        assertPath(scenario, List.of(100, 300, 500, 100), wooded(WET, 15), on("sea-water"), wooded(WET, 12), WET);
        assertEquals(30, scenario.terrain().orElseThrow().elevationAtM(600));
    }

    @Test
    void sg3CodesCanBeOverriddenOrLeftOut() {
        write("p.csv", SG3);
        String head = HEAD + NEAR + "ground: wet-ground\n";
        Site walled = WET.withCover(3, MediumSpec.named("land"));
        assertPath(
                scenario(
                        head
                                + "terrain: {file: p.csv, codes: {1: {ground: fresh-water}, 4: {cover: {thickness: 3, medium: land}}}}"),
                List.of(100, 500, 300, 100),
                WET,
                walled,
                on("fresh-water"),
                walled);
        assertEquals(
                List.of(),
                scenario(head + "terrain: {file: p.csv, elevation-only: true}").path());
        assertStarts(
                "s.yaml:5: terrain.codes: would not be used",
                refusal(head + "terrain: {file: p.csv, elevation-only: true, codes: {}}"));
        assertStarts("s.yaml:5: cover: the profile gives its own cover", refusal(CSV + "cover: none"));
        assertStarts("s.yaml:5: path: the profile gives its own ground or cover", refusal(CSV + "path: []"));
        assertStarts(
                "s.yaml:4: terrain: an ITU-R profile has no ground constants",
                warnings(CSV).get(0));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            Points:,5        | Points:,6    | 6: promises 6 points, but the profile has 5: there is a gap
            0.4,30,4         | 0.1,30,4     | 9: distances are out of order
            0.4,30,4         | 0.4,30,7     | 9: code: the code '7' has no meaning
            0.4,30,4         | 0.4,,4       | 9: elevation: there is a gap
            RX:,T            | RX:,X        | 2: expected 'First Point TX or RX:' and then T or R
            """)
    void refusesABrokenSg3File(String good, String bad, String message) {
        write("p.csv", SG3.replace(good, bad));
        assertStarts("p.csv:" + message, refusal(CSV));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0,1/20,1/10,1                    | p.csv:4: distances are out of order: 10 m follows 20 m
            0,1/20,1/20,2                    | p.csv:4: distances are out of order
            0,1/10,/20,1                     | p.csv:3: elevation: there is a gap
            0,1/10,-32768/20,1               | p.csv:3: there is a gap
            5,1/10,1                         | p.csv:2: there is a gap: a profile starts at the source
            0,1/1,1/2,1/50,1/51,1/52,1       | p.csv:5: there is a gap from 2 m to 50 m
            0,1                              | p.csv:2: a profile needs two points
            0,1/0.5,1                        | s.yaml:3: receivers.range: a receiver at 1 m lies past the end of the terrain, at 0.5 m (p.csv:3)
            """)
    void refusesABrokenProfile(String rows, String message) {
        write("p.csv", "distance,elevation\n" + rows.replace('/', '\n'));
        assertStarts(message, refusal(CSV + "ground: land"));
    }

    @Test
    void aLongStepCanBeAllowed() {
        write("p.csv", "distance,elevation\n0,1\n1,1\n2,1\n50,1\n51,1\n52,1");
        assertEquals(
                52,
                scenario(with("terrain: {file: p.csv, max-step: 48}"))
                        .terrain()
                        .orElseThrow()
                        .lengthM());
        assertStarts("p.csv:5: there is a gap", refusal(with("terrain: {file: p.csv, max-step: 47}")));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2,25.6,7,8.5,9",
                "2, 25.6,\r\n7, 8.5, 9,\r\n",
                "2 25.6\n7\t8.5 9",
                "2\n25,6\n7\n8,5\n9",
                "2;25,6;7;8,5;9"
            })
    void readsItmProfiles(String text) {
        write("p.PFL", text);
        Terrain terrain = scenario(with("terrain: p.PFL")).terrain().orElseThrow();
        assertEquals(51.2, terrain.lengthM());
        assertEquals(8.5, terrain.elevationAtM(25.6));
    }

    @Test
    void refusesAnItmProfileThatIsCutShort() {
        write("p.pfl", "3,10,7,8,9");
        assertStarts(
                "p.pfl:1: the first value promises 3 intervals, so 4 elevations, but there are 3",
                refusal(with("terrain: p.pfl")));
    }
}
