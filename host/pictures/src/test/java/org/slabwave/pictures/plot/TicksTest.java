package org.slabwave.pictures.plot;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TicksTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "m;137;9431;false;Range (km): 1|2|3|4|5|6|7|8|9",
                "m;10;1e4;true;Range: 10 m|100 m|1 km|10 km",
                "Hz;3e6;3e7;true;Range: 3 MHz|5 MHz|10 MHz|20 MHz|30 MHz",
                "Hz;1e7;1.00003e7;true;Range (MHz): 10|10.00005|10.0001|10.00015|10.0002|10.00025|10.0003",
                "°;0;360;false;Range (°): 0|45|90|135|180|225|270|315|360",
                "dB;1e-6;1e-3;true;Range (dB): 10⁻⁶|10⁻⁵|10⁻⁴|10⁻³",
                "m;-0.3;0.3;false;Range (m): −0.3|−0.2|−0.1|0|0.1|0.2|0.3"
            })
    void labelsAreRound(String unit, double min, double max, boolean log, String expected) {
        Ticks ticks = Ticks.across(new Scale("Range", unit, min, max, log), 676);
        assertEquals(
                expected,
                ticks.all().stream()
                        .map(Ticks.Tick::label)
                        .filter(label -> !label.isEmpty())
                        .collect(Collectors.joining("|", ticks.title() + ": ", "")));
    }

    @Test
    void anySpanHasAFewLabelsInsideIt() {
        Random random = new Random(2);
        for (int trial = 0; trial < 2000; trial++) {
            double min = Math.pow(10, 40 * random.nextDouble() - 20);
            double max = min * (1 + Math.pow(10, 30 * random.nextDouble() - 15));
            Scale scale = Scale.spanning("", random.nextBoolean() ? "m" : "", min, max, random.nextBoolean());
            List<Ticks.Tick> ticks = Ticks.across(scale, 676).all().stream()
                    .filter(tick -> !tick.label().isEmpty())
                    .toList();
            assertTrue(!ticks.isEmpty() && ticks.size() <= 13, scale::toString);
            ticks.forEach(tick -> assertEquals(0.5, scale.fraction(tick.value()), 0.5001, scale::toString));
        }
    }
}
