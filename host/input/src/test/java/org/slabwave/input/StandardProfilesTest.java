package org.slabwave.input;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.slabwave.api.NumberText;
import org.slabwave.api.scenario.Scenario;
import org.slabwave.api.scenario.Section;

/** The formats of the ITU and NTIA. What a zone or a code means is taken from the readers in their programs. */
class StandardProfilesTest extends Fixture {
    private static final String ON_WET = HEAD + NEAR + "ground: wet-ground\n";
    private static final String FILE = ON_WET + "terrain: p.txt\n";

    private static String sg3(String rows) {
        return "{Begin of Profile}/" + rows + "/{End of Profile}";
    }

    private static String options(String keys) {
        return ON_WET + "terrain: {file: p.txt, " + keys + "}\n";
    }

    private void profile(String lines) {
        write("p.txt", lines.replace("\\/", "\0").replace('/', '\n').replace('\0', '/'));
    }

    /** Such as "500 wet-ground, 1500 sea-water under 10 average-forest". */
    private String land(String yaml) {
        Scenario scenario = scenario(yaml);
        List<Section> sections = scenario.path().isEmpty()
                ? List.of(Section.of(scenario.terrain().orElseThrow().lengthM(), scenario.site()))
                : scenario.path();
        return sections.stream()
                .map(section -> NumberText.of(section.lengthM()) + " "
                        + section.site().ground().model()
                        + section.site().cover().stream()
                                .map(layer -> " under " + NumberText.of(layer.thicknessM()) + " "
                                        + layer.medium().model())
                                .collect(Collectors.joining()))
                .collect(Collectors.joining(", "));
    }

    private void assertWarns(String start, String yaml) {
        assertEquals(1, warnings(yaml).size(), warnings(yaml).toString());
        assertStarts(start, warnings(yaml).get(0));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{Begin of Profile}/0,3,,,4/2,1,,,3/4,0,,,1/8,0,,,1/{End of Profile}",
                "{begin of profile};;/0,3,2,0,4;;/2,1,0,,3.0;;/4,0,1,0,1;;/8,0,0,0,1;;/{End of Profile};;",
                "File1,Profile,/Coords,LlatDeg,/TxCoordE,7.5,/Data,DHZ,/Points,4,/0,3,4/2,1,3/4,0,1/8,0,1",
                "TxCoordE;7,5/data;dhz/POINTS;4/0;3;4/2,0;1;3/4;0;1/8;0;1",
                "Data DHZ/Points 4/0 3 4/2 1 3/4 0 1/8 0 1"
            })
    void zone1IsSeaInSg3AndP2001Files(String lines) {
        profile(lines);
        assertEquals("3000 wet-ground, 5000 sea-water", land(FILE));
        assertEquals(List.of(), warnings(FILE));
        assertEquals("3000 wet-ground, 5000 fresh-water", land(options("sea: fresh-water")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            zone                                            | A1     | B
            Zone code                                       | a2     | b
            Radio-climatic zone                             | Inland | Sea
            ITU zone                                        | Zone A1 | Zone B
            z                                               | 4      | 1
            zone                                            | 2      | 3.0
            zone (P.452)                                    | 1      | 3
            Radio Met Code                                  | 3      | 1
            zone: 1=Coastal Land\\/2=Inland\\/3=Sea         | 1      | 3
            zone (1-sea 3-coastal 4-inland)                 | 3      | 1
            zone [sea=1 coastal=3 inland=4]                 | 3      | 1
            Ground cover height (m),zone: A1\\/A2\\/B,zone  | 0,A1,1 | 0,B,3
            zone number,zone                                | 3,A1   | 1,B
            """)
    void aTablesZonesMarkSeaHoweverTheyAreSpelt(String title, String land, String sea) {
        profile("d (km),h(m)," + title + "/0,3," + land + "/3,0," + sea + "/8,0," + sea);
        assertEquals("3000 wet-ground, 5000 sea-water", land(FILE));
        assertEquals(List.of(), warnings(FILE));
    }

    @ParameterizedTest
    @ValueSource(strings = {"0\t3\tA1/3\t0\tB/8\t0\tB", "0 3 0 2/3 0 0 3/8 0 0 3", "0,3,0,A1,1/3,0,0,B,3/8,0,0,B,3"})
    void p452sColumnsWithNoHeaderAreInKilometres(String lines) {
        profile(lines);
        assertEquals("3000 wet-ground, 5000 sea-water", land(FILE));
        assertWarns("p.txt:1: there is no header, so the columns are read as distance (km)", FILE);
    }

    @Test
    void twoBareColumnsAreInMetresUnlessNoLandIsSoSteep() {
        profile(IntStream.range(0, 12)
                .mapToObj(n -> n / 10.0 + " " + (50 + n % 3))
                .collect(Collectors.joining("/")));
        assertEquals("1100 wet-ground", land(FILE));
        profile(IntStream.range(0, 12)
                .mapToObj(n -> n * 10 + " " + (50 + n % 3))
                .collect(Collectors.joining("/")));
        assertEquals("110 wet-ground", land(FILE));
    }

    @Test
    void zonesThatFitBothNumberingsAreNeverGuessed() {
        profile("d (km),h,zone/0,0,1/3,0,3/8,0,3");
        assertStarts(
                "p.txt:2: zone: the ITU numbers zones in two ways",
                warnings(FILE).get(0));
        assertEquals("8000 wet-ground", land(FILE));
        assertEquals("3000 wet-ground, 5000 sea-water", land(options("zones: p452")));
        assertEquals("3000 sea-water, 5000 wet-ground", land(options("zones: P1812")));
        assertEquals("8000 wet-ground", land(options("zones: none")));
        profile("d (km),h,zone/0,0,Land/2,0,Warm sea/5,0,ocean/8,0,ocean");
        assertEquals("2000 wet-ground, 6000 sea-water", land(FILE));
        profile("d (km),h,zone,zone (P.452)/0,0,A2,2/3,0,B,2/8,0,B,3");
        assertStarts("p.txt:3: second zone: one zone column says sea here, and the other land", refusal(FILE));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0,0,2,0,4/2,0,2,0,1    | 1000 wet-ground, 1000 sea-water | 3: zone: says sea, but coverage code 2 says land
            0,0,2,0,4/2,0,1,0,4    | 1000 wet-ground, 1000 sea-water | 3: zone: says inland, but coverage code 1 says water
            0,0,2,0,4/2,0,1,0,3    | 1000 wet-ground, 1000 sea-water | 3: zone: says coastal land, but coverage code 1
            0,0,2,0,4/2,0,2,0,2    | 2000 wet-ground                 | 3: zone: '2' is not a zone
            0,0,0/2,0,2            | 2000 wet-ground                 | 2: code: 1 is read as water and 2 as open land
            0,0,2,18,4/2,0,2,18,4  | 2000 wet-ground under 18 average-forest | 2: cover-height: code 2 does not say what the cover is
            0,0,0,7,4/2,0,,7,4     | 2000 wet-ground under 7 average-forest  | 2: cover-height: code 0 does not say what the cover is
            0,0,2,0,4/2,0,1,7,1    | 1000 wet-ground, 1000 sea-water under 7 average-forest | 3: cover-height: code 1 does not say
            """)
    void noSg3ColumnIsDroppedOrOverruledUnsaid(String rows, String land, String warning) {
        profile(sg3(rows));
        assertEquals(land, land(FILE));
        assertWarns("p.txt:" + warning, FILE);
    }

    @Test
    void code0IsNoData() {
        profile(sg3("0,9,0,,4/2,9,0,0,4"));
        assertEquals("2000 wet-ground", land(FILE));
        assertEquals(List.of(), warnings(FILE));
    }

    @Test
    void theScenarioNamesTheCoverThatAHeightLeavesOpen() {
        profile(sg3("0,0,2,18,4/2,0,2,18,4"));
        assertEquals("2000 wet-ground under 18 thin-forest", land(options("codes: {2: {cover: thin-forest}}")));
        assertEquals("2000 wet-ground", land(options("codes: {2: {cover: none}}")));
        profile("d,h,code,cover height/0,0,7,5/9,0,7,5");
        assertWarns("p.txt:2: cover-height: code 7 does not say", options("codes: {7: {}}"));
    }

    @Test
    void whatTheScenarioSetsOverZonesIsSaid() {
        profile(sg3("0,0,,,4/2,0,,,1"));
        String path = HEAD + NEAR + "terrain: p.txt\npath: [{length: 2 km, ground: land}]";
        assertEquals("2000 land", land(path));
        assertWarns("s.yaml:5: path: is used in place of the profile's zones", path);
        String wooded = FILE + "cover: {thickness: 9, medium: thin-forest}";
        assertEquals("1000 wet-ground under 9 thin-forest, 1000 sea-water", land(wooded));
        assertWarns("p.txt:3: zone: says sea, which the scenario's 'cover' leaves bare", wooded);
        profile(sg3("0,0,,,1/2,0,,,1"));
        assertWarns("s.yaml:4: ground: is not used, since the profile has no land", FILE);
        profile("d,h,ground,zone/0,0,land,B/5,0,,A2/9,0,,A2");
        assertWarns("p.txt:2: zone: says sea, but the ground is land", FILE);
        profile("d,h,zone/0,0,18T/9,0,18T");
        assertWarns("p.txt:2: zone: the column is not used", FILE);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "3,40,7,8,9,8",
                "a title/3/40/7/8/9/8",
                "3,40/7,8/9,8",
                "3.0e+00,4.0e+01,7,8,9,8",
                "3 40,0 7 8 9 8"
            })
    void anItmProfileIsKnownByItsContent(String lines) {
        profile(lines);
        assertEquals(9, scenario(FILE).terrain().orElseThrow().elevationAtM(80));
        assertEquals(List.of(), warnings(FILE));
    }

    @Test
    void aTableIsATableWhateverItsName() {
        write("p.pfl", "distance,elevation\n0,1\n70,2");
        assertEquals("70 wet-ground", land(ON_WET + "terrain: p.pfl"));
        profile("100,1/200,2");
        assertStarts("p.txt:1: there is a gap: a profile starts at the source", refusal(FILE));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1,1000,5,5/2,1000,6,6,6",
                "First Point TX or RX:,R/{Begin of Profile}/0,5/1,5/{End of Profile}/{Begin of Profile}/0,6/2,7/{End of Profile}",
                "Data,DHZ/Points,2/0,5,4/1,5,4/File2,Profile/Data,DHZ/Points,2/0,6,4/2,6,4"
            })
    void oneOfSeveralProfilesIsChosen(String lines) {
        profile(lines);
        assertEquals("1000 wet-ground", land(FILE));
        assertWarns("s.yaml:5: terrain: the file holds 2 profiles, and the first is used; choose one", FILE);
        assertEquals("2000 wet-ground", land(options("profile: 2")));
        assertEquals(6, scenario(options("profile: 2")).terrain().orElseThrow().elevationM(0));
        assertEquals(List.of(), warnings(options("profile: 1")));
        assertStarts("s.yaml:5: terrain.profile: the file holds 2 profiles", refusal(options("profile: 3")));
    }

    @Test
    void aTableHoldsSeveralProfilesOnlyIfOneIsChosen() {
        profile("d,h,zone/0,5,B/10,5,B/0,6,A2/20,6,A2");
        assertEquals("20 wet-ground", land(options("profile: 2")));
        assertTrue(refusal(FILE).endsWith("choose one with terrain: {file: ..., profile: 2}"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Data,DHZ/Points,3/0,1,4/1,1,4 | 2: promises 3 points, but the profile has 2
            File1,Profile/Data,DZH/Points,2/0,4,1/1,4,1 | 2: the columns 'DZH' are not known
            NaN,1,A1/1,1,B/2,1,B          | 1: distance: there is a gap
            Data,DHZ/0,1,4/1,1,4          | 1: a P.2001 profile needs a row such as 'Points,100'
            """)
    void refusesABrokenFileForTheTrueReason(String lines, String message) {
        profile(lines);
        assertStarts("p.txt:" + message, refusal(FILE));
    }
}
