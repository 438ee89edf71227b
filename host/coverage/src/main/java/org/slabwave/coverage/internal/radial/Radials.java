package org.slabwave.coverage.internal.radial;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.slabwave.api.problem.Axis;
import org.slabwave.api.problem.Receivers;
import org.slabwave.api.scenario.Scenario;
import org.slabwave.coverage.internal.land.PathProfile;
import org.slabwave.coverage.internal.land.Track;
import org.slabwave.input.internal.area.Area;
import org.slabwave.input.internal.area.Transmitter;

/** Where the land is sampled and the field computed round a site. Radial 0 points north, and the rest follow clockwise. */
public final class Radials {
    // Follows a dipole's pattern to 0.003 dB.
    private static final int FEWEST = 120;
    // So that the eight points of the compass are radials.
    private static final int MULTIPLE = 8;
    // Near the source the field changes within a cell, so no range is more than this times the one before.
    private static final double MOST_RANGE_RATIO = 1.07;
    // Behind the edge of a cover the field changes within a step. An odd number keeps receivers off the edges.
    private static final int PARTS_AMONG_EDGES = 3;

    private final int count;
    private final double[] distancesM;
    private final double[] rangesM;

    /** Unless their number is given, neighbours are at most one cell apart at the rim. */
    public Radials(Area area, double resolutionM) {
        double radiusM = area.radiusM();
        int fewestParts = area.canopy().isPresent() || area.landCover().isPresent() ? PARTS_AMONG_EDGES : 1;
        count = area.radials()
                .orElse(Math.max(FEWEST, MULTIPLE * (int) Math.ceil(2 * Math.PI * radiusM / resolutionM / MULTIPLE)));
        distancesM = Track.distancesM(radiusM, resolutionM);
        DoubleStream.Builder ranges = DoubleStream.builder().add(distancesM[1] / 2);
        for (int n = 1; n < distancesM.length; n++) {
            double fromM = n == 1 ? distancesM[1] / 2 : distancesM[n - 1];
            double ratio = distancesM[n] / fromM;
            int parts = Math.max(fewestParts, (int) Math.ceil(Math.log(ratio) / Math.log(MOST_RANGE_RATIO)));
            for (int part = 1; part < parts; part++) {
                ranges.add(fromM * StrictMath.pow(ratio, (double) part / parts));
            }
            ranges.add(distancesM[n]);
        }
        rangesM = ranges.build().toArray();
    }

    public int count() {
        return count;
    }

    public double radiusM() {
        return distancesM[distancesM.length - 1];
    }

    public double bearingDeg(int radial) {
        return 360.0 * radial / count;
    }

    /** The places where the land is sampled. */
    public Track track(Transmitter site, int radial) {
        return new Track(site.latitudeDeg(), site.longitudeDeg(), bearingDeg(radial), distancesM);
    }

    /** The number of receivers on a radial. */
    public int ranges() {
        return rangesM.length;
    }

    double rangeM(int index) {
        return rangesM[index];
    }

    /** The first of the two receivers between which a range lies. */
    int indexBefore(double rangeM) {
        int found = Arrays.binarySearch(rangesM, rangeM);
        return Math.max(0, Math.min(found >= 0 ? found : -found - 2, rangesM.length - 2));
    }

    /** The scenario of one radial, in which x is east and y north at the source. */
    public Scenario scenario(Scenario level, Transmitter site, int radial, PathProfile land) {
        Axis azimuthDeg = Axis.of(Transmitter.EAST_DEG - bearingDeg(radial));
        double turnDeg = Transmitter.EAST_DEG - site.bearingDeg();
        return land.under(level)
                .source(turnDeg == 0 ? site.source() : site.source().rotated(turnDeg))
                .receivers(Receivers.polar(
                        Axis.of(rangesM), azimuthDeg, level.receivers().heightsM()))
                .build();
    }
}
