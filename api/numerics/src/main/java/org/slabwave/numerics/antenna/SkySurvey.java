package org.slabwave.numerics.antenna;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.slabwave.api.solver.SolverContext;

/** Samples a pattern finely enough to integrate it and to see every lobe, and climbs the highest lobes. */
final class SkySurvey {
    private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(8);

    /** A band of elevation spans at most this much of the antenna's phase, and at most this angle. */
    private static final double BAND_PHASE = 4;

    private static final double WIDEST_BAND = Math.PI / 4;

    /** Over a good conductor the pattern falls to zero within a tiny angle, so bands shrink towards the horizon. */
    private static final int HORIZON_BANDS = 3;

    private static final double HORIZON_RATIO = 6;

    /** A sample can miss the top of its lobe by this factor. */
    private static final double SAMPLING_LOSS = 0.6;

    private static final int MOST_LOBES = 12;
    private static final int HALVINGS = 9;

    /** Gains this close are equal, so that rounding does not choose among the directions of a symmetric pattern. */
    private static final double TIE = 1e-9;

    private record Ring(double elevation, double weight, double spacing) {}

    private record Sample(double elevation, double azimuth, double gain, double elevationStep, double azimuthStep) {}

    private final Radiator radiator;
    private final SolverContext context;
    private final List<Ring> rings = new ArrayList<>();
    private final double[][] gains;

    SkySurvey(Radiator radiator, SolverContext context) {
        this.radiator = radiator;
        this.context = context;
        double phase = Math.hypot(radiator.horizontalPhase(), radiator.verticalPhase());
        double span = Math.PI / 2 - lowestElevation();
        int bands = (int) Math.ceil(span * Math.max(phase / BAND_PHASE, 1 / WIDEST_BAND));
        double width = span / bands;
        double from = lowestElevation();
        for (int level = radiator.isInFreeSpace() ? 0 : HORIZON_BANDS; level > 0; level--) {
            from = addBand(from, width / Math.pow(HORIZON_RATIO, level));
        }
        for (int band = 1; band <= bands; band++) {
            from = addBand(from, lowestElevation() + band * width);
        }
        gains = new double[rings.size()][];
        context.forEachInParallel(
                rings.size(), ring -> gains[ring] = sample(rings.get(ring).elevation()));
    }

    private double lowestElevation() {
        return radiator.isInFreeSpace() ? -Math.PI / 2 : 0;
    }

    private double addBand(double from, double to) {
        double half = (to - from) / 2;
        for (int n = 0; n < RULE.getNumberOfPoints(); n++) {
            rings.add(new Ring(from + half * (1 + RULE.getPoint(n)), half * RULE.getWeight(n), half / 2));
        }
        return to;
    }

    /** The gain round a ring, at more azimuths than it has harmonics, so that their mean is exact. */
    private double[] sample(double elevation) {
        double phase = radiator.horizontalPhase() * Math.cos(elevation);
        int half = 2 * (int) Math.ceil(0.75 * phase + Math.cbrt(phase) + 2);
        double[] ring = new double[2 * half];
        Radiator.Cone cone = radiator.cone(elevation);
        for (int n = 0; n < half; n++) {
            double[] parts = cone.gains(Math.PI * n / half);
            ring[n] = parts[0] + parts[1];
            ring[n + half] = parts[2] + parts[3];
        }
        return ring;
    }

    /** The mean over the whole sphere, which is the share of the power that is radiated. */
    double meanGain() {
        double sum = 0;
        for (int n = 0; n < gains.length; n++) {
            Ring ring = rings.get(n);
            sum += ring.weight()
                    * Math.cos(ring.elevation())
                    * Arrays.stream(gains[n]).sum()
                    / gains[n].length;
        }
        return sum / 2;
    }

    FarPattern.Gain peak() {
        List<Sample> lobes = lobes();
        Sample best = lobes.get(0);
        for (Sample lobe : lobes) {
            context.checkCancelled();
            Sample top = climb(lobe);
            best = top.gain() > best.gain() * (1 + TIE) ? top : best;
        }
        double[] parts = radiator.cone(best.elevation()).gains(best.azimuth());
        double azimuthDeg = (Math.toDegrees(best.azimuth()) % 360 + 360) % 360;
        return new FarPattern.Gain(Math.toDegrees(best.elevation()), azimuthDeg, parts[0], parts[1]);
    }

    /** The highest samples that top their neighbours, with one of each set of equals. */
    private List<Sample> lobes() {
        List<Sample> tops = new ArrayList<>();
        for (int ring = gains.length - 1; ring >= 0; ring--) {
            double step = 2 * Math.PI / gains[ring].length;
            for (int n = 0; n < gains[ring].length; n++) {
                if (topsItsNeighbours(ring, n)) {
                    Ring at = rings.get(ring);
                    tops.add(new Sample(at.elevation(), n * step, gains[ring][n], at.spacing(), step));
                }
            }
        }
        // The sort is stable, and single precision makes equals of those that differ by rounding.
        tops.sort(Comparator.comparingDouble(top -> -(float) top.gain()));
        List<Sample> lobes = new ArrayList<>(tops.subList(0, 1));
        for (Sample top : tops) {
            if (lobes.size() < MOST_LOBES
                    && top.gain() < lobes.get(lobes.size() - 1).gain() * (1 - TIE)
                    && top.gain() > lobes.get(0).gain() * SAMPLING_LOSS) {
                lobes.add(top);
            }
        }
        return lobes;
    }

    private boolean topsItsNeighbours(int ring, int n) {
        double gain = gains[ring][n] * (1 + TIE);
        for (int other = Math.max(0, ring - 1); other <= Math.min(gains.length - 1, ring + 1); other++) {
            int count = gains[other].length;
            int nearest = (int) Math.round((double) n * count / gains[ring].length);
            for (int shift = -1; shift <= 1; shift++) {
                if (gains[other][Math.floorMod(nearest + shift, count)] > gain) {
                    return false;
                }
            }
        }
        return true;
    }

    /** A compass search, whose steps halve whenever no neighbour is higher. */
    private Sample climb(Sample start) {
        double elevation = start.elevation();
        double azimuth = start.azimuth();
        double best = start.gain();
        Radiator.Cone cone = radiator.cone(elevation);
        for (int halvings = 1; halvings <= HALVINGS; ) {
            double before = best;
            for (int sign = 1; sign >= -1 && best == before; sign -= 2) {
                double turned = azimuth + sign * Math.scalb(start.azimuthStep(), -halvings);
                double gain = total(cone, turned);
                if (gain > best * (1 + TIE)) {
                    best = gain;
                    azimuth = turned;
                }
            }
            for (int sign = 1; sign >= -1 && best == before; sign -= 2) {
                double step = sign * Math.scalb(start.elevationStep(), -halvings);
                double raised = Math.max(lowestElevation(), Math.min(Math.PI / 2, elevation + step));
                Radiator.Cone other = radiator.cone(raised);
                double gain = total(other, azimuth);
                if (gain > best * (1 + TIE)) {
                    best = gain;
                    elevation = raised;
                    cone = other;
                }
            }
            halvings += best == before ? 1 : 0;
        }
        return new Sample(elevation, azimuth, best, 0, 0);
    }

    private static double total(Radiator.Cone cone, double azimuth) {
        double[] parts = cone.gains(azimuth);
        return parts[0] + parts[1];
    }
}
