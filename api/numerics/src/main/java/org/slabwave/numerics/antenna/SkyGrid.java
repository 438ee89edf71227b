package org.slabwave.numerics.antenna;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;
import org.apache.commons.math3.analysis.polynomials.PolynomialsUtils;
import org.slabwave.api.solver.SolverContext;

/** A pattern sampled on rings of equal elevation, finely enough to integrate it and to see every lobe. */
final class SkyGrid {
    private static final int RINGS_A_BAND = 8;
    private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(RINGS_A_BAND);
    private static final List<PolynomialFunction> LAST_TERMS = List.of(
            PolynomialsUtils.createLegendrePolynomial(RINGS_A_BAND - 2),
            PolynomialsUtils.createLegendrePolynomial(RINGS_A_BAND - 1));

    /** A band of elevation spans at most this much of the antenna's phase, and at most this angle. */
    private static final double BAND_PHASE = 4;

    private static final double WIDEST_BAND = Math.PI / 4;

    /**
     * Layers add fine structure to the pattern, as at the horizon over the sea. A band is halved while its last
     * Legendre terms hold more than this share of the power. The error that is left is far smaller.
     */
    private static final double ROUGHNESS = 3e-4;

    private static final int MOST_HALVINGS = 12;

    /** The total gain at evenly spaced azimuths from 0, and the distance to the next ring, at most. */
    @SuppressWarnings("ArrayRecordComponent") // Rings are never compared.
    record Ring(double elevation, double spacing, double[] gains, double powerShare) {}

    private final Radiator radiator;
    private final SolverContext context;
    private final List<Ring> rings = new ArrayList<>();

    SkyGrid(Radiator radiator, SolverContext context) {
        this.radiator = radiator;
        this.context = context;
        double phase = Math.hypot(radiator.horizontalPhase(), radiator.verticalPhase());
        double lowest = radiator.lowestElevation();
        int count = (int) Math.ceil((Math.PI / 2 - lowest) * Math.max(phase / BAND_PHASE, 1 / WIDEST_BAND));
        double width = (Math.PI / 2 - lowest) / count;
        List<List<Ring>> bands = IntStream.range(0, count)
                .mapToObj(n -> band(lowest + n * width, width))
                .toList();
        double allowed = ROUGHNESS
                * bands.stream()
                        .flatMap(List::stream)
                        .mapToDouble(Ring::powerShare)
                        .sum();
        for (int n = 0; n < count; n++) {
            add(bands.get(n), lowest + n * width, width, allowed, radiator.isInFreeSpace() ? 0 : MOST_HALVINGS);
        }
    }

    private void add(List<Ring> band, double from, double width, double allowed, int halvingsLeft) {
        double roughness = 0;
        for (PolynomialFunction term : LAST_TERMS) {
            roughness += Math.abs(IntStream.range(0, RINGS_A_BAND)
                    .mapToDouble(n -> band.get(n).powerShare() * term.value(RULE.getPoint(n)))
                    .sum());
        }
        if (roughness > allowed && halvingsLeft > 0) {
            double half = width / 2;
            add(band(from, half), from, half, allowed, halvingsLeft - 1);
            add(band(from + half, half), from + half, half, allowed, halvingsLeft - 1);
        } else {
            rings.addAll(band);
        }
    }

    private List<Ring> band(double from, double width) {
        Ring[] band = new Ring[RINGS_A_BAND];
        context.forEachInParallel(band.length, n -> {
            double elevation = from + width * (1 + RULE.getPoint(n)) / 2;
            double[] gains = gainsRound(elevation);
            double sphereShare = width * RULE.getWeight(n) * Math.cos(elevation) / 4;
            band[n] = new Ring(
                    elevation,
                    width / 4,
                    gains,
                    sphereShare * Arrays.stream(gains).sum() / gains.length);
        });
        return List.of(band);
    }

    /** The gain at more azimuths than it has harmonics, so that their mean is exact. */
    private double[] gainsRound(double elevation) {
        double phase = radiator.horizontalPhase() * Math.cos(elevation);
        int half = 2 * (int) Math.ceil(0.75 * phase + Math.cbrt(phase) + 2);
        double[] gains = new double[2 * half];
        Radiator.Cone cone = radiator.cone(elevation);
        for (int n = 0; n < half; n++) {
            double[] parts = cone.gains(Math.PI * n / half);
            gains[n] = parts[0] + parts[1];
            gains[n + half] = parts[2] + parts[3];
        }
        return gains;
    }

    /** From the lowest up. */
    List<Ring> rings() {
        return rings;
    }

    /** The gain's mean over the whole sphere, which is the share of the power that is radiated. */
    double meanGain() {
        return rings.stream().mapToDouble(Ring::powerShare).sum();
    }
}
