package org.slabwave.solver.march.propagation;

import org.apache.commons.math3.complex.Complex;

/**
 * One channel at every place, with its errors. For TM waves the three parts are Hφ, Ez/η and Eρ/η; for TE waves they are
 * −Eφ/η, Hz and Hρ. Single precision halves the memory, and is far finer than the method.
 */
public final class ChannelSamples {
    /** u. */
    public static final int AZIMUTHAL = 0;
    /** a ∂x u/(ik). */
    public static final int VERTICAL = 1;
    /** ib ∂z u/k. */
    public static final int RADIAL = 2;

    private static final int PARTS = 3;

    private final float[] values;
    // For each place, of the azimuthal part and of the other two together.
    private final float[] errors;

    ChannelSamples(int places) {
        values = new float[2 * PARTS * places];
        errors = new float[2 * places];
    }

    public double re(int place, int part) {
        return values[2 * (PARTS * place + part)];
    }

    public double im(int place, int part) {
        return values[2 * (PARTS * place + part) + 1];
    }

    public double squared(int place, int part) {
        return re(place, part) * re(place, part) + im(place, part) * im(place, part);
    }

    /** The absolute error of the azimuthal part. */
    public double azimuthalError(int place) {
        return errors[2 * place];
    }

    /** The absolute error of the vertical and radial parts together. */
    public double meridionalError(int place) {
        return errors[2 * place + 1];
    }

    void set(int place, Complex azimuthal, Complex vertical, Complex radial) {
        set(place, AZIMUTHAL, azimuthal);
        set(place, VERTICAL, vertical);
        set(place, RADIAL, radial);
    }

    private void set(int place, int part, Complex value) {
        values[2 * (PARTS * place + part)] = (float) value.getReal();
        values[2 * (PARTS * place + part) + 1] = (float) value.getImaginary();
    }

    void addErrors(int place, double azimuthal, double meridional) {
        errors[2 * place] += (float) azimuthal;
        errors[2 * place + 1] += (float) meridional;
    }

    /** Adds the difference from a coarser march to a place's errors, and returns it relative to the wave. */
    public double addDifference(ChannelSamples coarse, int place) {
        double azimuthal = squaredDifference(coarse, place, AZIMUTHAL);
        double meridional = squaredDifference(coarse, place, VERTICAL) + squaredDifference(coarse, place, RADIAL);
        addErrors(place, Math.sqrt(azimuthal), Math.sqrt(meridional));
        return Math.sqrt((azimuthal + meridional) / squaredSize(place));
    }

    /** The sum of the parts' squared magnitudes. */
    double squaredSize(int place) {
        double sum = Double.MIN_NORMAL;
        for (int part = 0; part < PARTS; part++) {
            sum += squared(place, part);
        }
        return sum;
    }

    private double squaredDifference(ChannelSamples other, int place, int part) {
        double re = re(place, part) - other.re(place, part);
        double im = im(place, part) - other.im(place, part);
        return re * re + im * im;
    }
}
