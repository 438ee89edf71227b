package org.slabwave.solver.groundwave.path.profile;

import org.apache.commons.math3.complex.Complex;
import org.slabwave.api.problem.LayerStack;
import org.slabwave.api.region.Spectrum;
import org.slabwave.solver.groundwave.smooth.LayerWaves;

/**
 * A section's cover and ground, seen as an impedance at a chosen level. A cover's edge is a step in height, which the
 * integral equation cannot represent, so the wave 1 + ikΔz above each cover is continued down to one common level.
 */
public final class ImpedanceSurface {
    /**
     * An antenna, as a point in the air and a factor.
     *
     * @param clearanceM the point's height above the level
     * @param gain the antenna's field, relative to the field at that point
     */
    public record Antenna(double clearanceM, Complex gain) {}

    /** An antenna with a smaller kh than this takes the linear height gain, which is then as good as the integral. */
    private static final double LOWEST_CLEARANCE_RAD = 1e-4;

    private final Spectrum spectrum;
    private final LayerWaves layerWaves;
    private final double levelM;
    private final Complex gainAtLevel;
    private final Complex impedance;

    ImpedanceSurface(Spectrum spectrum, LayerWaves layerWaves, double levelM) {
        this.layerWaves = layerWaves;
        this.spectrum = spectrum;
        this.levelM = levelM;
        gainAtLevel = spectrum.surfaceImpedance()
                .multiply(new Complex(0, -stack().wavenumberPerM() * depthM()))
                .add(1);
        impedance = spectrum.surfaceImpedance().divide(gainAtLevel);
    }

    public LayerStack stack() {
        return spectrum.stack();
    }

    public LayerWaves layerWaves() {
        return layerWaves;
    }

    public boolean hasLayers() {
        return stack().size() > 2;
    }

    public double levelM() {
        return levelM;
    }

    /** How far the level lies below the top of the cover. */
    public double depthM() {
        return stack().coverHeightM() - levelM;
    }

    /** Δ at the level. */
    public Complex impedance() {
        return impedance;
    }

    /** Δ at the top of the cover. */
    public Complex topImpedance() {
        return spectrum.surfaceImpedance();
    }

    /** The grazing wave's Ez at any height above the ground, relative to its value continued to the level. */
    public Complex heightGain(double heightM) {
        return spectrum.heightGain(heightM).divide(gainAtLevel);
    }

    /** The same, relative to its value at the top of the cover. */
    public Complex gainFromTop(double heightM) {
        return spectrum.heightGain(heightM);
    }

    /** The wave above the cover, continued to any height above the level. */
    public Complex continuedGain(double heightM) {
        return impedance
                .multiply(new Complex(0, stack().wavenumberPerM() * (heightM - levelM)))
                .add(1);
    }

    /** An antenna in the air keeps its height. One among the layers is moved to their top, with its height gain. */
    Antenna antennaAt(double heightM) {
        boolean isInAir = stack().layerAt(heightM) == 0;
        double clearanceM = isInAir ? heightM - levelM : depthM();
        if (stack().wavenumberPerM() * clearanceM < LOWEST_CLEARANCE_RAD) {
            return new Antenna(0, heightGain(heightM));
        }
        return new Antenna(clearanceM, isInAir ? Complex.ONE : spectrum.heightGain(heightM));
    }
}
