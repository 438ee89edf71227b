package org.slabwave.api.solver;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.complex.Complex;
import org.slabwave.api.internal.Require;
import org.slabwave.api.problem.Receivers;

/**
 * A run of consecutive receivers and the fields there: the unit in which results are computed and streamed. The host
 * {@linkplain #load loads} the positions. For each point a solver then either sets components and an error, or declines.
 *
 * <p>A block is a reusable buffer, and not thread-safe. Points are numbered from 0 within it.
 */
@SuppressWarnings("EnumOrdinal") // Components index primitive arrays in the hottest loops.
public final class FieldBlock {
    private static final int COMPONENTS = FieldComponent.values().length;

    private final Positions positions;
    private final double[] values;
    private final double[] errors;
    private final byte[] computed;
    private final boolean[] declined;
    private final String[] notes;
    private long firstIndex;
    private int size;

    /** Makes an empty block with room for this many points. */
    public FieldBlock(int capacity) {
        positions = new Positions(capacity);
        values = new double[2 * COMPONENTS * capacity];
        errors = new double[capacity];
        computed = new byte[capacity];
        declined = new boolean[capacity];
        notes = new String[capacity];
    }

    /** A block loaded with all these receivers, which must fit in memory. */
    public static FieldBlock of(Receivers receivers) {
        int count = Math.toIntExact(receivers.count());
        FieldBlock block = new FieldBlock(count);
        block.load(receivers, 0, count);
        return block;
    }

    /** Forgets all fields and notes, and takes the positions of {@code count} receivers from number {@code first} on. */
    public void load(Receivers receivers, long first, int count) {
        Objects.checkFromIndexSize(first, count, receivers.count());
        Objects.checkFromIndexSize(0, count, capacity());
        firstIndex = first;
        size = count;
        positions.load(receivers, first, count);
        Arrays.fill(errors, 0, count, Double.NaN);
        Arrays.fill(computed, 0, count, (byte) 0);
        Arrays.fill(declined, 0, count, false);
        Arrays.fill(notes, 0, count, "");
    }

    /** An independent copy, to keep after the host has reused this block. */
    public FieldBlock copy() {
        FieldBlock copy = new FieldBlock(size);
        copy.firstIndex = firstIndex;
        copy.size = size;
        positions.copyTo(copy.positions, size);
        System.arraycopy(values, 0, copy.values, 0, copy.values.length);
        System.arraycopy(errors, 0, copy.errors, 0, size);
        System.arraycopy(computed, 0, copy.computed, 0, size);
        System.arraycopy(declined, 0, copy.declined, 0, size);
        System.arraycopy(notes, 0, copy.notes, 0, size);
        return copy;
    }

    /** The most points that it can hold. */
    public int capacity() {
        return errors.length;
    }

    /** The number of points that it holds. */
    public int size() {
        return size;
    }

    /** The number, among all the problem's receivers, of point 0. */
    public long firstIndex() {
        return firstIndex;
    }

    /** A point's x. */
    public double xM(int point) {
        return positions.xM[point];
    }

    /** A point's y. */
    public double yM(int point) {
        return positions.yM[point];
    }

    /** A point's horizontal distance from the source. */
    public double rangeM(int point) {
        return positions.rangeM[point];
    }

    /** A point's height above the local ground. */
    public double heightM(int point) {
        return positions.heightM[point];
    }

    /** The cosine of a point's azimuth. At range 0 the azimuth is the one asked for, or else 0. */
    public double cosAzimuth(int point) {
        return positions.cosAzimuth[point];
    }

    /** The sine of a point's azimuth. */
    public double sinAzimuth(int point) {
        return positions.sinAzimuth[point];
    }

    /** Sets one component of the field, with the source's moment and the whole phase included. */
    public void set(int point, FieldComponent component, double re, double im) {
        int at = slot(point, component);
        values[at] = re;
        values[at + 1] = im;
        computed[point] = (byte) (computed[point] | 1 << component.ordinal());
    }

    /** Sets one component of the field. */
    public void set(int point, FieldComponent component, Complex value) {
        set(point, component, value.getReal(), value.getImaginary());
    }

    /** Clears one component, so that it is reported as not computed. */
    public void unset(int point, FieldComponent component) {
        computed[point] = (byte) (computed[point] & ~(1 << component.ordinal()));
    }

    /**
     * Sets the estimated error, relative to the magnitude of the vector E or H, whichever is worse, over the components
     * computed. It includes an approximation's own error. Every point that is answered needs one.
     */
    public void setError(int point, double relativeError) {
        errors[point] = relativeError;
    }

    /** Adds a remark to a point's row. */
    public void addNote(int point, String note) {
        Objects.requireNonNull(note);
        notes[point] = notes[point].isEmpty() ? note : notes[point] + "; " + note;
    }

    /** Gives no field at this point, for this reason, which replaces its note. */
    public void decline(int point, String reason) {
        Require.that(!reason.isBlank(), "a point that is declined needs a reason");
        declined[point] = true;
        computed[point] = 0;
        errors[point] = Double.NaN;
        notes[point] = reason;
    }

    /** Whether the point was declined. */
    public boolean isDeclined(int point) {
        return declined[point];
    }

    /** Whether this component was computed at this point. */
    public boolean has(int point, FieldComponent component) {
        return !declined[point] && (computed[point] & 1 << component.ordinal()) != 0;
    }

    /** Whether some component was computed at this point, and all that were are finite. */
    public boolean hasFiniteField(int point) {
        int components = declined[point] ? 0 : computed[point];
        int first = 2 * COMPONENTS * point;
        // This is called for every point. A finite sum shows that all the parts are finite, which is the usual case.
        if (components == (1 << COMPONENTS) - 1 && Double.isFinite(sumOfSix(first) + sumOfSix(first + 6))) {
            return true;
        }
        for (int rest = components; rest != 0; rest &= rest - 1) {
            int at = first + 2 * Integer.numberOfTrailingZeros(rest);
            if (!(Double.isFinite(values[at]) && Double.isFinite(values[at + 1]))) {
                return false;
            }
        }
        return components != 0;
    }

    private double sumOfSix(int at) {
        return (values[at] + values[at + 1]) + (values[at + 2] + values[at + 3]) + (values[at + 4] + values[at + 5]);
    }

    /** A component's real part; NaN if it was not computed. */
    public double re(int point, FieldComponent component) {
        return has(point, component) ? values[slot(point, component)] : Double.NaN;
    }

    /** A component's imaginary part; NaN if it was not computed. */
    public double im(int point, FieldComponent component) {
        return has(point, component) ? values[slot(point, component) + 1] : Double.NaN;
    }

    /** A component; NaN if it was not computed. */
    public Complex get(int point, FieldComponent component) {
        return new Complex(re(point, component), im(point, component));
    }

    /** A component's RMS magnitude; NaN if it was not computed. */
    public double magnitude(int point, FieldComponent component) {
        double re = re(point, component);
        double im = im(point, component);
        double squared = re * re + im * im;
        return squared > 1e-280 && squared < 1e280 ? Math.sqrt(squared) : Math.hypot(re, im);
    }

    /** The {@linkplain #setError estimated error}; NaN if the point was declined. */
    public double error(int point) {
        return declined[point] ? Double.NaN : errors[point];
    }

    /** The point's remarks, or why it was declined; otherwise empty. */
    public String note(int point) {
        return notes[point];
    }

    /** Every point's x, in a new array. */
    public double[] xsM() {
        return Arrays.copyOf(positions.xM, size);
    }

    /** Every point's y, in a new array. */
    public double[] ysM() {
        return Arrays.copyOf(positions.yM, size);
    }

    /** Every point's range, in a new array. */
    public double[] rangesM() {
        return Arrays.copyOf(positions.rangeM, size);
    }

    /** Every point's height, in a new array. */
    public double[] heightsM() {
        return Arrays.copyOf(positions.heightM, size);
    }

    /** A component's real part at every point, in a new array; NaN where it was not computed. */
    public double[] realParts(FieldComponent component) {
        return atEveryPoint(point -> re(point, component));
    }

    /** A component's imaginary part at every point, in a new array; NaN where it was not computed. */
    public double[] imaginaryParts(FieldComponent component) {
        return atEveryPoint(point -> im(point, component));
    }

    /** Every point's estimated error, in a new array; NaN where the point was declined. */
    public double[] errors() {
        return atEveryPoint(this::error);
    }

    private double[] atEveryPoint(IntToDoubleFunction value) {
        double[] all = new double[size];
        Arrays.setAll(all, value);
        return all;
    }

    private static int slot(int point, FieldComponent component) {
        return 2 * (COMPONENTS * point + component.ordinal());
    }
}
