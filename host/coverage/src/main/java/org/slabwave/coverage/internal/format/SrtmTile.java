package org.slabwave.coverage.internal.format;

import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.slabwave.api.NumberText;
import org.slabwave.coverage.internal.crs.CoordinateSystem;

/** A square degree of big-endian 16-bit heights, named by its south-west corner. Its outer samples lie on its edges. */
final class SrtmTile {
    private static final Pattern CORNER = Pattern.compile("([NS])(\\d\\d)([EW])(\\d\\d\\d)(?!\\d)");
    private static final int HALF_SECONDS_PER_DEGREE = 7200;

    /** Tiles of 1″ beyond 50° of latitude may have columns 2″ apart. */
    private static final int NARROW_COLUMNS = 1801;

    private static final int NARROW_ROWS = 3601;

    private SrtmTile() {}

    static RasterFile open(Path path, FileBytes file) throws IOException {
        Matcher corner = CORNER.matcher(String.valueOf(path.getFileName()).toUpperCase(Locale.ROOT));
        if (!corner.find()) {
            throw new IOException("the name of an SRTM tile must give its south-west corner, as N44W072.hgt does");
        }
        int southDeg = Integer.parseInt(corner.group(2)) * (corner.group(1).equals("S") ? -1 : 1);
        int westDeg = Integer.parseInt(corner.group(4)) * (corner.group(3).equals("W") ? -1 : 1);
        if (southDeg < -90 || southDeg >= 90 || Math.abs(westDeg) > 180) {
            throw new IOException(corner.group() + " is not the corner of a tile on the globe");
        }
        long length = file.length();
        boolean narrow = length == (long) NARROW_COLUMNS * NARROW_ROWS * Short.BYTES;
        int rows = narrow ? NARROW_ROWS : (int) Math.sqrt(length / (double) Short.BYTES);
        int columns = narrow ? NARROW_COLUMNS : rows;
        if (rows < 2 || (long) rows * columns * Short.BYTES != length || HALF_SECONDS_PER_DEGREE % (rows - 1) != 0) {
            throw Refusal.damaged("it has " + NumberText.count(length, "byte")
                    + ", and an SRTM tile has 2,884,802 (3″) or 25,934,402 (1″)");
        }
        BlockLayout layout = new BlockLayout(
                columns,
                rows,
                columns,
                rows,
                1,
                SampleType.INT16,
                ByteOrder.BIG_ENDIAN,
                Compression.NONE,
                Predictor.NONE,
                (bytes, block) -> new BlockLayout.MapExtent(0, length));
        return new RasterFile(
                path,
                new Pixels(path, layout, file),
                CoordinateSystem.wgs84(),
                new Placement(westDeg, 1.0 / (columns - 1), 0, southDeg + 1, 0, -1.0 / (rows - 1)).fromCentres(),
                new ValueScale(true, Short.MIN_VALUE, 1, 0),
                List.of());
    }
}
