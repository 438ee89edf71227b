package org.slabwave.composer.internal.superposition;

import org.apache.commons.math3.complex.Complex;
import org.slabwave.api.solver.FieldBlock;
import org.slabwave.api.solver.FieldComponent;

/** The sum of many dipoles' fields at one point, with its errors. */
@SuppressWarnings("EnumOrdinal") // Components index primitive arrays in the hottest loop.
final class FieldSum {
    private static final FieldComponent[] COMPONENTS = FieldComponent.values();
    private static final int VECTORS = 2;
    private static final int PARTS = 6;

    // Real and imaginary parts of E, then of H. A component that some dipole lacks becomes NaN.
    private final double[] full = new double[VECTORS * PARTS];
    private final double[] coarse = new double[VECTORS * PARTS];
    // For E and for H: the sum of the terms' absolute errors.
    private final double[] termErrors = new double[VECTORS];
    private String note = "";
    private boolean isDeclined;

    /** Adds a dipole, given the field of a unit one at this height. */
    void add(DipoleGroup.Member dipole, double heightM, FieldBlock unit, int point) {
        if (unit.isDeclined(point)) {
            addNote(unit.note(point), true);
            return;
        }
        addNote(unit.note(point), false);
        double error =
                unit.error(point) + lumpingError(dipole.lengthM(), unit.rangeM(point), unit.heightM(point) - heightM);
        for (int vector = 0; vector < VECTORS; vector++) {
            double squared = 0;
            for (int at = vector * PARTS; at < (vector + 1) * PARTS; at += 2) {
                double re = unit.re(point, COMPONENTS[at / 2]);
                double im = unit.im(point, COMPONENTS[at / 2]);
                addProduct(dipole.momentAm(), re, im, full, at);
                addProduct(dipole.coarseAm(), re, im, coarse, at);
                squared += Double.isNaN(re) ? 0 : re * re + im * im;
            }
            double momentRe = dipole.momentAm().getReal();
            double momentIm = dipole.momentAm().getImaginary();
            termErrors[vector] += error * Math.sqrt(squared * (momentRe * momentRe + momentIm * momentIm));
        }
    }

    /** Dipoles at the points of a two-point Gauss rule miss the 1/r³ field of a wire by about (length/distance)⁴. */
    private static double lumpingError(double lengthM, double rangeM, double riseM) {
        double squared = lengthM * lengthM / (rangeM * rangeM + riseM * riseM);
        return squared * squared;
    }

    private static void addProduct(Complex moment, double re, double im, double[] sums, int at) {
        sums[at] += moment.getReal() * re - moment.getImaginary() * im;
        sums[at + 1] += moment.getReal() * im + moment.getImaginary() * re;
    }

    void add(FieldSum other) {
        addNote(other.note, other.isDeclined);
        for (int at = 0; at < full.length; at++) {
            full[at] += other.full[at];
            coarse[at] += other.coarse[at];
        }
        for (int vector = 0; vector < VECTORS; vector++) {
            termErrors[vector] += other.termErrors[vector];
        }
    }

    /** Keeps the first reason for declining, or else the first note. */
    void addNote(String text, boolean declines) {
        if (!isDeclined && (declines || note.isEmpty())) {
            note = text;
            isDeclined = declines;
        }
    }

    /** Whether the interpolation's error is within the goal, or less than the solver's own. */
    boolean isSettled(double goal) {
        for (int vector = 0; vector < VECTORS && !isDeclined; vector++) {
            if (truncation(vector) > Math.max(goal * length(vector), termErrors[vector])) {
                return false;
            }
        }
        return true;
    }

    private double length(int vector) {
        return norm(vector, 0);
    }

    private double truncation(int vector) {
        return norm(vector, 1);
    }

    private double norm(int vector, double coarseShare) {
        double squared = 0;
        for (int at = vector * PARTS; at < (vector + 1) * PARTS; at++) {
            double part = full[at] - coarseShare * coarse[at];
            squared += Double.isNaN(part) ? 0 : part * part;
        }
        return Math.sqrt(squared);
    }

    void writeTo(FieldBlock block, int point) {
        if (isDeclined) {
            block.decline(point, note);
            return;
        }
        for (FieldComponent component : COMPONENTS) {
            int at = 2 * component.ordinal();
            if (!Double.isNaN(full[at])) {
                block.set(point, component, full[at], full[at + 1]);
            }
        }
        block.setError(point, Math.max(relativeError(0), relativeError(1)));
        block.addNote(point, note);
    }

    /** Where the terms cancel exactly, the result has no good digit. */
    private double relativeError(int vector) {
        double absolute = termErrors[vector] + truncation(vector);
        return length(vector) > 0 ? absolute / length(vector) : Math.signum(absolute);
    }
}
