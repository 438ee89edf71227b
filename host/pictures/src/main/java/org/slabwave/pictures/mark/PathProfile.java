package org.slabwave.pictures.mark;

import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.slabwave.api.problem.Terrain;
import org.slabwave.api.scenario.Scenario;
import org.slabwave.api.scenario.Section;
import org.slabwave.api.scenario.Site;
import org.slabwave.pictures.plot.Scale;

/** A scenario's layers and terrain, by range. */
public final class PathProfile {
    private final List<Site> sites = new ArrayList<>();
    private final double[] endsM;
    private final @Nullable Terrain terrain;

    public PathProfile(Scenario scenario) {
        List<Section> path = scenario.path();
        endsM = new double[path.size()];
        for (int n = 0; n < path.size(); n++) {
            sites.add(path.get(n).site());
            endsM[n] = (n == 0 ? 0 : endsM[n - 1]) + path.get(n).lengthM();
        }
        if (path.isEmpty()) {
            sites.add(scenario.site());
        }
        terrain = scenario.terrain().orElse(null);
    }

    /** Whether the layers or the elevation change with range. */
    public boolean varies() {
        return sites.size() > 1 || hasTerrain();
    }

    public boolean hasTerrain() {
        return terrain != null;
    }

    public boolean looksLike(PathProfile other) {
        return sites.equals(other.sites) && Arrays.equals(endsM, other.endsM) && points().equals(other.points());
    }

    private List<Point2D.Double> points() {
        Terrain ground = terrain;
        return ground == null
                ? List.of()
                : IntStream.range(0, ground.size())
                        .mapToObj(n -> new Point2D.Double(ground.distanceM(n), ground.elevationM(n)))
                        .toList();
    }

    Site siteAt(double rangeM) {
        int found = Arrays.binarySearch(endsM, rangeM);
        return sites.get(Math.min(found >= 0 ? found : -found - 1, sites.size() - 1));
    }

    public double elevationM(double rangeM) {
        return terrain == null ? 0 : terrain.elevationAtM(rangeM);
    }

    /** A vertical scale that shows every interface, and these heights above the ground, over a stretch of range. */
    public Scale elevations(Scale x, DoubleUnaryOperator rangeAt, double lowestM, double highestM) {
        return elevations(x, rangeAt, lowestM, highestM, 0.3, 0.25);
    }

    /** The same, with these shares of what it must show added below and above. */
    public Scale elevations(
            Scale x, DoubleUnaryOperator rangeAt, double lowestM, double highestM, double below, double above) {
        DoubleSummaryStatistics reach = new DoubleSummaryStatistics();
        for (int step = 0; step <= 1000; step++) {
            double rangeM = rangeAt.applyAsDouble(x.valueAt(step / 1000.0));
            List<Stratum> strata = Stratum.of(siteAt(rangeM));
            reach.accept(elevationM(rangeM) + Math.max(highestM, strata.get(0).bottomM()));
            reach.accept(elevationM(rangeM)
                    + Math.min(lowestM, strata.get(strata.size() - 1).topM()));
        }
        double spanM = reach.getMax() > reach.getMin() ? reach.getMax() - reach.getMin() : 10;
        return new Scale(
                hasTerrain() ? "Elevation" : "Height",
                "m",
                reach.getMin() - below * spanM,
                reach.getMax() + above * spanM,
                false);
    }
}
