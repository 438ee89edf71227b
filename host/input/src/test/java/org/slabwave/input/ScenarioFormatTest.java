package org.slabwave.input;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.slabwave.api.medium.MediumSpec;
import org.slabwave.api.problem.Axis;
import org.slabwave.api.problem.DipoleType;
import org.slabwave.api.problem.Earth;
import org.slabwave.api.problem.Receivers;
import org.slabwave.api.scenario.Component;
import org.slabwave.api.scenario.Scenario;
import org.slabwave.api.scenario.Section;
import org.slabwave.api.scenario.Site;
import org.slabwave.input.internal.scenario.FileContents;

class ScenarioFormatTest extends Fixture {
    private static final MediumSpec LAND = MediumSpec.named("land");

    @Test
    void readsTheForestExample() {
        FileContents contents = reader.read(Path.of("../../examples/forest.yaml"));
        Scenario forest = contents.scenarios().get(0);
        assertEquals(List.of(), contents.warnings());
        assertEquals(List.of(1e7), values(forest.frequenciesHz()));
        assertEquals(
                Site.on(MediumSpec.isotropic(15, 0.01)).withCover(20, MediumSpec.uniaxial(1.1, 1e-4, 1.3, 3e-4)),
                forest.site());
        assertEquals(100, forest.source().powerW().orElseThrow());
        assertEquals(Axis.Spacing.LOG, forest.receivers().firstAxis().spacing());
        assertEquals(400, forest.receivers().count());
        assertEquals(Component.Z, forest.component());
    }

    @Test
    void readsJsonDocumentsAndNamesThemAfterTheFile() {
        String json = """
                {
                \t"frequency":1e+06,"ground":{"permittivity":4,"conductivity":1e-06},
                \t"source":{"height":-2,"type":"magnetic","direction":[0,3,4],"moment":2},
                \t"receivers":{"points":[[1,2,3],[4,5,6]]}
                }
                """;
        FileContents contents = read("---\n" + json + "---\n" + json + "---\n");
        assertEquals(
                List.of("s", "s-2"),
                contents.scenarios().stream().map(Scenario::name).toList());
        assertTrue(contents.locations().get(1).endsWith("s.yaml:8"));
        Scenario first = contents.scenarios().get(0);
        assertEquals(Site.on(MediumSpec.isotropic(4, 1e-6)), first.site());
        assertEquals(DipoleType.MAGNETIC, first.source().type());
        assertEquals(0.6, first.source().direction().y());
        assertEquals(2, first.source().moment(1e6));
        assertEquals(List.of(2.0, 5.0), values(first.receivers().secondAxis()));
    }

    @Test
    void readsStandardInput() {
        byte[] bytes = with("tolerance: 1e-3").getBytes(StandardCharsets.UTF_16);
        Scenario scenario = reader.readStandardInput(new ByteArrayInputStream(bytes))
                .scenarios()
                .get(0);
        assertEquals("stdin", scenario.name());
        assertEquals(1e-3, scenario.tolerance());
    }

    @Test
    void readsEveryFormOfMediumInAnyCase() {
        Scenario scenario = scenario(HEAD + NEAR + """
                Above: Fresh Water
                COVER:
                  - {thickness: 2,5 m, medium: AIR}
                  - &same {thickness: 1, permittivity: {horizontal: 2, vertical: 2}, resistivity: 1 kΩ·m, permeability: 3}
                  - *same
                ground:
                  - {Thickness: 30 cm, Model: Mix, moisture: 20 %, temperature: 50 °F, flux: 3 Wb/acre, resistivity: 4,
                     texture: Sandy_Loam, host: {permittivity: 5}}
                  - “perfect conductor”
                """);
        MediumSpec same = MediumSpec.isotropic(2, 1e-3).with("permeability", 3);
        MediumSpec mix = MediumSpec.named("mix")
                .with("moisture", 20)
                .with("temperature", 10)
                .with("flux", 3)
                .with("conductivity", 0.25)
                .with("texture", "sandy-loam")
                .with("host", MediumSpec.isotropic(5, 0));
        assertEquals(
                Site.on(MediumSpec.named("perfect-conductor"))
                        .withAbove(MediumSpec.named("fresh-water"))
                        .withCover(2.5, MediumSpec.air())
                        .withCover(1, same)
                        .withCover(1, same)
                        .withGroundLayer(0.3, mix),
                scenario.site());
    }

    @Test
    void readsPathTerrainEarthAndMethod() {
        Scenario scenario = scenario(HEAD + """
                path:
                  - {length: 1 km, ground: land, cover: {thickness: 9, medium: thin-forest}}
                  - {length: 2 km, ground: sea-water}
                terrain: [[0, 5], [3 km, 100 ft]]
                earth: {radius: 8500 km}
                solver: Lateral
                region: auto
                receivers: {x: [-1 km, 3 km], height: 0, component: Radial}
                """);
        assertEquals(
                List.of(1000.0, 2000.0),
                scenario.path().stream().map(Section::lengthM).toList());
        assertEquals(Site.on(LAND).withCover(9, MediumSpec.named("thin-forest")), scenario.site());
        assertEquals(30.48, scenario.terrain().orElseThrow().elevationM(1));
        assertEquals(8.5e6, scenario.earth().radiusM());
        assertEquals(Optional.of("lateral"), scenario.solver());
        assertEquals(Optional.empty(), scenario.region());
        assertEquals(Receivers.Form.CARTESIAN, scenario.receivers().form());
        assertEquals(Component.RADIAL, scenario.component());
        assertEquals(
                Earth.ofRefractivity(315).radiusM(),
                scenario(with("earth: {refractivity: 315}")).earth().radiusM());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {from: 0, to: 1 km, points: 3}              | 0 500 1000
            {from: 0.1, to: 0.3, step: 0.1}             | 0.1 0.2 0.3
            {from: 10, to: -10, step: 10}               | 10 0 -10
            {from: 10, to: -10, step: -10}              | 10 0 -10
            {from: 0, to: 100, step: 30}                | 0 30 60 90
            {from: 5, to: 5, step: 1}                   | 5
            {from: 1, to: 1000, step: 10, spacing: log} | 1 10 100 1000
            {from: 0,5, to: 1,5 m, points: 2}           | 0.5 1.5
            [1,2,3]                                     | 1 2 3
            [2, 5 m]                                    | 2 5
            [2m,5m]                                     | 2 5
            """)
    void readsSweeps(String axis, String expected) {
        assertArrayEquals(
                Stream.of(expected.split(" ")).mapToDouble(Double::parseDouble).toArray(),
                scenario(with("source: {height: " + axis + "}")).source().heightsM().stream()
                        .toArray());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            frequency: 10                                  | frequency: 10 has no unit, so it is read as 10 Hz
            source: {height: [1, 2, 5 km]}                 | source.height: 'km' applies to the last value only
            source: {height: {from: 1, to: 5 km, points: 3}} | source.height.from: is read as 1 m; 'km' applies to 'to' only
            source: {height: {from: 0, to: 5 km, step: 1}} | source.height.step: is read as 1 m; 'km' applies to 'to' only
            source: {height: 2,5}                          | source.height: '2,5' is read as 2.5
            source: {height: {from: 0, to: 100, step: 30}} | source.height.step: does not divide the sweep evenly, so the last value is 90 m
            earth: {radius: 8500}                          | earth.radius: is read as 8500 m
            ground: {permittivity: 1.3e-10}                | ground.permittivity: 1.3e-10 is read as relative
            """)
    void warnsOfLikelySlips(String line, String warning) {
        List<String> warnings = warnings(with(line));
        assertEquals(1, warnings.size());
        assertStarts("s.yaml:1: " + warning, warnings.get(0));
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8,''",
        "UTF-8,\ufeff",
        "UTF-16LE,\ufeff",
        "UTF-16BE,\ufeff",
        "UTF-16LE,''",
        "UTF-16BE,''",
        "windows-1252,''"
    })
    void readsAnyEncodingAndLineEnd(String charset, String mark) {
        String text = mark + HEAD + NEAR
                + "name:\u00a0Forêt\t# here\nground:\n\u00a0\u00a0permittivity:\t4\n\t\n  conductivity: 100\u00a0µS/m\n";
        for (String lineEnd : List.of("\n", "\r\n", "\r")) {
            FileContents contents =
                    reader.read(write("s.yaml", text.replace("\n", lineEnd).getBytes(Charset.forName(charset))));
            assertEquals("Forêt", contents.scenarios().get(0).name());
            assertEquals(
                    Site.on(MediumSpec.isotropic(4, 1e-4)),
                    contents.scenarios().get(0).site());
            assertEquals(List.of(), contents.warnings());
        }
    }

    @Test
    void warnsOfAnotherCodePage() {
        FileContents contents =
                reader.read(write("s.yaml", with("name: Лес").getBytes(Charset.forName("windows-1251"))));
        assertTrue(contents.warnings().get(0).contains("read as Windows-1252"));
    }

    @Test
    void readsAMediumFromWords() {
        assertEquals(
                MediumSpec.named("mix").with("moisture", 5).with("host", MediumSpec.isotropic(3, 2e-3)),
                reader.medium(
                        "MIX", List.of("moisture=5%", "host={permittivity: 3, conductivity: 2 mS/m}"), warning -> {}));
        assertEquals(
                "moistur: unknown key 'moistur'; did you mean 'moisture'?",
                assertThrows(InputException.class, () -> reader.medium("mix", List.of("moistur=5"), warning -> {}))
                        .getMessage());
    }
}
