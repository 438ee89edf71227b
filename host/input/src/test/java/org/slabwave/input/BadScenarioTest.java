package org.slabwave.input;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.slabwave.api.medium.MediumConstants;
import org.slabwave.api.medium.MediumSpec;
import org.slabwave.api.scenario.Site;
import org.slabwave.input.internal.scenario.ScenarioReader;
import org.slabwave.input.internal.scope.InstalledServices;

class BadScenarioTest extends Fixture {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            frequncy: 1 MHz                              | frequncy: unknown key 'frequncy'; did you mean 'frequency'?
            component: z                                 | component: unknown key here; it belongs under 'receivers'
            frequency: 10 m                              | frequency: 'm' is a unit of length
            frequency: .nan                              | frequency: must be a finite number
            frequency: 0                                 | frequency: must be above 0
            frequency:                                   | frequency: has no value
            frequency: []                                | frequency: the list is empty
            frequency: 100,200,500                       | frequency: '100,200,500' is ambiguous
            ground: {permittivity: 4, conductivity: -1}  | ground.conductivity: must be 0 or more, not -1
            ground: {permittivity: 4, resistivity: 0}    | ground.resistivity: must be above 0
            ground: {permittivity: {vertical: 4}}        | ground.permittivity: the key 'horizontal' is missing
            ground: {permittivity: 4, conductivity: 1, resistivity: 1} | ground.resistivity: cannot be given together
            ground: {permittivity: 4, Permittivity: 5}   | ground.Permittivity: duplicate key
            ground: {medium: land, permittivity: 4}      | ground.permittivity: cannot be given together with 'medium'
            ground: {model: land, permittivity: 4}       | ground.permittivity: unknown key
            ground: see-water                            | ground: unknown medium 'see-water'; did you mean 'sea-water'?
            ground: mix                                  | ground: the model 'mix' needs 'moisture' (water by volume, in %)
            ground: {model: mix, moisture: 120}          | ground.moisture: must be 0 to 100 (%), not 120
            ground: {model: mix, moisture: 1, texture: cley} | ground.texture: unknown texture 'cley'; did you mean 'clay'?
            ground: {model: table, file: none.csv}       | ground.file: cannot read 'none.csv': there is no such file
            ground: [{thickness: 1, medium: land}]       | ground[0].thickness: the lowest ground goes down for ever
            ground: [{medium: land}, land]               | ground[0]: the key 'thickness' is missing
            ground: !!java.io.File x                     | the tag '!!java.io.File' is not allowed
            ground: &a [*a]                              | the alias '*a' has no finished anchor
            cover: [{thickness: -2 m, medium: land}]     | cover[0].thickness: must be above 0, not -2 m
            cover: [{thicknes: 2 m, medium: land}]       | cover[0].thicknes: unknown key 'thicknes'; did you mean 'thickness'?
            cover: [{thickness: 1, medium: perfect-conductor}] | cover[0]: a perfect conductor can only be the lowest ground
            above: perfect-conductor                     | above: a perfect conductor can only be the lowest ground
            source: {height: 1,000 m}                    | source.height: '1,000 m' is ambiguous
            source: {height: [2,5 m]}                    | source.height: '2,5 m' is ambiguous: in brackets YAML reads it as two
            source: {height: [2,5, 3,5]}                 | source.height: '2,5' is ambiguous
            source: {height: [1,000]}                    | source.height: '1,000' is ambiguous
            source: {height:10}                          | source.height:10: unknown key; write 'key: value'
            source: {height: 1, power: 1, moment: 1}     | source.power: cannot be given together with 'moment'
            source: {height: 1, moment: 1 A·m²}          | source.moment: 'A·m²' is a unit of magnetic moment
            source: {height: 1, direction: [0, 0, 0]}    | source.direction: the length of a direction must be above zero
            source: {height: {from: 0, to: 1, step: 2}}  | source.height.step: is longer than the whole sweep
            source: {height: {from: 0, to: 1, step: -1}} | source.height.step: must be above 0
            source: {height: {from: 0, to: 1, points: 2.5}} | source.height.points: expected a whole number
            source: {height: {from: 0, to: 1, points: 2, spacing: log}} | source.height.from: must be above 0
            source: {height: {from: 0, to: 1}}           | source.height: a sweep needs 'points' or 'step'
            source: {height: 1                           | a bracket opened on this line is not closed
            receivers: {range: -1, height: 1}            | receivers.range: must be 0 or more
            receivers: {x: 1, azimuth: 1, height: 1}     | receivers.azimuth: cannot be given together with 'x'
            receivers: {points: [[1, 2]]}                | receivers.points[0]: expected [x, y, height], not 2 values
            receivers: {points: [[1, 2, 3]], height: 1}  | receivers.height: cannot be given together with 'points'
            receivers: {points: .}                       | receivers.points: '.' is not an ordinary file
            terrain: [[0, 0], [5, 0], [4, 0]]            | terrain[2]: distances are out of order: 4 m follows 5 m
            earth: {refractivity: 600}                   | earth.refractivity: refractivity must be under 549
            solver: exakt                                | solver: unknown solver 'exakt'; did you mean 'exact'?
            tolerance: 2                                 | tolerance: tolerance must be between 0 and 1
            name: 'open                                  | a quote opened on this line is never closed
            """)
    void namesFileLineKeyAndCause(String line, String message) {
        assertStarts("s.yaml:1: " + message, refusal(with(line)));
    }

    @Test
    void countsLinesAcrossDocuments() {
        String text = with("name: a") + "\r\n---\r\n" + HEAD + NEAR + "ground:\r  permittivity: 4\r  conductivity: -1";
        InputException fault = assertThrows(InputException.class, () -> read(text));
        assertEquals(12, fault.line());
        assertEquals("ground.conductivity", fault.key());
    }

    @Test
    void refusesWhatWouldBeOverridden() {
        assertStarts("s.yaml:3: frequency: duplicate key, first given on line 1", refusal(HEAD + HEAD));
        assertStarts(
                "s.yaml:2: ground: cannot be given together with 'path'",
                refusal("path: []\nground: land\n" + HEAD + NEAR));
    }

    @Test
    void refusesAReceiverPastThePath() {
        assertStarts(
                "s.yaml:4: receivers.range: a receiver at 1 m lies past the end of the path, at 0.5 m (s.yaml:1); shorten",
                refusal(with("path: [{length: 0.5, ground: land}]")));
    }

    @Test
    void explainsTabsAndFilesThatAreNoScenarios() {
        assertEquals("s.yaml:2: this line is indented with a tab; YAML needs spaces", refusal("source:\n\theight: 1"));
        assertEquals("s.yaml:1: a comment starts with #, not with //", refusal("// exported\n{\n\"name\": 1}"));
        assertStarts("s.yaml:1: holds no scenario", refusal("# nothing\n---\n"));
        assertStarts("s.yaml: is a workbook", refusal("PK\3\4"));
        assertStarts("s.yaml:2: holds the control character U+001B", refusal("\nname: \033[2J"));
    }

    @Test
    void saysWhichBundleIsMissing() {
        reader = new ScenarioReader(() -> InstalledServices.of(Map.of("isotropic", List.of())));
        assertEquals(Site.on(MediumSpec.air()), scenario(with("ground: air")).site());
        assertTrue(refusal(with("ground: {permittivity: {horizontal: 2, vertical: 3}}"))
                .endsWith("install the models-anisotropic bundle"));
    }

    @Test
    void locatesWhatOnlyAModelKnows() {
        reader = new ScenarioReader(() -> SERVICES.withMedia(spec -> frequencyHz -> {
            if (frequencyHz > 2e6) {
                throw new IllegalArgumentException("past the table's end");
            }
            return MediumConstants.PERFECT_CONDUCTOR;
        }));
        assertEquals("s.yaml:4: ground: past the table's end", refusal(with("frequency: [1 MHz, 3 MHz]")));
        assertStarts("s.yaml:1: above: a perfect conductor", refusal(with("above: land")));
    }
}
