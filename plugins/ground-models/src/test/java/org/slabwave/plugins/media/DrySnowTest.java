package org.slabwave.plugins.media;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.slabwave.api.medium.MediumSpec;

class DrySnowTest {
    private static MediumSpec snow(double densityKgPerM3, double celsius) {
        return MediumSpec.named("dry-snow").with("density", densityKgPerM3).with("temperature", celsius);
    }

    /** Computed by SMRT, which stops iterating at 1e-6. */
    @ParameterizedTest
    @CsvSource({
        "100,-10,1e7,1.16092746,0.00145564758",
        "300,-5,3e6,1.52840901,0.0268874300",
        "450,-20,1e9,1.87860920,6.00677428e-5",
        "800,-1,1e8,2.83244830,0.00486846173"
    })
    void matchesSmrt(double density, double celsius, double frequencyHz, double real, double loss) {
        Media.assertParts(real, loss, Media.permittivity(snow(density, celsius), frequencyHz), 2e-5);
    }

    /** Tiuri's independent fit to measurements, 1 + 1.7ρ + 0.7ρ² with ρ in g/cm³. */
    @ParameterizedTest
    @ValueSource(doubles = {0.05, 0.15, 0.3, 0.45, 0.6, 0.9})
    void agreesWithTiurisFit(double density) {
        double real = Media.permittivity(snow(1000 * density, -10), 1e9).getReal();
        Media.assertClose(1 + 1.7 * density + 0.7 * density * density, real, 0.04);
    }

    /** The ice of DMRT-ML at 270 K and 10 GHz, from SMRT's tests. */
    @Test
    void atFullDensityItIsIce() {
        Media.assertParts(3.18567, 9.06798e-4, Media.permittivity(snow(916.7, -3.15), 1e10), 1e-3);
    }

    @Test
    void warnsOfADensityInTheWrongUnitAndOfLowFrequencies() {
        Media.assertWarns("density 0.3 kg/m3", snow(0.3, -10), 1e7);
        Media.assertWarns("valid range, 1 MHz to 10 GHz", snow(300, -10), 1e4);
    }
}
