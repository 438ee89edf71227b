package org.slabwave.api.scenario;

import java.util.Arrays;
import org.slabwave.api.Vacuum;
import org.slabwave.api.problem.Problem;
import org.slabwave.api.solver.FieldBlock;
import org.slabwave.api.solver.FieldComponent;

/**
 * What a scenario reports in decibels: one {@link Component} of E, or of H. Magnitudes are RMS, in V/m or A/m, and
 * decibels are relative to 1 µV/m or 1 µA/m.
 */
public enum FieldQuantity {
    /** E along x. */
    EX("x", Component.X, false),
    /** E along y. */
    EY("y", Component.Y, false),
    /** Vertical E. */
    EZ("z", Component.Z, false),
    /** Horizontal E, away from the source. */
    E_RADIAL("radial", Component.RADIAL, false),
    /** Horizontal E, across the line from the source. */
    E_AZIMUTHAL("azimuthal", Component.AZIMUTHAL, false),
    /** The magnitude of the vector E. */
    E_TOTAL("total", Component.TOTAL, false),
    /** H along x. */
    HX("hx", Component.X, true),
    /** H along y. */
    HY("hy", Component.Y, true),
    /** Vertical H. */
    HZ("hz", Component.Z, true),
    /** Horizontal H, away from the source. */
    H_RADIAL("h-radial", Component.RADIAL, true),
    /** Horizontal H, across the line from the source. */
    H_AZIMUTHAL("h-azimuthal", Component.AZIMUTHAL, true),
    /** The magnitude of the vector H. */
    H_TOTAL("h-total", Component.TOTAL, true);

    private static final double IMPEDANCE_DB = 20 * Math.log10(Vacuum.IMPEDANCE_OHM);

    // Perfect ground doubles the field of a given current.
    private static final double PERFECT_GROUND_GAIN_DB = 20 * Math.log10(2);

    // The relative rounding error that rotating x and y to the radial frame leaves in a component that should be zero.
    private static final double ROTATION_ROUNDING = 8 * Math.ulp(1.0);

    private final String key;
    private final Component component;
    private final boolean magnetic;
    private final FieldComponent x;
    private final FieldComponent y;
    private final FieldComponent z;

    FieldQuantity(String key, Component component, boolean magnetic) {
        this.key = key;
        this.component = component;
        this.magnetic = magnetic;
        x = magnetic ? FieldComponent.HX : FieldComponent.EX;
        y = magnetic ? FieldComponent.HY : FieldComponent.EY;
        z = magnetic ? FieldComponent.HZ : FieldComponent.EZ;
    }

    /** This component of E. */
    public static FieldQuantity electric(Component component) {
        return switch (component) {
            case X -> EX;
            case Y -> EY;
            case Z -> EZ;
            case RADIAL -> E_RADIAL;
            case AZIMUTHAL -> E_AZIMUTHAL;
            case TOTAL -> E_TOTAL;
        };
    }

    /** This component of H. */
    public static FieldQuantity magnetic(Component component) {
        return switch (component) {
            case X -> HX;
            case Y -> HY;
            case Z -> HZ;
            case RADIAL -> H_RADIAL;
            case AZIMUTHAL -> H_AZIMUTHAL;
            case TOTAL -> H_TOTAL;
        };
    }

    /** Its name in scenario files and results, such as {@code z} or {@code h-total}. */
    public String key() {
        return key;
    }

    /** Which part of the vector it is. */
    public Component component() {
        return component;
    }

    /** Whether it is a part of H. */
    public boolean isMagnetic() {
        return magnetic;
    }

    /** {@code dB(µV/m)} or {@code dB(µA/m)}. */
    public String decibelUnit() {
        return magnetic ? "dB(µA/m)" : "dB(µV/m)";
    }

    /** The magnitude at one point; NaN if the solver did not compute the components that it needs. */
    public double magnitude(FieldBlock block, int point) {
        return switch (component) {
            case X -> block.magnitude(point, x);
            case Y -> block.magnitude(point, y);
            case Z -> block.magnitude(point, z);
            case RADIAL -> horizontal(block, point, block.cosAzimuth(point), block.sinAzimuth(point));
            case AZIMUTHAL -> horizontal(block, point, -block.sinAzimuth(point), block.cosAzimuth(point));
            case TOTAL -> length(block.magnitude(point, x), block.magnitude(point, y), block.magnitude(point, z));
        };
    }

    /**
     * The absolute error of the magnitude, in V/m or A/m: the point's {@linkplain FieldBlock#error error} times the
     * magnitude of the vector, over the components computed. So a weak component is less certain than a strong one.
     */
    public double absoluteError(FieldBlock block, int point) {
        return block.error(point)
                * length(computed(block, point, x), computed(block, point, y), computed(block, point, z));
    }

    /** The field in its {@linkplain #decibelUnit unit} at one point; NaN if it is zero or was not computed. */
    public double fieldDb(FieldBlock block, int point) {
        double magnitude = magnitude(block, point);
        return magnitude > 0 ? 20 * Math.log10(magnitude) + 120 : Double.NaN;
    }

    /** The {@linkplain #fieldDb field in decibels} at every point, in a new array. */
    public double[] fieldsDb(FieldBlock block) {
        double[] all = new double[block.size()];
        Arrays.setAll(all, point -> fieldDb(block, point));
        return all;
    }

    /** The {@linkplain Component#lossDb loss of ITU-R P.368} for a field in decibels. For H it takes ηH in place of E. */
    public double lossDb(Problem problem, double fieldDb) {
        return Component.lossDb(problem, fieldDb + (magnetic ? IMPEDANCE_DB : 0));
    }

    /**
     * The basic transmission loss, referred to free space, for a field in decibels: the source's peak EIRP in free space
     * over the power that an isotropic antenna takes from this field. Far from the source, on its beam and in free space,
     * it is 20 log10(4πd/λ), for a wire or a loop and for E or H.
     */
    public double basicLossDb(Problem problem, double fieldDb) {
        return lossDb(problem, fieldDb) - PERFECT_GROUND_GAIN_DB;
    }

    /** The field, in this quantity's decibels, of a plane wave in air whose E is given. */
    double ofPlaneWaveDb(double fieldDbuvM) {
        return fieldDbuvM - (magnetic ? IMPEDANCE_DB : 0);
    }

    private double horizontal(FieldBlock block, int point, double alongX, double alongY) {
        double scale = Math.abs(alongX) * block.magnitude(point, x) + Math.abs(alongY) * block.magnitude(point, y);
        if (Double.isNaN(scale)) {
            return Double.NaN;
        }
        double magnitude = Math.hypot(
                alongX * block.re(point, x) + alongY * block.re(point, y),
                alongX * block.im(point, x) + alongY * block.im(point, y));
        return magnitude <= ROTATION_ROUNDING * scale ? 0 : magnitude;
    }

    private static double computed(FieldBlock block, int point, FieldComponent axis) {
        return block.has(point, axis) ? block.magnitude(point, axis) : 0;
    }

    private static double length(double x, double y, double z) {
        double squared = x * x + y * y + z * z;
        return squared > 1e-280 && squared < 1e280 ? Math.sqrt(squared) : Math.hypot(Math.hypot(x, y), z);
    }
}
