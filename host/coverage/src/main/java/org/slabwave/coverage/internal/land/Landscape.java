package org.slabwave.coverage.internal.land;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slabwave.api.NumberText;
import org.slabwave.api.scenario.Site;
import org.slabwave.coverage.internal.raster.Mosaic;
import org.slabwave.coverage.internal.raster.RasterGap;
import org.slabwave.input.internal.area.Area;

/** The rasters of an area, open. Any number of threads may take profiles at once. */
public final class Landscape implements AutoCloseable {
    // No land or sea bed lies beyond this; elevation models mark their voids with -32768, -9999 and the like.
    private static final double MOST_ELEVATION_M = 11_000;
    private static final double LOWEST_VOID_MARK_M = -9_999;
    // So that level ground stays level through interpolation.
    private static final double ELEVATION_STEPS_PER_M = 1000;
    // Above this are heights in other units, and codes for water or snow.
    private static final double TALLEST_CANOPY_M = 100;
    private static final double CANOPY_STEPS_PER_M = 10;
    // Diked land lies above this. Lower ground is more often the sea bed.
    private static final double LOWEST_LIKELY_LAND_M = -10;

    private final Area area;
    private final LandClasses classes;
    private final List<Mosaic> opened = new ArrayList<>();
    private final List<String> scaledTwice = new ArrayList<>();
    private final Mosaic elevation;
    private final @Nullable Mosaic canopy;
    private final @Nullable Mosaic landCover;

    /** Opens the rasters. The usual ground and cover hold where they say nothing else. */
    public Landscape(Area area, Site usual) {
        this.area = area;
        classes = new LandClasses(area, usual);
        try {
            elevation = open(area.elevation().rasters());
            canopy = area.canopy().map(given -> open(given.rasters())).orElse(null);
            landCover = area.landCover().map(given -> open(given.rasters())).orElse(null);
        } catch (RuntimeException unreadable) {
            opened.forEach(Mosaic::close);
            throw unreadable;
        }
    }

    private Mosaic open(Area.Rasters rasters) {
        Mosaic mosaic = Mosaic.open(rasters.paths());
        opened.add(mosaic);
        if (rasters.scale() != 1) {
            mosaic.scaledFile()
                    .ifPresent(
                            file -> scaledTwice.add(file + " states a scale or unit of its own, and 'scale' is applied"
                                    + " as well; leave it out if the file's own gives metres"));
        }
        return mosaic;
    }

    /** The spacing of cells and samples: as the scenario says, or else the size of the elevations' pixel at this place. */
    public double resolutionM(double latitudeDeg, double longitudeDeg) {
        if (area.resolutionM().isPresent()) {
            return area.resolutionM().getAsDouble();
        }
        double pixelM = elevation.pixelSizeM(latitudeDeg, longitudeDeg);
        if (Double.isNaN(pixelM)) {
            throw area.elevation()
                    .rasters()
                    .place()
                    .refuse(elevation.gap(latitudeDeg, longitudeDeg).message()
                            + (area.elevation().sea().isPresent()
                                    ? "; for a source at sea, set 'area.resolution'"
                                    : ""));
        }
        return Math.min(area.radiusM(), Double.parseDouble(NumberText.of(pixelM, 3)));
    }

    /** The elevation as the raster has it; NaN if it has none. */
    public double elevationM(double latitudeDeg, double longitudeDeg) {
        double elevationM = elevation.interpolated(latitudeDeg, longitudeDeg)
                * area.elevation().rasters().scale();
        return elevationM > LOWEST_VOID_MARK_M && elevationM < MOST_ELEVATION_M
                ? Math.rint(elevationM * ELEVATION_STEPS_PER_M) / ELEVATION_STEPS_PER_M
                : Double.NaN;
    }

    /**
     * The land along a track.
     *
     * @throws org.slabwave.input.InputException if a tile is missing, a void is too wide, or a value has no meaning
     */
    public PathProfile along(Track track, LandWarnings remarks) {
        double[] rawM = new double[track.size()];
        Arrays.setAll(rawM, n -> elevationM(track.latitudesDeg[n], track.longitudesDeg[n]));
        double[] elevationsM = rawM.clone();
        BitSet sea = new Voids(elevation, area.elevation(), track, elevationsM, remarks)
                .fill(n -> classes.kind(code(track, n), Double.NaN, track, n, remarks)
                        .isWater());
        double[] canopyM = new double[track.size()];
        double[] codes = new double[track.size()];
        LandClasses.Kind[] kinds = new LandClasses.Kind[track.size()];
        for (int n = 0; n < track.size(); n++) {
            codes[n] = sea.get(n) ? Double.NaN : code(track, n);
            kinds[n] = sea.get(n) ? classes.openSea() : classes.kind(codes[n], elevationsM[n], track, n, remarks);
            canopyM[n] = kinds[n].isWater() ? 0 : canopyM(track, n, remarks);
        }
        WaterLevels.level(track, elevationsM, kinds, remarks);
        if (landCover == null) {
            warnOfSeaBed(track, elevationsM, remarks);
        }
        Site[] sites = new Site[track.size()];
        for (int n = 0; n < track.size(); n++) {
            sites[n] = classes.site(kinds[n], canopyM[n], elevationsM[n], remarks);
            if (area.elevation().includesTrees() && !kinds[n].isWater()) {
                elevationsM[n] -= sites[n].cover().stream()
                        .mapToDouble(Site.Layer::thicknessM)
                        .sum();
            }
        }
        return new PathProfile(track.distancesM, elevationsM, sites, rawM, canopyM, codes);
    }

    private static void warnOfSeaBed(Track track, double[] elevationsM, LandWarnings remarks) {
        IntStream.range(0, track.size())
                .filter(point -> elevationsM[point] < LOWEST_LIKELY_LAND_M)
                .findFirst()
                .ifPresent(point -> remarks.add("elevations below sea level, as at " + track.place(point)
                        + ", are taken as dry land; if they are the sea bed, add 'area.land-cover'"));
    }

    private double code(Track track, int point) {
        return landCover == null
                ? Double.NaN
                : pixel(landCover, area.landCover().orElseThrow().rasters(), track, point);
    }

    /** NaN if it is not known. */
    private double canopyM(Track track, int point, LandWarnings remarks) {
        if (canopy == null) {
            return Double.NaN;
        }
        Area.Rasters rasters = area.canopy().orElseThrow().rasters();
        double heightM = Math.rint(pixel(canopy, rasters, track, point) * CANOPY_STEPS_PER_M) / CANOPY_STEPS_PER_M;
        if (heightM > TALLEST_CANOPY_M) {
            throw rasters.place()
                    .refuse("no canopy is " + NumberText.length(heightM) + " high, as this is at " + track.place(point)
                            + "; for heights in decimetres write {file: ..., scale: 0.1}, and mark codes as no data");
        }
        if (!(heightM >= 0)) {
            remarks.addOnce(
                    "canopy",
                    () -> "the canopy's height is missing or negative in places, such as " + track.place(point)
                            + ", so "
                            + (landCover == null ? "they are taken as bare" : "the land cover alone is used there"));
            return Double.NaN;
        }
        return heightM;
    }

    private static double pixel(Mosaic mosaic, Area.Rasters rasters, Track track, int point) {
        double value = mosaic.nearest(track.latitudesDeg[point], track.longitudesDeg[point]);
        if (Double.isNaN(value)) {
            RasterGap gap = mosaic.gap(track.latitudesDeg[point], track.longitudesDeg[point]);
            if (gap.kind() == RasterGap.Kind.NO_TILE) {
                throw rasters.place().refuse(gap.message());
            }
        }
        return value * rasters.scale();
    }

    /** Every raster file. */
    public List<Path> files() {
        return opened.stream().flatMap(mosaic -> mosaic.files().stream()).toList();
    }

    /** What the user should know about the files read so far. */
    public List<String> warnings() {
        return Stream.concat(scaledTwice.stream(), opened.stream().flatMap(mosaic -> mosaic.warnings().stream()))
                .toList();
    }

    @Override
    public void close() {
        opened.forEach(Mosaic::close);
    }
}
