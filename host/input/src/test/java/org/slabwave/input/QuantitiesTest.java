package org.slabwave.input;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.slabwave.api.medium.Interval;
import org.slabwave.input.internal.quantity.Quantities;

class QuantitiesTest {
    private final List<String> warnings = new ArrayList<>();

    private double parse(String text, String unit) {
        return Quantities.parse("--value", text, unit, Interval.ALL, warnings::add);
    }

    // The factors are the units' definitions. Equality is exact: a unit must not cost a digit.
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            10MHz           | Hz    | 1e7
            10 mhz          | Hz    | 1e7
            10\u00a0MHZ     | Hz    | 1e7
            １０ ＭＨｚ     | Hz    | 1e7
            1e7             | Hz    | 1e7
            1,5E+03 kHz     | Hz    | 1.5e6
            1,000,000 Hz    | Hz    | 1e6
            1\u202f500,5 m  | m     | 1500.5
            1.234,5         | m     | 1234.5
            1'000 m         | m     | 1000
            1.000 m         | m     | 1
            0,125 km        | m     | 125
            .5 km           | m     | 500
            010             | m     | 10
            −2,5 m          | m     | -2.5
            –2 M            | m     | -2
            65 ft           | m     | 19.812
            3 mi            | m     | 4828.032
            0.1 mS/m        | S/m   | 1e-4
            0.1 ms/m        | S/m   | 1e-4
            100 \u00b5S/m   | S/m   | 1e-4
            100 \u03bcS/m   | S/m   | 1e-4
            100 uS/m        | S/m   | 1e-4
            1e−4 S / m      | S/m   | 1e-4
            3×10^-4         | S/m   | 3e-4
            1.0D-04         | S/m   | 1e-4
            1 µS/cm         | S/m   | 1e-4
            2 kohm-m        | Ω·m   | 2000
            50 dBm          | W     | 100
            30dBW           | W     | 1000
            5 mW            | W     | 0.005
            5 MW            | W     | 5e6
            2 A m^2         | A·m²  | 2
            263.15 K        | °C    | -10
            50 °F           | °C    | 10
            0.33 g/cm3      | kg/m3 | 330
            330 kg/m³       | g/cm3 | 0.33
            35 psu          | g/kg  | 35
            20 %            | ""    | 0.2
            20              | %     | 20
            9 ps            | s     | 9e-12
            7 Wb/acre       | Wb/acre | 7
            7 mHz           | mHz   | 7
            """)
    void readsWhatPeopleType(String text, String unit, double expected) {
        assertEquals(expected, parse(text, unit));
        assertEquals(List.of(), warnings);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            1,000 m  | m   | write '1000 m' or '1.000 m'
            5 mw     | W   | mW (milliwatts) or MW (megawatts)
            10 mHz   | Hz  | ambiguous
            58 MS/m  | S/m | ambiguous
            7 MHz    | mHz | expected mHz
            10 MHz   | m   | 'MHz' is a unit of frequency; expected m, km
            10 furlongs | m | unknown unit 'furlongs'
            15 m     | ""  | expected a number with no unit
            NaN      | m   | must be a finite number
            -.inf    | m   | must be a finite number
            1e999    | m   | too large
            1e-999   | m   | too small
            1e308 km | m   | out of range
            1.2.3    | m   | expected a number
            1, 2     | m   | a list goes in [square brackets]
            0x10     | m   | unknown unit
            5d       | m   | unknown unit
            """)
    void namesTheCauseOfARefusal(String text, String unit, String cause) {
        String message =
                assertThrows(InputException.class, () -> parse(text, unit)).getMessage();
        assertTrue(message.startsWith("--value: ") && message.contains(cause), message);
    }

    @Test
    void warnsOfALowFrequencyOnlyIfItIsBare() {
        parse("10 Hz", "Hz");
        parse("1000", "Hz");
        assertEquals(10, parse("10", "Hz"));
        assertEquals(List.of("--value: 10 has no unit, so it is read as 10 Hz; write the unit, such as MHz"), warnings);
    }

    @Test
    void readsBackAnyDoubleThatAProgramPrints() {
        Random random = new Random(1);
        for (int n = 0; n < 2000; n++) {
            double value = random.nextGaussian() * Math.pow(10, random.nextInt(60) - 30);
            assertEquals(value, parse(Double.toString(value), "m"));
            assertEquals(value, parse(String.format(Locale.GERMANY, "%.17e m", value), "m"));
        }
    }
}
