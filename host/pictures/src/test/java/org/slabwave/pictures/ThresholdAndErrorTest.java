package org.slabwave.pictures;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.slabwave.api.problem.Axis;
import org.slabwave.api.problem.Receivers;
import org.slabwave.api.scenario.FieldQuantity;
import org.slabwave.api.scenario.Scenario;
import org.slabwave.api.scenario.Threshold;
import org.slabwave.pictures.canvas.SvgCanvas;
import org.slabwave.pictures.mark.Curve;
import org.slabwave.pictures.mark.HeatMap;
import org.slabwave.pictures.mark.ThresholdContour;
import org.slabwave.pictures.mark.ThresholdLine;
import org.slabwave.pictures.plot.Chart;
import org.slabwave.pictures.plot.ColourScale;
import org.slabwave.pictures.plot.DecibelAxis;
import org.slabwave.pictures.plot.Mark;
import org.slabwave.pictures.plot.PlotArea;
import org.slabwave.pictures.reduction.CellGrid;
import org.slabwave.pictures.reduction.PlottedValue;

/** Thresholds, losses, values with no good digit, and what a picture says of its site. */
class ThresholdAndErrorTest {
    private static final Axis RANGES = Axis.linear(0, 400, 41);
    private static final Receivers LINE = Receivers.polar(RANGES, Axis.of(0));
    private static final Receivers SECTION = Receivers.polar(RANGES, Axis.linear(0, 8, 9));
    private static final Threshold AT_80_DB = new Threshold.ElectricField(0.01);
    private static final Runs.Field BY_RANGE = (block, point, problem) -> 100 - block.rangeM(point) / 10;

    private static Chart chart(Scenario.Builder scenario, PlottedValue plotted, Runs.Field field, Runs.Field error) {
        return Runs.feed(new RunPictures(List.of(Runs.ROUGH), plotted), scenario.build(), "rough", field, error)
                .charts()
                .get(0);
    }

    private static Chart chart(Scenario.Builder scenario, PlottedValue plotted) {
        return chart(scenario, plotted, BY_RANGE, (block, point, problem) -> 0);
    }

    /** One kind of mark, on a plot of 400 by 100 units. */
    private static String svg(Chart chart, Class<? extends Mark> kind) {
        Chart.Panel panel = chart.panels().get(0);
        StringBuilder svg = new StringBuilder();
        PlotArea area = new PlotArea(new Rectangle2D.Double(0, 0, 400, 100), panel.x(), panel.y());
        Runs.marks(panel, kind).forEach(mark -> mark.paint(new SvgCanvas(svg, 1), area));
        return svg.toString();
    }

    private static List<String> legend(Chart chart) {
        return chart.legend().stream().map(Chart.Key::label).toList();
    }

    @Test
    void theThresholdIsALineAtItsLevelInAFieldOrAMargin() {
        for (PlottedValue plotted : List.of(PlottedValue.FIELD, PlottedValue.MARGIN)) {
            Chart chart = chart(Runs.scenario(LINE).threshold(AT_80_DB), plotted);

            // The field runs from 20 dB above it to 20 dB below, so it lies halfway up.
            assertTrue(svg(chart, ThresholdLine.class).matches(".*d='M0 50(L\\d+ 50)+'.*"));
            assertEquals(
                    plotted == PlottedValue.FIELD ? 80 : 0,
                    chart.panels().get(0).y().valueAt(0.5),
                    1e-9);
            assertEquals(List.of("threshold: 10 mV/m"), legend(chart));
        }
    }

    @Test
    void aThresholdThatDependsOnFrequencyHasALineForEach() {
        Scenario.Builder scenario = Runs.scenario(LINE).frequenciesHz(Axis.of(1e6, 1e7));

        assertEquals(
                1,
                Runs.marks(
                                chart(scenario.threshold(AT_80_DB), PlottedValue.FIELD)
                                        .panels()
                                        .get(0),
                                ThresholdLine.class)
                        .size());
        Chart power = chart(scenario.threshold(new Threshold.ReceivedPower(1e-9)), PlottedValue.FIELD);
        assertEquals(2, Runs.marks(power.panels().get(0), ThresholdLine.class).size());
    }

    @Test
    void theThresholdIsALabelledContourOrIsSaidToBeAbsent() {
        String contour =
                svg(chart(Runs.scenario(SECTION).threshold(AT_80_DB), PlottedValue.FIELD), ThresholdContour.class);
        Chart weak = chart(Runs.scenario(SECTION).threshold(new Threshold.ElectricField(1)), PlottedValue.FIELD);

        assertTrue(contour.matches(".*d='(M200 [\\d.]+L200 [\\d.]+)+'.*>10 mV/m<.*"), contour);
        assertEquals(List.of("The field is below the threshold wherever it is known."), weak.notes());
    }

    @Test
    void contoursAreLightOnDarkColoursAndDarkOnLight() {
        String svg = svg(chart(Runs.scenario(SECTION), PlottedValue.FIELD), HeatMap.class);

        assertTrue(svg.matches(".*d='M350 [^']*' stroke='#ffffff.*"), svg);
        assertTrue(svg.matches(".*d='M50 [^']*' stroke='#000000.*"), svg);
    }

    @Test
    void aStrongSignalIsLightInAScaleOfLossToo() {
        ColourScale loss = ColourScale.covering(DoubleStream.of(60, 80, 100), new DecibelAxis("Loss", "dB", -1));

        assertEquals(List.of(252, 0), List.of(loss.shade(60), loss.shade(100)));
    }

    @Test
    void aValueWithNoGoodDigitIsGreyAndSetsNoScale() {
        Runs.Field wild =
                (block, point, problem) -> block.rangeM(point) > 300 ? 500 : BY_RANGE.at(block, point, problem);
        Runs.Field error = (block, point, problem) -> block.rangeM(point) > 300 ? 1 : 0;
        Chart curve = chart(Runs.scenario(LINE), PlottedValue.FIELD, wild, error);
        Chart section = chart(Runs.scenario(SECTION), PlottedValue.FIELD, wild, error);

        assertTrue(curve.panels().get(0).y().max() < 110);
        assertTrue(
                svg(curve, Curve.class).matches(".*L300 [\\d.]+' stroke='#0072b2.*"),
                "the coloured line ends at 300 m");
        assertEquals(List.of("no good digit"), legend(curve));
        assertEquals(List.of("10 points with no good digit: the estimated error is 1 or more."), curve.notes());
        assertTrue(section.panels().get(0).colours().scale().max() < 110);
        CellGrid coarse =
                Runs.marks(section.panels().get(0), HeatMap.class).get(0).grid().coarser(4);
        assertEquals(List.of(false, true), List.of(coarse.hasNoGoodDigit(0), coarse.hasNoGoodDigit(coarse.size() - 1)));
        assertTrue(legend(section).contains("no good digit"));
    }

    @Test
    void aPictureNamesItsQuantityGroundAndCover() {
        Chart chart = chart(Runs.scenario(LINE).quantity(FieldQuantity.HZ), PlottedValue.FIELD);

        assertEquals("dB(µA/m)", chart.panels().get(0).y().unit());
        assertTrue(
                chart.subtitle().matches("Hz of a .*; cover: 20 m of dense-forest; ground: wet-ground.*"),
                chart::subtitle);
    }
}
