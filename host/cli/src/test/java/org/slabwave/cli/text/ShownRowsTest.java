package org.slabwave.cli.text;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class ShownRowsTest {
    @Test
    void aSmallGridIsShownWhole() {
        assertArrayEquals(new long[] {0, 1, 2, 3, 4, 5}, ShownRows.of(2, 1, 3));
    }

    @Test
    void aSampleIsShortAndRisesFromTheFirstRowToTheLast() {
        SplittableRandom random = new SplittableRandom(2);
        for (int trial = 0; trial < 200; trial++) {
            long[] sizes =
                    random.longs(1 + trial % 4, 1, 2 + trial * trial / 10).toArray();
            long[] rows = ShownRows.of(sizes);
            assertTrue(rows.length <= 40);
            assertArrayEquals(Arrays.stream(rows).sorted().distinct().toArray(), rows);
            assertEquals(0, rows[0]);
            assertEquals(Arrays.stream(sizes).reduce(1, Math::multiplyExact) - 1, rows[rows.length - 1]);
        }
    }

    @Test
    void cellsAreRoundedForReading() {
        assertEquals("3e-5", CellText.number(3e-5));
        assertEquals("0.00", CellText.hundredths(-0.001));
        assertEquals("", CellText.hundredths(Double.NaN));
    }
}
