package org.slabwave.measurements.internal.noise;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Against the whole matrix. With nine points in a group, each has all the earlier ones as neighbours, and it is exact. */
class CorrelationTest {
    @ParameterizedTest
    @CsvSource({"18, 1e-10", "120, 0.1"})
    void agreesWithTheDenseMatrix(int size, double tolerance) {
        Random random = new Random(3);
        double[][] places = IntStream.range(0, size)
                .mapToObj(n -> random.doubles(2).toArray())
                .toArray(double[][]::new);
        Layout layout =
                new Layout(places, IntStream.range(0, size).map(n -> n % 2).toArray());
        RealMatrix dense = MatrixUtils.createRealIdentityMatrix(size);
        for (int i = 0; i < size; i++) {
            for (int j = i % 2; j < size; j += 2) {
                double distance = Math.hypot(places[i][0] - places[j][0], places[i][1] - places[j][1]);
                dense.setEntry(i, j, i == j ? 1 : 0.7 * Math.exp(-distance / 0.3));
            }
        }
        Correlation correlation = new Correlation(layout, 0.3, 0.7);
        double[] values = random.doubles(size).toArray();
        LUDecomposition factors = new LUDecomposition(dense);
        double[] white = correlation.whiten(values);

        assertEquals(1, correlation.variance(values) / Vectors.dot(values, dense.operate(values)), tolerance);
        assertEquals(1, correlation.logDeterminant() / Math.log(factors.getDeterminant()), tolerance);
        assertEquals(
                1,
                Vectors.dot(white, white)
                        / Vectors.dot(values, factors.getSolver().getInverse().operate(values)),
                tolerance);
    }
}
