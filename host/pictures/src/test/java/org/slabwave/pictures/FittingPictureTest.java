package org.slabwave.pictures;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.slabwave.api.medium.MediumSpec;
import org.slabwave.api.problem.Axis;
import org.slabwave.api.problem.Receivers;
import org.slabwave.api.problem.Terrain;
import org.slabwave.api.scenario.Scenario;
import org.slabwave.api.scenario.Section;
import org.slabwave.api.scenario.Site;
import org.slabwave.api.scenario.Source;
import org.slabwave.pictures.mark.Curve;
import org.slabwave.pictures.plot.Chart;
import org.slabwave.pictures.plot.Symbols;
import org.slabwave.pictures.reduction.PlottedValue;

class FittingPictureTest {
    private static final Axis MANY = Axis.linear(10, 200, 20);
    private static final Axis ONE = Axis.of(2);

    private static List<Chart> charts(Scenario.Builder scenario) {
        return Runs.run(scenario, Runs.FALLING).charts();
    }

    private static String axes(Chart chart) {
        return chart.panels().stream()
                .map(panel -> panel.x().name() + "/" + panel.y().name())
                .collect(Collectors.joining(" "));
    }

    private static void assertAxes(String expected, Scenario.Builder scenario) throws IOException {
        RunPictures pictures = Runs.run(scenario, Runs.FALLING);
        assertEquals(
                expected,
                pictures.charts().stream().map(FittingPictureTest::axes).collect(Collectors.joining("; ")));
        assertTrue(Runs.html(pictures, "").contains("aria-label='test"));
    }

    @Test
    void eachFormOfReceiversGetsItsPicture() throws IOException {
        assertAxes("Range/Field strength", Runs.scenario(Receivers.polar(MANY, Axis.of(2, 25))));
        assertAxes("Field strength/Height", Runs.scenario(Receivers.polar(Axis.of(50, 80), MANY)));
        assertAxes("Azimuth/Field strength", Runs.scenario(Receivers.polar(ONE, MANY, ONE)));
        assertAxes(
                "Frequency/Field strength",
                Runs.scenario(Receivers.polar(ONE, ONE)).frequenciesHz(Axis.log(1e6, 1e8, 5)));
        assertAxes("Range/Height", Runs.scenario(Receivers.polar(MANY, MANY)));
        assertAxes("Range/Frequency", Runs.scenario(Receivers.polar(MANY, ONE)).frequenciesHz(Axis.log(1e6, 1e8, 9)));
        assertAxes("x/y", Runs.scenario(Receivers.cartesian(MANY, MANY, ONE)));
        assertAxes("x/y", Runs.scenario(Receivers.polar(MANY, MANY, ONE)));
        assertAxes("Range/Field strength", Runs.scenario(Receivers.point(0, 0, 0)));
        assertAxes(
                "Range/Field strength; x/y",
                Runs.scenario(Receivers.listed(new double[] {3, 30}, new double[] {4, 40}, new double[] {1, 2})));
    }

    @Test
    void aPathHasItsTerrainAndCoverBeneath() throws IOException {
        assertAxes(
                "Range/Field strength Range/Elevation",
                Runs.scenario(Receivers.polar(MANY, ONE))
                        .path(List.of(
                                Section.of(100, Runs.FOREST), Section.of(100, Site.on(MediumSpec.named("sea-water")))))
                        .terrain(Terrain.of(new double[] {0, 80, 200}, new double[] {5, 30, 0})));
    }

    @Test
    void eachCurveHoldsTheValuesThatItsLabelNames() {
        Scenario.Builder scenario = Runs.scenario(Receivers.polar(Axis.linear(200, 10, 20), Axis.of(2, 25)))
                .frequenciesHz(Axis.of(1e6, 3e6))
                .source(Source.at(Axis.of(5, 7)));
        Runs.Field field = (block, point, problem) ->
                Runs.FALLING.at(block, point, problem) + problem.frequencyHz() / 1e5 + problem.sourceHeightM() / 10;
        Map<String, Double> atTenMetres =
                Runs.marks(Runs.run(scenario, field).charts().get(0).panels().get(0), Curve.class).stream()
                        .collect(Collectors.toMap(
                                Curve::label, curve -> curve.samples().get(0).value()));
        assertEquals(8, atTenMetres.size());
        assertEquals(99 + 25 + 10 + 0.7, atTenMetres.get("1 MHz, source height 7 m, receiver height 25 m"), 1e-9);
        assertEquals(99 + 2 + 30 + 0.5, atTenMetres.get("3 MHz, source height 5 m, receiver height 2 m"), 1e-9);
    }

    @Test
    void saysWhatItLeavesOut() {
        List<Chart> charts = charts(Runs.scenario(Receivers.cartesian(MANY, MANY, MANY)));
        assertEquals("test: receiver height 200 m", charts.get(3).title());
        assertEquals(List.of("Only 4 of 20 plots are drawn."), charts.get(3).notes());
    }

    @Test
    void scenariosShareAPlotOnlyIfTheyRunAlongTheSameAxis() throws IOException {
        RunPictures pictures = Runs.run(Runs.scenario(Receivers.polar(MANY, ONE)), Runs.FALLING);
        for (int n = 0; n < 30; n++) {
            Scenario next = Runs.scenario(n == 0 ? Receivers.polar(MANY, ONE) : Receivers.polar(ONE, MANY))
                    .name("s" + n)
                    .build();
            Runs.feed(pictures, next, "exact", Runs.FALLING, (block, point, problem) -> 0);
        }
        assertEquals(
                List.of("test", "s0"),
                pictures.charts().get(0).legend().stream().map(Chart.Key::label).toList());
        assertEquals(3, pictures.charts().size());
        assertTrue(Runs.html(pictures, "").contains("Left out: the last 7 scenarios."));
    }

    @ParameterizedTest
    @CsvSource({"exact,1e-5,true", "exact,1e-7,false", "rough,1e-2,false", "rough,0.2,true"})
    void marksABrokenPromiseAndAnApproximationThatIsFarOff(String solver, double error, boolean marked)
            throws IOException {
        RunPictures pictures = Runs.feed(
                new RunPictures(List.of(Runs.EXACT, Runs.ROUGH), PlottedValue.FIELD),
                Runs.scenario(Receivers.polar(MANY, ONE)).build(),
                solver,
                Runs.FALLING,
                (block, point, problem) -> point == 3 ? error : 0);
        assertEquals(marked, pictures.charts().get(0).notes().toString().contains("1 point marked as inaccurate"));
        String warnings = Runs.html(pictures, "").split("<section id='warnings'>|</section>", -1)[1];
        assertEquals(marked, warnings.contains("1 point marked as inaccurate"));
        BufferedImage image = Runs.png(pictures);
        int[] pixels = image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
        assertEquals(marked, Arrays.stream(pixels).anyMatch(pixel -> pixel == Symbols.ALERT.getRGB()));
    }

    @Test
    void drawsAxesAndTheReasonWhenEveryPointIsDeclined() throws IOException {
        for (Axis heights : List.of(ONE, MANY)) {
            RunPictures pictures =
                    Runs.run(Runs.scenario(Receivers.polar(MANY, heights)), (block, point, problem) -> Double.NaN);
            assertEquals(
                    List.of(20 * heights.size() + " points declined and not drawn (out of reach)."),
                    pictures.charts().get(0).notes());
            assertEquals(1560, Runs.png(pictures).getWidth());
        }
    }
}
