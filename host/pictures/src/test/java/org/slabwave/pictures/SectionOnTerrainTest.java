package org.slabwave.pictures;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.slabwave.api.problem.Axis;
import org.slabwave.api.problem.Receivers;
import org.slabwave.api.problem.Terrain;
import org.slabwave.api.scenario.Scenario;
import org.slabwave.pictures.canvas.BitmapCanvas;
import org.slabwave.pictures.plot.Chart;
import org.slabwave.pictures.plot.PlotArea;
import org.slabwave.pictures.plot.Symbols;
import org.slabwave.pictures.reduction.PlottedValue;

class SectionOnTerrainTest {
    private static final int SIDE = 600;
    private static final int WHITE = Color.WHITE.getRGB();

    /** The ground rises evenly from 1000 m to 1100 m over a kilometre. */
    static Scenario.Builder slope(Axis heightsM) {
        return Runs.scenario(Receivers.polar(Axis.linear(0, 1000, 11), heightsM))
                .terrain(Terrain.of(new double[] {0, 1000}, new double[] {1000, 1100}));
    }

    private static List<String> verticalScales(Axis heightsM) {
        return Runs.run(slope(heightsM), Runs.FALLING).charts().get(0).panels().stream()
                .map(panel -> panel.y().name())
                .toList();
    }

    @Test
    void standsOnTheTerrainUnlessItCouldNotBeRead() {
        assertEquals(List.of("Elevation"), verticalScales(Axis.linear(0, 100, 11)));
        assertEquals(List.of("Height above the ground", "Elevation"), verticalScales(Axis.linear(0, 5, 11)));
        assertEquals(List.of("Height above the ground", "Elevation"), verticalScales(Axis.log(1, 100, 11)));
    }

    @Test
    void coloursAndCrossesLieAtTheirElevations() {
        RunPictures pictures = Runs.feed(
                new RunPictures(List.of(Runs.ROUGH), PlottedValue.FIELD),
                slope(Axis.linear(0, 100, 11)).build(),
                "rough",
                (block, point, problem) -> block.heightM(point),
                (block, point, problem) -> block.rangeM(point) == 600 && block.heightM(point) == 80 ? 0.5 : 0);
        Chart.Panel panel = pictures.charts().get(0).panels().get(0);
        PlotArea area = new PlotArea(new Rectangle2D.Double(0, 0, SIDE, SIDE), panel.x(), panel.y());
        BufferedImage image = new BufferedImage(2 * SIDE, 2 * SIDE, BufferedImage.TYPE_INT_RGB);
        BitmapCanvas canvas = BitmapCanvas.on(image, 2);
        panel.marks().forEach(mark -> mark.paint(canvas, area));

        assertEquals(pixel(image, area, 100, 1010 + 52), pixel(image, area, 900, 1090 + 52));
        assertNotEquals(pixel(image, area, 100, 1010 + 52), pixel(image, area, 100, 1010 + 62));
        assertEquals(WHITE, pixel(image, area, 100, 1010 + 120));
        assertEquals(Symbols.ALERT.getRGB(), pixel(image, area, 600, 1060 + 80));
        int ground = pixel(image, area, 900, 1050);
        assertEquals(ground, pixel(image, area, 100, 1000));
        assertNotEquals(WHITE, ground);
    }

    private static int pixel(BufferedImage image, PlotArea area, double rangeM, double elevationM) {
        return image.getRGB((int) (2 * area.px(rangeM)), (int) (2 * area.py(elevationM)));
    }
}
