package org.slabwave.coverage.internal.job;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import net.sf.geographiclib.Geodesic;
import org.slabwave.api.NumberText;
import org.slabwave.coverage.MapGrid;
import org.slabwave.input.internal.area.Area;
import org.slabwave.input.internal.area.Transmitter;

/** How far a circle on the ellipsoid reaches in latitude, and to either side in longitude. */
record MapExtent(double southDeg, double northDeg, double halfWidthDeg) {
    // About 3 GB of bands and radials.
    private static final double MOST_CELLS = 1e8;

    static MapExtent of(Transmitter site, Area area) {
        double latitudeDeg = site.latitudeDeg();
        // The parallel's radius over the equator's, on a sphere, which makes the circle a little too wide.
        double sine = Math.sin(area.radiusM() / Geodesic.WGS84.EquatorialRadius() / (1 - Geodesic.WGS84.Flattening()))
                / Math.cos(Math.toRadians(latitudeDeg));
        if (!(sine < 1)) {
            throw area.place().refuse("the circle round " + site.name() + " reaches a pole, which a map cannot show");
        }
        return new MapExtent(
                Geodesic.WGS84.Direct(latitudeDeg, 0, 180, area.radiusM()).lat2,
                Geodesic.WGS84.Direct(latitudeDeg, 0, 0, area.radiusM()).lat2,
                Math.toDegrees(Math.asin(sine)));
    }

    /** The grid that holds every site's circle. Its cells are square at the first site, which is at the centre of one. */
    static MapGrid grid(List<Transmitter> sites, Area area, double resolutionM) {
        Transmitter first = sites.get(0);
        double latitudeDeg = first.latitudeDeg();
        double poleward = latitudeDeg < 0 ? 180 : 0;
        double stepDeg = Math.abs(Geodesic.WGS84.Direct(latitudeDeg, 0, poleward, resolutionM).lat2 - latitudeDeg);
        double widthDeg = Geodesic.WGS84.Direct(latitudeDeg, 0, 90, resolutionM).lon2;
        DoubleSummaryStatistics rows = new DoubleSummaryStatistics();
        DoubleSummaryStatistics columns = new DoubleSummaryStatistics();
        for (Transmitter site : sites) {
            MapExtent extent = of(site, area);
            double eastDeg = Math.IEEEremainder(site.longitudeDeg() - first.longitudeDeg(), 360);
            rows.accept(Math.rint((extent.southDeg - latitudeDeg) / stepDeg));
            rows.accept(Math.rint((extent.northDeg - latitudeDeg) / stepDeg));
            columns.accept(Math.rint((eastDeg - extent.halfWidthDeg) / widthDeg));
            columns.accept(Math.rint((eastDeg + extent.halfWidthDeg) / widthDeg));
        }
        double width = columns.getMax() - columns.getMin() + 1;
        double height = rows.getMax() - rows.getMin() + 1;
        if (width * height > MOST_CELLS) {
            throw area.place()
                    .refuse("the map would have " + NumberText.count((long) width) + " by "
                            + NumberText.count((long) height) + " cells of " + NumberText.length(resolutionM)
                            + ", and may have " + NumberText.count((long) MOST_CELLS)
                            + "; set a coarser 'resolution', or map a smaller area");
        }
        try {
            return new MapGrid(
                    latitudeDeg + (rows.getMax() + 0.5) * stepDeg,
                    first.longitudeDeg() + (columns.getMin() - 0.5) * widthDeg,
                    stepDeg,
                    widthDeg,
                    (int) width,
                    (int) height);
        } catch (IllegalArgumentException offTheGlobe) {
            throw area.place().refuse(String.valueOf(offTheGlobe.getMessage()));
        }
    }
}
