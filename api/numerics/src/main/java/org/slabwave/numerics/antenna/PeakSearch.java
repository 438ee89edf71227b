package org.slabwave.numerics.antenna;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.slabwave.api.solver.SolverContext;

/** Finds a pattern's peak by climbing the highest lobes of its grid. */
final class PeakSearch {
    /** A sample can miss the top of its lobe by this factor. */
    private static final double SAMPLING_LOSS = 0.6;

    private static final int MOST_LOBES = 12;
    private static final int HALVINGS = 9;

    /** Gains this close are equal, so that rounding does not choose among the directions of a symmetric pattern. */
    private static final double TIE = 1e-9;

    private record Sample(double elevation, double azimuth, double gain, double elevationStep, double azimuthStep) {}

    private final Radiator radiator;
    private final SolverContext context;
    private final List<SkyGrid.Ring> rings;
    private final double[][] gains;

    PeakSearch(Radiator radiator, SkyGrid grid, SolverContext context) {
        this.radiator = radiator;
        this.context = context;
        rings = grid.rings();
        gains = rings.stream().map(SkyGrid.Ring::gains).toArray(double[][]::new);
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

    /** The highest local maxima among the samples, keeping only one of any that are equal. */
    private List<Sample> lobes() {
        List<Sample> tops = new ArrayList<>();
        for (int ring = gains.length - 1; ring >= 0; ring--) {
            double step = 2 * Math.PI / gains[ring].length;
            for (int n = 0; n < gains[ring].length; n++) {
                if (topsItsNeighbours(ring, n)) {
                    SkyGrid.Ring at = rings.get(ring);
                    tops.add(new Sample(at.elevation(), n * step, gains[ring][n], at.spacing(), step));
                }
            }
        }
        // The sort is stable, and comparing in single precision ignores differences due to rounding.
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
                double raised = Math.max(radiator.lowestElevation(), Math.min(Math.PI / 2, elevation + step));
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
