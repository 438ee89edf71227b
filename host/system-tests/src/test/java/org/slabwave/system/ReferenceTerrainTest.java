package org.slabwave.system;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.slabwave.api.problem.DipoleType;
import org.slabwave.api.problem.Receivers;
import org.slabwave.api.problem.Terrain;
import org.slabwave.api.scenario.Component;
import org.slabwave.api.scenario.Scenario;
import org.slabwave.api.scenario.Section;
import org.slabwave.api.scenario.Source;
import org.slabwave.api.solver.FieldBlock;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;

/** Every point of the full-wave table of forest edges and hills, with the solver that the host chooses. */
class ReferenceTerrainTest {
    private record Point(String group, double offDb, double claimed) {}

    private static final List<Point> POINTS = new ArrayList<>();

    @BeforeAll
    static void computeEveryPath() throws IOException {
        for (String line : Files.readAllLines(Path.of("src/test/resources/reference/terrain.jsonl"))) {
            compute((Map<?, ?>) new Load(LoadSettings.builder().build()).loadFromString(line));
        }
    }

    private static void compute(Map<?, ?> path) {
        boolean isWire = path.get("source").equals("electric");
        double[] rangesM = column(path.get("points"), 0);
        double[] expectedDb = column(path.get("points"), 2);
        Object terrain = path.get("terrain");
        FieldBlock block = Host.fields(Scenario.builder()
                .frequencyHz(((Number) path.get("frequency_hz")).doubleValue())
                .path(Arrays.stream(((String) path.get("sections")).split("/"))
                        .map(section -> section.split(":"))
                        .map(parts -> Section.of(Double.parseDouble(parts[0]), ReferenceTable.site(parts[1])))
                        .toList())
                .terrain(terrain == null ? null : Terrain.of(column(terrain, 0), column(terrain, 1)))
                .source(Source.at(((Number) path.get("source_height_m")).doubleValue())
                        .withType(isWire ? DipoleType.ELECTRIC : DipoleType.MAGNETIC)
                        .withMoment(1))
                .receivers(Receivers.listed(rangesM, new double[rangesM.length], column(path.get("points"), 1))));
        String group = ((String) path.get("id")).replaceAll("-.*", "");
        for (int point = 0; point < block.size(); point++) {
            double fieldDb = (isWire ? Component.Z : Component.AZIMUTHAL).fieldDbuvM(block, point);
            POINTS.add(new Point(group, Math.abs(fieldDb - expectedDb[point]), block.error(point)));
        }
    }

    private static double[] column(Object rows, int index) {
        return ((List<?>) rows)
                .stream()
                        .mapToDouble(row -> ((Number) ((List<?>) row).get(index)).doubleValue())
                        .toArray();
    }

    /** The figures of docs/validation.md, rounded up. */
    @ParameterizedTest
    @CsvSource({"edges,0.02,0.2", "hills,0.04,0.15", "wooded,0.03,0.3", "steep,0.1,0.5", "real,0.08,0.45"})
    void eachGroupIsAsCloseAsTheManualSays(String group, double medianDb, double mostDb) {
        double[] offDb = POINTS.stream()
                .filter(point -> point.group().equals(group))
                .mapToDouble(Point::offDb)
                .sorted()
                .toArray();
        assertEquals(0, offDb[offDb.length / 2], medianDb);
        assertEquals(0, offDb[(int) (0.95 * offDb.length)], mostDb);
        assertTrue(offDb[offDb.length - 1] < 2);
    }

    @Test
    void theErrorIsHonestAndUseful() {
        for (Point point : POINTS) {
            assertTrue(
                    point.offDb() < 0.7 || 1 - Math.pow(10, -point.offDb() / 20) < 3 * point.claimed(),
                    point.toString());
        }
        assertTrue(POINTS.stream().filter(point -> point.claimed() <= 0.3).count() > 0.95 * POINTS.size());
    }
}
