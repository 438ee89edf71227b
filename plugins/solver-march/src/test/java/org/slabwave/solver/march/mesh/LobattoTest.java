package org.slabwave.solver.march.mesh;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.junit.jupiter.api.Test;

class LobattoTest {
    /** Half a wave on one element is a cosine if its ends are free and a sine if they are held. Both have π². */
    @Test
    void aRowOfElementsHasNoStopBandAtHalfAWave() {
        RealMatrix matrix = MatrixUtils.createRealMatrix(Lobatto.NODES, Lobatto.NODES);
        for (int row = 0; row < Lobatto.NODES; row++) {
            for (int column = 0; column < Lobatto.NODES; column++) {
                for (int node = 0; node < Lobatto.NODES; node++) {
                    double scale = Lobatto.weight(node) / Math.sqrt(Lobatto.weight(row) * Lobatto.weight(column));
                    matrix.addToEntry(row, column, scale * Lobatto.stiffness(node, row, column));
                }
            }
        }
        double cosine = eigenvalues(matrix)[1];
        assertEquals(1, eigenvalues(matrix.getSubMatrix(1, 3, 1, 3))[0] / cosine, 1e-7);
        assertEquals(1, cosine / (Math.PI * Math.PI), 1e-3);
    }

    private static double[] eigenvalues(RealMatrix matrix) {
        return Arrays.stream(new EigenDecomposition(matrix).getRealEigenvalues())
                .sorted()
                .toArray();
    }
}
