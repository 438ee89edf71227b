package org.slabwave.coverage.internal.export;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.slabwave.coverage.CoverageMap;
import org.slabwave.coverage.MapGrid;
import org.slabwave.pictures.plot.ColourScale;
import org.slabwave.pictures.plot.DecibelAxis;

/** The colour of each cell of a map, as ARGB. */
final class MapColours {
    /** Of latitude, on a sphere of the Earth's mean radius. */
    static final double METRES_PER_DEGREE = 111_195;

    private static final int CLEAR = 0;

    /** Ground with no field is buff, since grey means no good digit. */
    private static final int GROUND = 0xFFF3EEE2;

    private static final int MOST_SCALE_SAMPLES = 1 << 20;

    /** How far shading may move a colour. More would spoil reading it against the scale. */
    private static final double RELIEF_STRENGTH = 0.45;

    private static final double RELIEF_EXAGGERATION = 2;

    private final CoverageMap map;
    private final ColourScale scale;
    private final int[] palette = IntStream.rangeClosed(0, ColourScale.GREY)
            .map(shade -> ColourScale.colour(shade).getRGB())
            .toArray();

    MapColours(CoverageMap map) {
        this.map = map;
        int stride = 1 + map.grid().cells() / MOST_SCALE_SAMPLES;
        scale = ColourScale.covering(
                IntStream.range(0, map.grid().cells())
                        .filter(cell -> cell % stride == 0 && !hasNoGoodDigit(map, cell))
                        .mapToDouble(map::fieldDb),
                new DecibelAxis("field", map.unit(), 1));
    }

    static boolean hasNoGoodDigit(CoverageMap map, int cell) {
        return !Float.isNaN(map.fieldDb(cell)) && !(map.error(cell) < 1);
    }

    static long countNoGoodDigit(CoverageMap map) {
        return IntStream.range(0, map.grid().cells())
                .filter(cell -> hasNoGoodDigit(map, cell))
                .count();
    }

    ColourScale scale() {
        return scale;
    }

    /** The field alone, clear where there is none. */
    int field(int cell) {
        if (Float.isNaN(map.fieldDb(cell))) {
            return CLEAR;
        }
        return palette[hasNoGoodDigit(map, cell) ? ColourScale.GREY : scale.shade(map.fieldDb(cell))];
    }

    /** The field over shaded relief, clear where neither is known. */
    int overRelief(int cell) {
        int colour = field(cell);
        if (Float.isNaN(map.elevationM(cell))) {
            return colour;
        }
        Color base = new Color(colour == CLEAR ? GROUND : colour);
        double gain = 1 + RELIEF_STRENGTH * (illumination(cell) - 1);
        return new Color(scaled(base.getRed(), gain), scaled(base.getGreen(), gain), scaled(base.getBlue(), gain))
                .getRGB();
    }

    private static int scaled(int channel, double gain) {
        return (int) Math.min(Math.round(channel * gain), 255);
    }

    /** By Lambert's law, with the sun 45° up in the north-west. Level ground has 1. */
    private double illumination(int cell) {
        MapGrid grid = map.grid();
        int row = cell / grid.columns();
        int column = cell % grid.columns();
        double widthM = METRES_PER_DEGREE * grid.longitudeStepDeg() * Math.cos(Math.toRadians(grid.latitudeDeg(row)));
        double heightM = METRES_PER_DEGREE * grid.latitudeStepDeg();
        double eastSlope = RELIEF_EXAGGERATION * rise(cell, 1, column, grid.columns()) / widthM;
        double southSlope = RELIEF_EXAGGERATION * rise(cell, grid.columns(), row, grid.rows()) / heightM;
        double facing = 1 + (eastSlope + southSlope) / Math.sqrt(2);
        return Math.max(0, facing) / Math.sqrt(1 + eastSlope * eastSlope + southSlope * southSlope);
    }

    /** The rise in one cell, from whichever neighbours have an elevation. */
    private double rise(int cell, int step, int position, int length) {
        int before = position > 0 && !Float.isNaN(map.elevationM(cell - step)) ? 1 : 0;
        int after = position < length - 1 && !Float.isNaN(map.elevationM(cell + step)) ? 1 : 0;
        double riseM = map.elevationM(cell + after * step) - map.elevationM(cell - before * step);
        return riseM / Math.max(1, before + after);
    }

    /** An image of the whole map, whose columns are evenly spaced and whose lines show the given rows. */
    BufferedImage image(int width, int height, IntUnaryOperator rowOfLine, IntUnaryOperator colourOfCell) {
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB);
        int columns = map.grid().columns();
        int[] line = new int[width];
        int lastRow = -1;
        for (int y = 0; y < height; y++) {
            int row = rowOfLine.applyAsInt(y);
            for (int x = 0; row != lastRow && x < width; x++) {
                line[x] = colourOfCell.applyAsInt(row * columns + (int) ((x + 0.5) * columns / width));
            }
            image.getRaster().setDataElements(0, y, width, 1, line);
            lastRow = row;
        }
        return image;
    }

    /** An image in equal steps of latitude. */
    BufferedImage image(int width, int height, IntUnaryOperator colourOfCell) {
        return image(width, height, y -> (int) ((y + 0.5) * map.grid().rows() / height), colourOfCell);
    }
}
