package org.slabwave.coverage.internal.raster;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.slabwave.api.NumberText;
import org.slabwave.coverage.internal.format.RasterFile;

/**
 * Why a mosaic has no value at a place.
 *
 * @param message for the user: it names the place, and the file with the void or the tile wanted
 */
public record RasterGap(Kind kind, String message) {
    /** About a metre. */
    private static final int DECIMALS = 5;

    private static final int WORLDCOVER_TILE_DEG = 3;

    /** The two causes. */
    public enum Kind {
        /** A file covers the place, and marks it as having no data. */
        NO_DATA,
        /** No file covers the place. */
        NO_TILE
    }

    static RasterGap noData(Path file, double latitudeDeg, double longitudeDeg) {
        return new RasterGap(Kind.NO_DATA, file + " has no data at " + place(latitudeDeg, longitudeDeg));
    }

    static RasterGap noTile(List<Path> files, double latitudeDeg, double longitudeDeg) {
        String tile;
        if (files.stream().anyMatch(RasterFile::isSrtm)) {
            tile = "the tile " + corner(latitudeDeg, longitudeDeg, 1) + ".hgt";
        } else if (files.stream()
                .anyMatch(file -> String.valueOf(file.getFileName()).startsWith("ESA_WorldCover"))) {
            tile = "WorldCover's tile " + corner(latitudeDeg, longitudeDeg, WORLDCOVER_TILE_DEG);
        } else {
            tile = "a raster that does, such as the 1° tile " + corner(latitudeDeg, longitudeDeg, 1);
        }
        String subject = files.size() == 1
                ? files.get(0) + " does not cover "
                : "none of the " + NumberText.count(files.size(), "file") + " covers ";
        return new RasterGap(Kind.NO_TILE, subject + place(latitudeDeg, longitudeDeg) + ": add " + tile);
    }

    private static String place(double latitudeDeg, double longitudeDeg) {
        double eastDeg = withinHalfATurn(longitudeDeg);
        return NumberText.fixed(Math.abs(latitudeDeg), DECIMALS)
                + (latitudeDeg < 0 ? "° S, " : "° N, ")
                + NumberText.fixed(Math.abs(eastDeg), DECIMALS)
                + (eastDeg < 0 ? "° W" : "° E");
    }

    /** Tiles are named by their south-west corners. */
    private static String corner(double latitudeDeg, double longitudeDeg, int tileDeg) {
        int southDeg = tileDeg * (int) Math.floor(latitudeDeg / tileDeg);
        int westDeg = tileDeg * (int) Math.floor(withinHalfATurn(longitudeDeg) / tileDeg);
        return String.format(
                Locale.ROOT,
                "%s%02d%s%03d",
                southDeg < 0 ? "S" : "N",
                Math.abs(southDeg),
                westDeg < 0 ? "W" : "E",
                Math.abs(westDeg));
    }

    private static double withinHalfATurn(double longitudeDeg) {
        return longitudeDeg - 360 * Math.floor((longitudeDeg + 180) / 360);
    }
}
