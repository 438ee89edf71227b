package org.slabwave.pictures;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.Color;
import java.awt.geom.PathIterator;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.slabwave.api.problem.Axis;
import org.slabwave.api.problem.Receivers;
import org.slabwave.api.scenario.Section;
import org.slabwave.api.scenario.Site;
import org.slabwave.pictures.canvas.BitmapCanvas;
import org.slabwave.pictures.canvas.SvgCanvas;
import org.slabwave.pictures.mark.Contours;
import org.slabwave.pictures.mark.LayerBands;
import org.slabwave.pictures.mark.PathProfile;
import org.slabwave.pictures.plot.Chart;
import org.slabwave.pictures.plot.ColourScale;
import org.slabwave.pictures.plot.PlotArea;
import org.slabwave.pictures.plot.Scale;
import org.slabwave.pictures.reduction.CellGrid;

class ColourTest {
    /** CIE L*, a measure of lightness that the scale was not built from. */
    private static double lightness(Color colour) {
        DoubleUnaryOperator linear =
                c -> c <= 0.04045 * 255 ? c / 255 / 12.92 : Math.pow((c / 255 + 0.055) / 1.055, 2.4);
        double luminance = 0.2126 * linear.applyAsDouble(colour.getRed())
                + 0.7152 * linear.applyAsDouble(colour.getGreen())
                + 0.0722 * linear.applyAsDouble(colour.getBlue());
        return 116 * Math.cbrt(luminance) - 16;
    }

    @Test
    void lightnessRisesEvenly() {
        double darkest = lightness(ColourScale.colour(0));
        double meanStep = (lightness(ColourScale.colour(252)) - darkest) / 12;
        assertTrue(meanStep > 5.5);
        for (int shade = 0; shade < 252; shade += 21) {
            double step = lightness(ColourScale.colour(shade + 21)) - lightness(ColourScale.colour(shade));
            assertEquals(meanStep, step, 0.2 * meanStep);
        }
    }

    private static BufferedImage painted(Receivers receivers, Runs.Field field) {
        Chart.Panel panel = Runs.run(Runs.scenario(receivers), field)
                .charts()
                .get(0)
                .panels()
                .get(0);
        BufferedImage image = new BufferedImage(200, 200, BufferedImage.TYPE_INT_RGB);
        PlotArea area = new PlotArea(new Rectangle2D.Double(0, 0, 200, 200), panel.x(), panel.y());

        panel.marks().get(0).paint(BitmapCanvas.on(image, 1), area);
        return image;
    }

    /** Strong in the north-east, declined in the south-west, and weak elsewhere. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aMapHasNorthAtTheTopAndLeavesGapsWhite(boolean polar) {
        Axis side = Axis.linear(100, -100, 20);
        BufferedImage image = painted(
                polar
                        ? Receivers.polar(Axis.linear(1, 100, 20), Axis.linear(-175, 175, 36), Axis.of(2))
                        : Receivers.cartesian(side, side, Axis.of(2)),
                (block, point, problem) -> block.xM(point) > 0 && block.yM(point) > 0
                        ? 100
                        : block.xM(point) < 0 && block.yM(point) < 0 ? Double.NaN : 0);
        assertEquals(ColourScale.colour(252).getRGB(), image.getRGB(150, 50));
        assertEquals(ColourScale.colour(0).getRGB(), image.getRGB(50, 50));
        assertEquals(ColourScale.colour(0).getRGB(), image.getRGB(150, 150));
        assertEquals(Color.WHITE.getRGB(), image.getRGB(50, 150));
    }

    @Test
    void theContourOfAConeIsACircle() {
        Axis side = Axis.linear(-50, 50, 101);
        CellGrid grid = CellGrid.over(side, side, 20_000);
        side.stream().forEach(x -> side.stream().forEach(y -> grid.add(x, y, Math.hypot(x, y), 0, false)));
        double length = 0;
        double[] from = new double[6];
        double[] to = new double[6];
        for (PathIterator pieces = Contours.of(grid, new double[] {30.5}, Point2D.Double::new)
                        .get(0)
                        .getPathIterator(null);
                !pieces.isDone();
                pieces.next()) {
            pieces.currentSegment(from);
            pieces.next();
            pieces.currentSegment(to);
            assertEquals(30.5, Math.hypot(to[0], to[1]), 0.01);
            length += Math.hypot(to[0] - from[0], to[1] - from[1]);
        }
        assertEquals(2 * Math.PI * 30.5, length, 0.1);
    }

    @Test
    void aSectionDrawsEachInterfaceAtItsHeight() {
        Scale heights = new Scale("Height", "m", -10, 40, false);
        StringBuilder svg = new StringBuilder();
        PathProfile forest =
                new PathProfile(Runs.scenario(Receivers.point(1, 0, 0)).build());
        new LayerBands(forest, rangeM -> rangeM, LayerBands.Style.OUTLINE)
                .paint(new SvgCanvas(svg, 1), new PlotArea(new Rectangle2D.Double(0, 0, 400, 500), heights, heights));
        assertTrue(svg.toString().contains("M-1 400L-1 200L401 200L401 400Z"), svg::toString);
        assertTrue(svg.toString().contains(">dense-forest<"));
    }

    @Test
    void aForestsEdgeDoesNotDivideTheGround() {
        Scale metres = new Scale("Height", "m", -10, 40, false);
        StringBuilder svg = new StringBuilder();
        PathProfile edge = new PathProfile(Runs.scenario(Receivers.point(1, 0, 0))
                .path(List.of(Section.of(15, Runs.FOREST), Section.of(25, Site.on(Runs.FOREST.ground()))))
                .build());
        new LayerBands(edge, rangeM -> rangeM, LayerBands.Style.OUTLINE)
                .paint(new SvgCanvas(svg, 1), new PlotArea(new Rectangle2D.Double(0, 0, 400, 500), metres, metres));
        assertTrue(svg.toString().contains("M-1 400L-1 200L200 200L200 400Z"), svg::toString);
        assertTrue(svg.toString().contains("M-1 502L-1 400L401 400L401 502Z"), svg::toString);
    }
}
