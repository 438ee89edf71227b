package org.slabwave.api.solver;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.slabwave.api.problem.Receivers;
import org.slabwave.api.scenario.FieldQuantity;

class BulkGettersTest {
    private static final double NAN = Double.NaN;

    /** Three points in a buffer for five, which held other fields before. */
    private static FieldBlock reusedBlock() {
        Receivers receivers = Receivers.listed(
                new double[] {1, 1, 3, 0, -5}, new double[] {0, 0, 4, 2, 12}, new double[] {0, 0, 7, 8, 9});
        FieldBlock block = FieldBlock.of(receivers);
        for (int point = 0; point < block.size(); point++) {
            block.set(point, FieldComponent.EZ, 99, 99);
        }
        block.load(receivers, 2, 3);
        block.set(0, FieldComponent.EZ, 0.6, -0.8);
        block.setError(0, 1e-7);
        block.set(1, FieldComponent.HY, 3, 4);
        block.setError(1, 1e-3);
        block.decline(2, "too far");
        return block;
    }

    @Test
    void givePositionsOfThePointsLoaded() {
        FieldBlock block = reusedBlock();
        assertArrayEquals(new double[] {3, 0, -5}, block.xsM());
        assertArrayEquals(new double[] {4, 2, 12}, block.ysM());
        assertArrayEquals(new double[] {5, 2, 13}, block.rangesM());
        assertArrayEquals(new double[] {7, 8, 9}, block.heightsM());
    }

    @Test
    void giveNaNWhereNothingWasComputed() {
        FieldBlock block = reusedBlock();
        assertArrayEquals(new double[] {0.6, NAN, NAN}, block.realParts(FieldComponent.EZ));
        assertArrayEquals(new double[] {NAN, 4, NAN}, block.imaginaryParts(FieldComponent.HY));
        assertArrayEquals(new double[] {1e-7, 1e-3, NAN}, block.errors());
        assertArrayEquals(new double[] {120, NAN, NAN}, FieldQuantity.EZ.fieldsDb(block), 1e-12);
    }

    @Test
    void giveCopies() {
        FieldBlock block = reusedBlock().copy();
        block.rangesM()[0] = -1;
        block.errors()[0] = -1;
        assertEquals(5, block.rangeM(0));
        assertEquals(1e-7, block.error(0));
    }
}
