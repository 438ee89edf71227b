package org.slabwave.plugins.media;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.slabwave.api.medium.MediumSpec;
import org.slabwave.api.medium.Table;

class MeasuredTableTest {
    private static final MediumSpec UNSORTED =
            table(new double[] {1e8, 1e4, 1e6}, new double[] {9, 30, 16}, new double[] {0.1, 0, 0.001});

    private static MediumSpec table(double[] frequenciesHz, double[] permittivities, double[] conductivitiesSPerM) {
        return MediumSpec.named("table")
                .with(
                        "file",
                        Table.of(Map.of(
                                "frequency",
                                frequenciesHz,
                                "permittivity",
                                permittivities,
                                "conductivity",
                                conductivitiesSPerM)));
    }

    @ParameterizedTest
    @CsvSource({
        "1e6,16,0.001",
        "1e8,9,0.1",
        "1e7,12,0.01",
        "1e5,21.908902300206645,0.0005",
        "1.0000000000000001e8,9,0.1"
    })
    void passesThroughItsRowsAndJoinsThemByPowerLaws(double frequencyHz, double permittivity, double conductivity) {
        Media.assertClose(
                permittivity, Media.permittivity(UNSORTED, frequencyHz).getReal(), 1e-13);
        Media.assertClose(conductivity, Media.conductivitySPerM(UNSORTED, frequencyHz), 1e-13);
    }

    @Test
    void neverExtrapolates() {
        Media.assertRefuses("9.999 kHz is outside the measurements, 10 kHz to 100 MHz", UNSORTED, 9999);
        Media.assertRefuses("never extrapolated", UNSORTED, 1.000001e8);
    }

    @Test
    void refusesRowsThatContradictEachOther() {
        Media.assertRefuses("two rows", table(new double[] {1e6, 1e6}, new double[] {9, 8}, new double[] {0, 0}), 1e6);
    }
}
