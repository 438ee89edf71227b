package org.slabwave.api;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumberTextTest {
    @ParameterizedTest
    @CsvSource({"20.0,20", "0.333333333,0.33333", "-0.0,0", "1.5e-7,1.5e-7", "9999999,1e7", "-1234567,-1234600"})
    void roundsToFiveDigits(double value, String text) {
        assertEquals(text, NumberText.of(value));
    }

    @Test
    void keepsEveryDigitWhenAsked() {
        assertEquals("999.9999", NumberText.exact(999.9999));
        assertEquals("1e10", NumberText.exact(1e10));
    }

    @Test
    void choosesTheUnit() {
        assertEquals("1 MHz", NumberText.frequency(1e6));
        assertEquals("1.5995 GHz", NumberText.frequency(1599.5e6));
        assertEquals("999 m", NumberText.length(999));
        assertEquals("4.5 km", NumberText.length(4500));
    }

    @Test
    void writesDecimalsAndCounts() {
        assertEquals("0.00", NumberText.fixed(-0.001, 2));
        assertEquals("-17.3", NumberText.fixed(-17.28, 1));
        assertEquals("1 point", NumberText.count(1, "point"));
        assertEquals("2,500 points", NumberText.count(2500, "point"));
    }
}
