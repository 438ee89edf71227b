package org.slabwave.coverage;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import net.sf.geographiclib.GeodesicData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.slabwave.api.scenario.Scenario;
import org.slabwave.input.ScenarioFile;

/** On level ground, each cell must equal an ordinary scenario with a receiver at its centre. */
class LevelMapTest extends MapJobFixture {
    private static final String LAND = """
            frequency: 10 MHz
            ground: medium-dry-ground
            cover: {thickness: 15 m, medium: average-forest}
            """;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # The source in the map                 | the same, with x east     | component
            44.5   | -71.5   | power: 5 W                | power: 5 W                 | z
            -16.5  | 179.999 | direction: x, bearing: 45 | direction: [1, 1, 0]       | total
            0.001  | -0.002  | direction: x, bearing: 0  | direction: y               | h-total
            79.5   | 20.5    | type: magnetic            | type: magnetic             | x
            """)
    void everyCellEqualsRun(double latitudeDeg, double longitudeDeg, String placed, String plain, String component)
            throws IOException {
        for (double eastDeg : new double[] {-0.05, 0.05}) {
            for (double northDeg : new double[] {-0.01, 0.01}) {
                int west = (int) Math.floor(Math.IEEEremainder(longitudeDeg + eastDeg, 360));
                tile("dem", (int) Math.floor(latitudeDeg + northDeg), west, (latitude, longitude) -> 321);
            }
        }
        MapResult result = run(LAND + "source: {height: 2, latitude: " + latitudeDeg + ", longitude: " + longitudeDeg
                + ", " + placed + "}\nreceivers: {height: 3, component: " + component
                + "}\narea: {radius: 700 m, elevation: dem}");
        assertEquals(List.of(), result.failures());
        CoverageMap map = result.map();
        List<Integer> cells = new ArrayList<>();
        List<List<Double>> points = new ArrayList<>();
        for (int cell = 0; cell < map.grid().cells(); cell++) {
            GeodesicData way = way(map, cell);
            // The local east at the cell is x, and a loop's Ex has a null there on the parallel.
            boolean isNearNull = component.equals("x") && Math.abs(Math.cos(Math.toRadians(way.azi2))) < 0.1;
            if (way.s12 > 700) {
                assertTrue(Float.isNaN(map.fieldDb(cell)));
            } else if (way.s12 < 1) {
                assertTrue(isNearNull || map.error(cell) >= 1);
            } else if (!isNearNull) {
                double bearingRad = Math.toRadians(component.equals("x") ? way.azi2 : way.azi1);
                cells.add(cell);
                points.add(List.of(way.s12 * Math.sin(bearingRad), way.s12 * Math.cos(bearingRad), 3.0));
            }
        }
        assertEquals(Math.PI * Math.pow(700 / 92.6, 2), cells.size(), 25);
        Scenario scenario = ScenarioFile.parse(
                        LAND + "earth: {refractivity: 315}\nsource: {height: 2, " + plain + "}\nreceivers: {component: "
                                + component + ", points: " + points + "}",
                        host.composer())
                .scenario();
        double[] expectedDb =
                scenario.quantity().fieldsDb(host.composer().compute(scenario).fields());
        for (int n = 0; n < cells.size(); n++) {
            assertEquals(expectedDb[n], map.fieldDb(cells.get(n)), 0.2, "at " + points.get(n));
        }
    }

    @Test
    void theErrorCoversWhatFewRadialsMissOfARealAntennasPattern() throws IOException {
        tile("dem", 44, -72, (latitude, longitude) -> 0);
        String common = "frequency: 10 MHz\nground: medium-dry-ground\nearth: flat\n";
        String dipole = "source: {height: 5, antenna: {type: dipole, length: 14 m";
        CoverageMap map = run(common + dipole + "}, latitude: 44.5, longitude: -71.5, bearing: 20}\n"
                        + "receivers: {height: 2, component: azimuthal}\n"
                        + "area: {radius: 300 m, radials: 16, elevation: dem}")
                .map();
        int[] cells = IntStream.range(0, map.grid().cells())
                .filter(cell -> way(map, cell).s12 > 1 && way(map, cell).s12 < 300)
                .toArray();
        List<List<Double>> points = IntStream.of(cells)
                .mapToObj(cell -> way(map, cell))
                .map(way -> List.of(
                        way.s12 * Math.sin(Math.toRadians(way.azi1)),
                        way.s12 * Math.cos(Math.toRadians(way.azi1)),
                        2.0))
                .toList();
        Scenario scenario = ScenarioFile.parse(
                        common + dipole + ", azimuth: 70}}\nreceivers: {component: azimuthal, points: " + points + "}",
                        host.composer())
                .scenario();
        double[] expectedDb =
                scenario.quantity().fieldsDb(host.composer().compute(scenario).fields());
        for (int n = 0; n < cells.length; n++) {
            double ratio = Math.pow(10, (expectedDb[n] - map.fieldDb(cells[n])) / 20);
            assertEquals(1, ratio, map.error(cells[n]), "at " + points.get(n));
        }
        assertTrue(IntStream.of(cells).filter(cell -> map.error(cell) < 0.2).count() > cells.length / 2);
    }
}
