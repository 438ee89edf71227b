package org.slabwave.numerics.antenna;

import org.slabwave.api.Acceptance;
import org.slabwave.api.NumberText;
import org.slabwave.api.antenna.AntennaSolution;
import org.slabwave.api.medium.MediumConstants;
import org.slabwave.api.problem.LayerStack;
import org.slabwave.api.solver.SolverContext;

/**
 * The far field of an antenna's currents in the sky: the space wave, without the ground wave. Gains are power ratios
 * against an isotropic antenna that is fed the same power, so all losses count. Elevation is measured up from the horizon,
 * and azimuth from x towards y. In free space the sky is the whole sphere.
 *
 * <p>It is immutable and thread-safe, and keeps nothing of the context or of any plugin, so it may outlive the job.
 */
public final class FarPattern {
    /** The gain in one direction, as the parts that a vertically and a horizontally polarised receiver would see. */
    public static final class Gain {
        private final double elevationDeg;
        private final double azimuthDeg;
        private final double vertical;
        private final double horizontal;

        Gain(double elevationDeg, double azimuthDeg, double vertical, double horizontal) {
            this.elevationDeg = elevationDeg;
            this.azimuthDeg = azimuthDeg;
            this.vertical = vertical;
            this.horizontal = horizontal;
        }

        /** The direction's elevation. */
        public double elevationDeg() {
            return elevationDeg;
        }

        /** The direction's azimuth. */
        public double azimuthDeg() {
            return azimuthDeg;
        }

        /** The power ratio for the field in the vertical plane through the direction. */
        public double vertical() {
            return vertical;
        }

        /** The power ratio for the field across that plane. */
        public double horizontal() {
            return horizontal;
        }

        /** The sum of the two polarisations. */
        public double total() {
            return vertical + horizontal;
        }

        /** The total in dBi. */
        public double totalDbi() {
            return 10 * Math.log10(total());
        }
    }

    private final Radiator radiator;
    private final double inputPowerW;
    private final double efficiency;
    private final Gain peak;

    private FarPattern(AntennaSolution solution, LayerStack stack, SolverContext context) {
        inputPowerW = solution.inputPowerW();
        radiator = new Radiator(solution.elements(), inputPowerW, stack);
        SkyGrid grid = new SkyGrid(radiator, context);
        efficiency = grid.meanGain();
        peak = new PeakSearch(radiator, grid, context).peak();
    }

    /** Whether there is a far pattern: waves must reach the sky, and the antenna must accept power. */
    public static Acceptance accepts(AntennaSolution solution, LayerStack stack) {
        MediumConstants sky = stack.above();
        return Acceptance.require(
                        sky.isIsotropic()
                                && sky.horizontalPermittivity().getImaginary() == 0
                                && sky.horizontalPermittivity().getReal() > 0,
                        "a far pattern needs a lossless, isotropic medium on top")
                .and(solution.inputPowerW() > 0, "the antenna accepts no power, so it has no gain");
    }

    /**
     * The pattern of a solution in the layers for which it was found. This is the costly step, since it samples the
     * whole sky.
     *
     * @throws IllegalArgumentException if {@link #accepts} declines
     */
    public static FarPattern of(AntennaSolution solution, LayerStack stack, SolverContext context) {
        Acceptance acceptance = accepts(solution, stack);
        if (!acceptance.isAccepted()) {
            throw new IllegalArgumentException(acceptance.reason());
        }
        return new FarPattern(solution, stack, context);
    }

    /** Whether the pattern goes on below the horizon, as it does in free space. */
    public boolean coversWholeSphere() {
        return radiator.isInFreeSpace();
    }

    /** The gain in a direction, at an elevation from −90° to 90°. Below the horizon it is zero, except in free space. */
    public Gain gain(double elevationDeg, double azimuthDeg) {
        if (!(Math.abs(elevationDeg) <= 90) || !Double.isFinite(azimuthDeg)) {
            throw new IllegalArgumentException(
                    "a direction needs an elevation from -90° to 90° and a finite azimuth, not "
                            + NumberText.exact(elevationDeg) + "° and " + NumberText.exact(azimuthDeg) + "°");
        }
        if (elevationDeg < 0 && !coversWholeSphere()) {
            return new Gain(elevationDeg, azimuthDeg, 0, 0);
        }
        double[] parts = radiator.cone(Math.toRadians(elevationDeg)).gains(Math.toRadians(azimuthDeg));
        return new Gain(elevationDeg, azimuthDeg, parts[0], parts[1]);
    }

    /** The greatest total gain over the sky, and its direction, with an azimuth from 0° up to 360°. */
    public Gain peak() {
        return peak;
    }

    /**
     * The share of the input power that reaches the sky. What is neither radiated nor lost in the antenna itself is taken
     * by the ground and the cover.
     */
    public double efficiency() {
        return efficiency;
    }

    /** The power that reaches the sky. */
    public double radiatedPowerW() {
        return efficiency * inputPowerW;
    }
}
