package org.slabwave.coverage.internal.raster;

import java.nio.file.Path;
import java.util.List;

/**
 * Rasters read as one. Where they overlap, the first that has a value gives it. Any number of threads may sample at once.
 *
 * <p>Places are on WGS 84, and a longitude may be on any turn of the globe. A file that cannot be read, at the start or
 * when a block of it is first needed, gives an {@link org.slabwave.input.InputException} that names it.
 */
public final class Mosaic implements AutoCloseable {
    private Mosaic() {}

    /** Opens GeoTIFF and SRTM files, and folders of them. Only their headers are read. */
    public static Mosaic open(List<Path> filesOrFolders) {
        throw new UnsupportedOperationException();
    }

    /**
     * The value, bilinear between the centres of pixels; in metres if the file states a unit of length. It is NaN if
     * {@link #nearest} is, and then {@link #gap} says why.
     */
    public double interpolated(double latitudeDeg, double longitudeDeg) {
        throw new UnsupportedOperationException();
    }

    /** The value of the pixel that holds the place, or NaN if there is none. */
    public double nearest(double latitudeDeg, double longitudeDeg) {
        throw new UnsupportedOperationException();
    }

    /** Why a place has no value. */
    public Gap gap(double latitudeDeg, double longitudeDeg) {
        throw new UnsupportedOperationException();
    }

    /** The size on the ground of the pixel at a place, or NaN if no file covers it. The longer of its sides counts. */
    public double pixelSizeM(double latitudeDeg, double longitudeDeg) {
        throw new UnsupportedOperationException();
    }

    /** Every file, with folders listed in order of name. */
    public List<Path> files() {
        throw new UnsupportedOperationException();
    }

    /** The files whose pixels have been read so far, in the same order. */
    public List<Path> filesUsed() {
        throw new UnsupportedOperationException();
    }

    /** What the user should know about the files used so far, such as an assumed datum. */
    public List<String> warnings() {
        throw new UnsupportedOperationException();
    }

    @Override
    public void close() {}
}
