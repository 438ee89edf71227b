package org.slabwave.coverage.internal.format;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.slabwave.api.NumberText;
import org.slabwave.coverage.internal.crs.CoordinateSystem;

/** Opens the first band of a GeoTIFF's full-size image. Overviews are passed over. */
final class GeoTiff {
    /** The equator in pixels of 10 m. */
    private static final int MOST_PIXELS_A_SIDE = 1 << 22;

    private static final int MOST_BANDS = 1024;
    private static final int MOST_IMAGES_SEARCHED = 64;
    private static final int OVERVIEW_BIT = 1;
    private static final int MASK_BIT = 4;
    private static final List<Long> GREY_OR_PALETTE = List.of(0L, 1L, 3L);
    private static final int SEPARATE_PLANES = 2;
    private static final int PIXEL_IS_POINT = 2;
    private static final int TIEPOINT_VALUES = 6;
    private static final int MATRIX_VALUES = 16;

    private GeoTiff() {}

    static RasterFile open(Path path, FileBytes file) throws IOException {
        TiffDirectory image = TiffDirectory.first(file);
        Pixels pixels = new Pixels(path, layout(image, file), file);
        refuseOtherMeanings(path, image);
        GeoKeys keys = new GeoKeys(image);
        Placement placement = placement(image, keys);
        CoordinateSystem system = CoordinateSystem.of(GeoKeySystem.parameters(keys));
        if (system.isGeographic()
                && Math.abs(placement.point(0.5, pixels.height() / 2.0).y()) > 90) {
            throw new IOException("its coordinate system is in degrees, but its coordinates are not");
        }
        List<String> warnings = new ArrayList<>();
        system.warning().ifPresent(warnings::add);
        long bands = image.integer(TiffTag.SAMPLES_PER_PIXEL, 1);
        if (bands > 1) {
            warnings.add("only the first of its " + bands + " bands is read");
        }
        ValueScale values = new BandMetadata(path, image, warnings).valueScale(keys, system, pixels.type());
        return new RasterFile(path, pixels, system, placement, values, List.copyOf(warnings));
    }

    private static BlockLayout layout(TiffDirectory image, FileBytes file) throws IOException {
        int width = size(image.integer(TiffTag.IMAGE_WIDTH), "pixels across", MOST_PIXELS_A_SIDE);
        int height = size(image.integer(TiffTag.IMAGE_LENGTH), "rows", MOST_PIXELS_A_SIDE);
        int bands = size(image.integer(TiffTag.SAMPLES_PER_PIXEL, 1), "bands", MOST_BANDS);
        boolean tiled = image.has(TiffTag.TILE_WIDTH);
        boolean planes = image.integer(TiffTag.PLANAR_CONFIGURATION, 1) == SEPARATE_PLANES;
        long blockWidth = tiled ? image.integer(TiffTag.TILE_WIDTH) : width;
        long blockHeight = tiled
                ? image.integer(TiffTag.TILE_LENGTH)
                : Math.min(image.integer(TiffTag.ROWS_PER_STRIP, height), height);
        TiffField offsets = image.field(tiled ? TiffTag.TILE_OFFSETS : TiffTag.STRIP_OFFSETS);
        TiffField lengths = image.field(tiled ? TiffTag.TILE_BYTE_COUNTS : TiffTag.STRIP_BYTE_COUNTS);
        Compression compression = Compression.of(image.integer(TiffTag.COMPRESSION, 1));
        BlockLayout layout = new BlockLayout(
                width,
                height,
                size(blockWidth, "pixels across a block", MOST_PIXELS_A_SIDE),
                size(blockHeight, "rows in a block", MOST_PIXELS_A_SIDE),
                planes ? 1 : bands,
                SampleType.of(image.integer(TiffTag.SAMPLE_FORMAT, 1), image.integer(TiffTag.BITS_PER_SAMPLE, 1)),
                image.order(),
                compression,
                compression.takesPredictor()
                        ? Predictor.of(image.integer(TiffTag.PREDICTOR, 1), image.order())
                        : Predictor.NONE,
                (bytes, block) ->
                        new BlockLayout.MapExtent(offsets.integer(bytes, block), lengths.integer(bytes, block)));
        long blocks = layout.blocks() * (planes ? bands : 1);
        if (offsets.count() != blocks || lengths.count() != blocks || blocks > file.length()) {
            throw Refusal.damaged("its header promises " + NumberText.count(width) + " by " + NumberText.count(height)
                    + " pixels in " + NumberText.count(blocks, "block") + ", which is not what it lists");
        }
        return layout;
    }

    private static int size(long count, String of, int most) throws IOException {
        if (count < 1 || count > most) {
            throw new IOException("its header promises " + NumberText.count(count) + " " + of + ", and from 1 to "
                    + NumberText.count(most) + " can be read");
        }
        return (int) count;
    }

    /** Forms whose first band would read without a fault, and yet be wrong. */
    private static void refuseOtherMeanings(Path path, TiffDirectory image) throws IOException {
        if (!GREY_OR_PALETTE.contains(image.integer(TiffTag.PHOTOMETRIC_INTERPRETATION, 1))) {
            throw new IOException("it is a colour picture, not a raster of heights or classes");
        }
        if (image.integer(TiffTag.FILL_ORDER, 1) != 1 || image.integer(TiffTag.ORIENTATION, 1) != 1) {
            throw Refusal.unsupported("a TIFF with reversed bits, rows or columns", "-of GTiff");
        }
        if ((image.integer(TiffTag.NEW_SUBFILE_TYPE, 0) & (OVERVIEW_BIT | MASK_BIT)) != 0) {
            throw new IOException("its first image is an overview or a mask, not the raster itself");
        }
        boolean alpha = Arrays.stream(image.numbers(TiffTag.EXTRA_SAMPLES)).anyMatch(meaning -> meaning != 0);
        if (alpha || hasMask(image) || Files.exists(Path.of(path + ".msk"))) {
            throw new IOException("cannot read voids that a mask or an alpha band marks."
                    + " Convert the file with gdalwarp -ot Float32 -dstnodata -9999");
        }
    }

    private static boolean hasMask(TiffDirectory first) throws IOException {
        Optional<TiffDirectory> image = first.next();
        for (int n = 0; n < MOST_IMAGES_SEARCHED && image.isPresent(); n++) {
            if ((image.get().integer(TiffTag.NEW_SUBFILE_TYPE, 0) & MASK_BIT) != 0) {
                return true;
            }
            image = image.get().next();
        }
        return false;
    }

    private static Placement placement(TiffDirectory image, GeoKeys keys) throws IOException {
        double[] scale = image.numbers(TiffTag.MODEL_PIXEL_SCALE);
        double[] tie = image.numbers(TiffTag.MODEL_TIEPOINT);
        double[] matrix = image.numbers(TiffTag.MODEL_TRANSFORMATION);
        Placement placement;
        if (scale.length >= 2 && tie.length >= TIEPOINT_VALUES) {
            if (scale[1] < 0) {
                throw Refusal.unsupported("a negative pixel height, which programs take in opposite ways", "-of GTiff");
            }
            placement =
                    new Placement(tie[3] - tie[0] * scale[0], scale[0], 0, tie[4] + tie[1] * scale[1], 0, -scale[1]);
        } else if (matrix.length == MATRIX_VALUES) {
            placement = new Placement(matrix[3], matrix[0], matrix[1], matrix[7], matrix[4], matrix[5]);
        } else if (tie.length > 0) {
            throw CoordinateSystem.unsupported("it is placed by ground control points");
        } else {
            throw Refusal.unsupported(
                    "a TIFF that does not hold its own place, even if a world file beside it does", "-a_srs EPSG:CODE");
        }
        if (!placement.isInvertible()) {
            throw Refusal.damaged("its pixels have no size or no place");
        }
        return keys.code(GeoKey.RASTER_TYPE) == PIXEL_IS_POINT ? placement.fromCentres() : placement;
    }
}
