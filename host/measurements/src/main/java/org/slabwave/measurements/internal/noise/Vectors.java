package org.slabwave.measurements.internal.noise;

import java.util.Arrays;
import java.util.List;

/** Gram-Schmidt on plain arrays. */
final class Vectors {
    private Vectors() {}

    static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int n = 0; n < a.length; n++) {
            sum += a[n] * b[n];
        }
        return sum;
    }

    static double length(double[] vector) {
        return Math.sqrt(dot(vector, vector));
    }

    static double[] unit(double[] vector) {
        double length = length(vector);
        return Arrays.stream(vector).map(part -> part / length).toArray();
    }

    /** The part of a vector at right angles to these orthonormal ones. */
    static double[] remainder(double[] vector, List<double[]> basis) {
        double[] rest = vector.clone();
        for (double[] direction : basis) {
            double along = dot(rest, direction);
            for (int n = 0; n < rest.length; n++) {
                rest[n] -= along * direction[n];
            }
        }
        return rest;
    }
}
