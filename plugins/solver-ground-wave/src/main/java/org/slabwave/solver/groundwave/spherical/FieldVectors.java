package org.slabwave.solver.groundwave.spherical;

import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.slabwave.api.Vacuum;
import org.slabwave.api.problem.DipoleType;
import org.slabwave.api.solver.FieldBlock;
import org.slabwave.api.solver.FieldComponent;
import org.slabwave.solver.groundwave.fock.Phasors;

/**
 * E and ηH at one point, in units of a reference field, each with its absolute error. A reusable buffer.
 *
 * <p>The <em>own</em> field is E for an electric dipole and ηH for a loop, and the <em>dual</em> field is ηH or −E, so
 * that the same formulas serve both.
 */
final class FieldVectors {
    static final int OWN = 0;
    static final int DUAL = 3;

    // To be added to OWN or DUAL.
    static final int RADIAL = 0;
    static final int AZIMUTHAL = 1;
    static final int VERTICAL = 2;

    private static final int COUNT = 6;

    // Under this, some term of a sum may have underflowed.
    private static final double SMALLEST = 1e-280;

    private static final List<FieldComponent> ELECTRIC_FIRST = List.of(FieldComponent.values());
    private static final List<FieldComponent> MAGNETIC_FIRST = List.of(
            FieldComponent.HX,
            FieldComponent.HY,
            FieldComponent.HZ,
            FieldComponent.EX,
            FieldComponent.EY,
            FieldComponent.EZ);

    private final FieldComponent[] components;
    private final double ownUnit;
    private final double dualUnit;
    private final double[] re = new double[COUNT];
    private final double[] im = new double[COUNT];

    /** At {@link #OWN} and {@link #DUAL}. */
    private final double[] errors = new double[COUNT];

    FieldVectors(DipoleType type) {
        boolean isElectric = type == DipoleType.ELECTRIC;
        components = (isElectric ? ELECTRIC_FIRST : MAGNETIC_FIRST).toArray(FieldComponent[]::new);
        ownUnit = isElectric ? 1 : 1 / Vacuum.IMPEDANCE_OHM;
        dualUnit = isElectric ? 1 / Vacuum.IMPEDANCE_OHM : -1;
    }

    void clear() {
        for (int n = 0; n < COUNT; n++) {
            re[n] = 0;
            im[n] = 0;
        }
        errors[OWN] = 0;
        errors[DUAL] = 0;
    }

    void add(int component, double weight, Complex value) {
        re[component] += weight * value.getReal();
        im[component] += weight * value.getImaginary();
    }

    /** Adds i·weight·value. */
    void addInQuadrature(int component, double weight, Complex value) {
        re[component] -= weight * value.getImaginary();
        im[component] += weight * value.getReal();
    }

    /** Adds a multiple of other vectors, without their errors. */
    void add(Complex factor, FieldVectors other) {
        for (int n = 0; n < COUNT; n++) {
            re[n] += factor.getReal() * other.re[n] - factor.getImaginary() * other.im[n];
            im[n] += factor.getReal() * other.im[n] + factor.getImaginary() * other.re[n];
        }
    }

    /** Moves this share of the way to other vectors, and adds that share of their error or distance. */
    void fadeInto(FieldVectors other, double share) {
        for (int vector = OWN; vector <= DUAL; vector += DUAL) {
            errors[vector] += share * Math.max(other.errors[vector], distance(vector, 1, other));
        }
        for (int n = 0; n < COUNT; n++) {
            re[n] += share * (other.re[n] - re[n]);
            im[n] += share * (other.im[n] - im[n]);
        }
    }

    void addError(int vector, double error) {
        errors[vector] += error;
    }

    double length(int vector) {
        double squares = square(vector + RADIAL) + square(vector + AZIMUTHAL) + square(vector + VERTICAL);
        return squares < Phasors.LEAST_SQUARE ? distance(vector, 0, this) : Math.sqrt(squares);
    }

    private double square(int component) {
        return re[component] * re[component] + im[component] * im[component];
    }

    /** The length of one vector less a multiple of another's. */
    double distance(int vector, double factor, FieldVectors other) {
        double squares = 0;
        for (int n = vector; n <= vector + VERTICAL; n++) {
            double realPart = re[n] - factor * other.re[n];
            double imaginaryPart = im[n] - factor * other.im[n];
            squares += realPart * realPart + imaginaryPart * imaginaryPart;
        }
        if (!(squares < Phasors.LEAST_SQUARE)) {
            return Math.sqrt(squares);
        }
        double length = 0;
        for (int n = vector; n <= vector + VERTICAL; n++) {
            length = Math.hypot(length, Math.hypot(re[n] - factor * other.re[n], im[n] - factor * other.im[n]));
        }
        return length;
    }

    /** Takes a point's field, without its error. Components that the point lacks count as zero. */
    void read(FieldBlock block, int point, Complex reference) {
        double cos = block.cosAzimuth(point);
        double sin = block.sinAzimuth(point);
        Complex inverse = reference.reciprocal();
        double perOwnUnit = 1 / ownUnit;
        double perDualUnit = 1 / dualUnit;
        for (int n = 0; n < COUNT; n++) {
            boolean isKnown = block.has(point, components[n]);
            double perUnit = n < DUAL ? perOwnUnit : perDualUnit;
            double realPart = isKnown ? perUnit * block.re(point, components[n]) : 0;
            double imaginaryPart = isKnown ? perUnit * block.im(point, components[n]) : 0;
            re[n] = realPart * inverse.getReal() - imaginaryPart * inverse.getImaginary();
            im[n] = realPart * inverse.getImaginary() + imaginaryPart * inverse.getReal();
        }
        for (int vector = OWN; vector <= DUAL; vector += DUAL) {
            turn(re, vector, cos, -sin);
            turn(im, vector, cos, -sin);
        }
    }

    private static void turn(double[] parts, int vector, double cos, double sin) {
        double first = parts[vector];
        parts[vector] = cos * first - sin * parts[vector + 1];
        parts[vector + 1] = sin * first + cos * parts[vector + 1];
    }

    /**
     * Gives these as a point's field, or declines it if nothing is known of them. They are not to be used afterwards.
     *
     * @param onlyThoseSet whether to leave out the components that the point does not have already
     */
    void write(FieldBlock block, int point, Complex reference, boolean onlyThoseSet) {
        double ownLength = length(OWN);
        double dualLength = length(DUAL);
        double ownError = onlyThoseSet && !isSet(OWN, block, point) ? 0 : relativeError(OWN, ownLength);
        double dualError = onlyThoseSet && !isSet(DUAL, block, point) ? 0 : relativeError(DUAL, dualLength);
        if ((ownLength + dualLength) * (Math.abs(reference.getReal()) + Math.abs(reference.getImaginary()))
                < SMALLEST) {
            block.decline(point, "the field underflows");
        } else if (ownError < 1 && dualError < 1) {
            set(OWN, block, point, Phasors.scaled(reference, ownUnit), onlyThoseSet);
            set(DUAL, block, point, Phasors.scaled(reference, dualUnit), onlyThoseSet);
            block.setError(point, Math.max(ownError, dualError));
        } else {
            block.decline(point, "the ground-wave approximation's error is as large as the field here");
        }
    }

    private boolean isSet(int vector, FieldBlock block, int point) {
        return block.has(point, components[vector + VERTICAL]);
    }

    private double relativeError(int vector, double length) {
        return errors[vector] == 0 ? 0 : errors[vector] / length;
    }

    private void set(int vector, FieldBlock block, int point, Complex unit, boolean onlyThoseSet) {
        turn(re, vector, block.cosAzimuth(point), block.sinAzimuth(point));
        turn(im, vector, block.cosAzimuth(point), block.sinAzimuth(point));
        for (int axis = 0; axis <= VERTICAL; axis++) {
            int n = vector + axis;
            if (!onlyThoseSet || block.has(point, components[n])) {
                // Adding zero turns −0.0 into 0.0.
                block.set(
                        point,
                        components[n],
                        re[n] * unit.getReal() - im[n] * unit.getImaginary() + 0.0,
                        re[n] * unit.getImaginary() + im[n] * unit.getReal() + 0.0);
            }
        }
    }
}
