package org.slabwave.solver.groundwave.path.equation;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.RealVector;

/**
 * The complex equations by which one panel's nodes act on one another. They are solved as real ones of twice the size,
 * because Commons Math does not pivot a complex matrix by magnitude.
 */
final class PanelSystem {
    private final int size;
    private final DecompositionSolver solver;

    PanelSystem(Complex[][] matrix) {
        size = matrix.length;
        double[][] real = new double[2 * size][2 * size];
        for (int row = 0; row < size; row++) {
            for (int column = 0; column < size; column++) {
                Complex entry = matrix[row][column];
                real[row][column] = entry.getReal();
                real[row][size + column] = -entry.getImaginary();
                real[size + row][column] = entry.getImaginary();
                real[size + row][size + column] = entry.getReal();
            }
        }
        solver = new LUDecomposition(new Array2DRowRealMatrix(real, false)).getSolver();
    }

    Complex[] solve(IntFunction<Complex> rightSide) {
        double[] known = new double[2 * size];
        for (int row = 0; row < size; row++) {
            Complex side = rightSide.apply(row);
            known[row] = side.getReal();
            known[size + row] = side.getImaginary();
        }
        RealVector parts = solver.solve(new ArrayRealVector(known, false));
        Complex[] values = new Complex[size];
        Arrays.setAll(values, row -> new Complex(parts.getEntry(row), parts.getEntry(size + row)));
        return values;
    }
}
