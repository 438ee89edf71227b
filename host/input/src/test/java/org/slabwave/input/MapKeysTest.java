package org.slabwave.input;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.slabwave.input.internal.area.Coordinate;
import org.slabwave.input.internal.area.Transmitter;
import org.slabwave.input.internal.scenario.MapContents;
import org.slabwave.input.internal.text.Place;

class MapKeysTest extends Fixture {
    private static final String MAP = """
            frequency: 50 MHz
            ground: land
            source: {latitude: 44 24.6 N, longitude: -72.57, height: 2 m, bearing: 30°}
            receivers: {height: 2 m}
            area: {radius: 6 km, elevation: .}
            """;

    private MapContents map(String text) {
        return reader.readMap(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), "map", folder);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"-72.57", "−72,57°", "72.57W", "w 72 34.2", "72°34'12\" W", "72º 34′ 12″W", "-72:34:12", "287.43"
            })
    void aLongitudeHasManyForms(String text) {
        assertEquals(-72.57, Coordinate.LONGITUDE.parse(text, Place.option("")), 1e-12);
    }

    @ParameterizedTest
    @ValueSource(strings = {"91", "44 E", "-44 S", "N 44 S", "44 60", "44.5 30", "44.41.2", "north", "", "1e1"})
    void aDoubtfulLatitudeIsRefused(String text) {
        assertThrows(InputException.class, () -> Coordinate.LATITUDE.parse(text, Place.option("")));
    }

    @Test
    void aMapHasAPlaceAndACurvedEarth() {
        MapContents map = map(MAP);
        Transmitter site = map.transmitter().orElseThrow();
        assertArrayEquals(
                new double[] {44.41, -72.57, 30, 6000},
                new double[] {
                    site.latitudeDeg(),
                    site.longitudeDeg(),
                    site.bearingDeg(),
                    map.area().radiusM()
                },
                1e-12);
        assertFalse(map.scenario().earth().isFlat());
        assertTrue(map(MAP + "earth: flat").scenario().earth().isFlat());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            50 MHz         | [20, 50] MHz                              | map:1: frequency: a map has one frequency
            {height: 2 m}  | {height: 2 m, range: 1 km}                | map:4: receivers.range: a map has a receiver in every cell
            ground: land   | terrain: a.csv                            | terrain: cannot be given together with 'area'
            longitude: -72.57, | ""                                    | the key 'longitude' is missing
            elevation: .   | elevation: dem.tif                        | area.elevation: there is no file or folder
            elevation: .   | elevation: {file: ., includes-trees: yes} | their height is needed
            elevation: .   | elevation: ., land-cover: .               | say what its codes mean
            elevation: .   | elevation: ., radials: 10.5               | expected a whole number
            """)
    void aFaultIsNamed(String part, String replacement, String expected) {
        String message = assertThrows(InputException.class, () -> map(MAP.replace(part, replacement)))
                .getMessage();
        assertTrue(message.contains(expected), message);
    }

    @Test
    void aMapIsNoOrdinaryScenario() {
        String message = assertThrows(InputException.class, () -> reader.parse(MAP, folder))
                .getMessage();
        assertTrue(message.contains("use 'slabwave map FILE"), message);
    }
}
