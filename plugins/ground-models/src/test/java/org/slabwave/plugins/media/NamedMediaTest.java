package org.slabwave.plugins.media;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.slabwave.api.medium.MediumConstants;
import org.slabwave.api.medium.MediumSpec;

class NamedMediaTest {
    /** The grounds as pycraf's P.368 module lists them, in mS/m. */
    @ParameterizedTest
    @CsvSource({
        "sea-water,70,5000",
        "low-salinity-sea,80,1000",
        "fresh-water,80,3",
        "very-wet-ground,40,30",
        "wet-ground,30,10",
        "land,22,3",
        "medium-dry-ground,15,1",
        "dry-ground,7,0.3",
        "very-dry-ground,3,0.1",
        "warm-ice,3,0.03",
        "cold-ice,3,0.01",
        "thin-forest,1.03,0.03",
        "average-forest,1.1,0.1",
        "dense-forest,1.3,0.3"
    })
    void hasItsConstantsAndWarnsAtUhf(String name, double permittivity, double conductivityMsPerM) {
        MediumSpec spec = MediumSpec.named(name);
        // 1/(2πε0) is 17.9751036 MHz·m/mS.
        Media.assertParts(permittivity, 17.9751036 * conductivityMsPerM / 2, Media.permittivity(spec, 2e6), 1e-8);
        assertEquals(List.of(), Media.at(spec, 2e6).warnings());
        Media.assertWarns("frequency is outside", spec, 400e6);
    }

    @Test
    void airAndTheConductorAreIdeal() {
        assertEquals(MediumConstants.AIR, Media.at(MediumSpec.named("air"), 1e7));
        assertTrue(Media.at(MediumSpec.named("perfect-conductor"), 1e7).isPerfectConductor());
    }

    @Test
    void forestsSayThatTheyAreNotMeasurements() {
        assertEquals(
                "Thin forest (typical values, not measurements): permittivity 1.03, 3e-5 S/m",
                Media.named("thin-forest").description());
    }
}
