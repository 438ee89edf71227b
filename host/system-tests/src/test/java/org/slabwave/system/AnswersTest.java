package org.slabwave.system;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.slabwave.api.Vacuum;
import org.slabwave.api.medium.MediumSpec;
import org.slabwave.api.problem.Axis;
import org.slabwave.api.problem.DipoleType;
import org.slabwave.api.problem.Receivers;
import org.slabwave.api.scenario.FieldQuantity;
import org.slabwave.api.scenario.Noise;
import org.slabwave.api.scenario.Scenario;
import org.slabwave.api.scenario.Section;
import org.slabwave.api.scenario.Site;
import org.slabwave.api.scenario.Source;
import org.slabwave.api.scenario.Threshold;
import org.slabwave.api.solver.FieldBlock;
import org.slabwave.composer.ComparedBlock;
import org.slabwave.composer.Comparison;
import org.slabwave.composer.ComparisonListener;
import org.slabwave.composer.Reach;
import org.slabwave.composer.Reach.Crossing;
import org.slabwave.composer.RunOptions;
import org.slabwave.input.ScenarioFile;

/** H in decibels and reach with the real solvers, against closed forms and dense sweeps. */
class AnswersTest {
    private static final Site METAL = Site.on(MediumSpec.named("perfect-conductor"));

    private static Scenario.Builder span(double frequencyHz, double fromM, double toM, double heightM) {
        return Scenario.builder()
                .frequencyHz(frequencyHz)
                .receivers(Receivers.polar(Axis.of(fromM, toM), Axis.of(heightM)));
    }

    private static List<Reach> reaches(Scenario scenario) {
        List<Reach> found = new ArrayList<>();
        assertTrue(Host.composer()
                .reach(scenario, RunOptions.defaults(), found::add)
                .isComplete());
        return found;
    }

    private static void assertFound(double expectedM, Crossing crossing) {
        assertEquals(1, crossing.rangeM() / expectedM, 1e-3);
        assertTrue(crossing.lowM() <= crossing.rangeM() && crossing.rangeM() <= crossing.highM());
    }

    private static Scenario example(String name) {
        return ScenarioFile.read(Path.of("../../examples", name + ".yaml"), Host.composer())
                .scenario();
    }

    /** Friis, with the 0.75 W of EIRP that a nominal watt has in free space. */
    @Test
    void aReceivedPowerInFreeSpaceReachesAsFarAsFriisSays() {
        Reach reach = reaches(span(100e6, 0, 1e5, 0)
                        .site(Site.on(MediumSpec.air()))
                        .source(Source.at(0).withPower(1))
                        .threshold(new Threshold.ReceivedPower(1e-9, 10))
                        .build())
                .get(0);
        double wavelengthM = Vacuum.LIGHT_SPEED_M_PER_S / 100e6;
        assertFound(wavelengthM / (4 * Math.PI) * Math.sqrt(0.75 * 10 / 1e-9), reach.first());
        assertEquals("", reach.note());
    }

    /** 1 kW gives 300 mV/m at 1 km. Rural noise at 1 MHz is 67.33 dB, so 30 dB over it in 9 kHz is 41.34 dB(µV/m). */
    @Test
    void overPerfectGroundTheFieldFallsAsTheInverseOfRange() {
        Scenario.Builder mast = span(1e6, 1e3, 1e7, 0).site(METAL).source(Source.at(0));
        assertFound(
                599.8e3,
                reaches(mast.threshold(new Threshold.ElectricField(0.5e-3)).build())
                        .get(0)
                        .last());
        Scenario overNoise = mast.threshold(new Threshold.SignalToNoise(9e3, 30, Noise.of(Noise.Environment.RURAL)))
                .build();
        assertEquals(1, reaches(overNoise).get(0).first().rangeM() / (299.9e6 / Math.pow(10, 41.34 / 20)), 5e-3);
        assertTrue(Host.composer()
                .compute(overNoise)
                .summary()
                .warnings()
                .toString()
                .contains("atmospheric"));
    }

    /** The source and its image, at 150 MHz with heights of 30 and 20 m, stepped through in ratios of 1.0001. */
    @ParameterizedTest
    @ValueSource(doubles = {0.001, 0.01, 0.2})
    void twoRaysFirstFallInANull(double thresholdVPerM) {
        Vector up = Vector.real(0, 0, 1);
        DoubleUnaryOperator field = rangeM -> FreeSpace.of(DipoleType.ELECTRIC, up, 150e6, rangeM, 0, -10)
                .plus(FreeSpace.of(DipoleType.ELECTRIC, up, 150e6, rangeM, 0, 50))
                .electric()
                .z()
                .abs();
        double firstM = 100;
        while (field.applyAsDouble(firstM) >= thresholdVPerM) {
            firstM *= 1.0001;
        }
        double lastM = 3e5;
        while (field.applyAsDouble(lastM) < thresholdVPerM) {
            lastM /= 1.0001;
        }
        Reach reach = reaches(span(150e6, 100, 3e5, 20)
                        .site(METAL)
                        .source(Source.at(30).withMoment(1))
                        .threshold(new Threshold.ElectricField(thresholdVPerM))
                        .build())
                .get(0);
        assertFound(firstM, reach.first());
        assertFound(lastM, reach.last());
        assertTrue(lastM > firstM);
    }

    @Test
    void theFieldRecoversOverSeaAsInADenseSweep() {
        Site land = Site.on(MediumSpec.named("medium-dry-ground"));
        Site sea = Site.on(MediumSpec.named("sea-water"));
        Scenario scenario = span(3e6, 1e3, 100e3, 0)
                .path(List.of(Section.of(30e3, land), Section.of(40e3, sea), Section.of(30e3, land)))
                .source(Source.at(0))
                .threshold(new Threshold.ElectricField(180e-6))
                .build();
        Axis rangesM = Axis.log(10e3, 100e3, 5000);
        FieldBlock dense = Host.fields(scenario.toBuilder().receivers(Receivers.polar(rangesM, Axis.of(0))));
        int[] falls = IntStream.range(1, dense.size())
                .filter(point -> FieldQuantity.EZ.magnitude(dense, point - 1) >= 180e-6
                        && FieldQuantity.EZ.magnitude(dense, point) < 180e-6)
                .toArray();
        assertEquals(2, falls.length);
        Reach reach = reaches(scenario).get(0);
        assertFound(rangesM.get(falls[0]), reach.first());
        assertFound(rangesM.get(falls[1]), reach.last());
    }

    /** The quasi-static field over a buried loop: Hz = m/(2πh³)·∫ x³e^(−u)/(x + u) dx, with u² = x² + iωμσh². */
    @Test
    void aLoopInACaveGivesTheQuasiStaticHzAboveIt() {
        double inductionNumber = 2 * Math.PI * 3496 * Vacuum.PERMEABILITY_H_PER_M * 3e-3 * 207 * 207;
        Complex integral = Complex.ZERO;
        for (double x = 0.005; x < 40; x += 0.01) {
            Complex u = new Complex(x * x, inductionNumber).sqrt();
            integral = integral.add(u.negate().exp().divide(u.add(x)).multiply(x * x * x * 0.01));
        }
        double expectedDb = 20 * Math.log10(1e6 * 10 / (2 * Math.PI * Math.pow(207, 3)) * integral.abs());
        Scenario.Builder cave = span(3496, 0, 100, 0)
                .site(Site.on(MediumSpec.isotropic(8, 3e-3)))
                .source(Source.at(-207).withType(DipoleType.MAGNETIC).withMoment(10))
                .quantity(FieldQuantity.HZ);
        assertEquals(expectedDb, FieldQuantity.HZ.fieldDb(Host.fields(cave), 0), 0.01);
    }

    /** A level loop has no Ez, so only a comparison of H has any decibels. */
    @Test
    void solversAreComparedInH() {
        Scenario loop = span(10e6, 200, 400, 2)
                .site(Site.on(MediumSpec.named("wet-ground")))
                .source(Source.at(3).withType(DipoleType.MAGNETIC))
                .quantity(FieldQuantity.HZ)
                .build();
        List<Double> differences = new ArrayList<>();
        Host.composer().compare(loop, RunOptions.defaults(), new ComparisonListener() {
            @Override
            public void block(ComparedBlock block) {
                // In order of ranking: exact, march, contour.
                differences.add(Math.abs(block.differenceDb(2, 0)) + Math.abs(block.differenceDeg(2, 0)));
            }

            @Override
            public void finished(Comparison comparison) {}
        });
        assertFalse(differences.isEmpty());
        differences.forEach(difference -> assertEquals(0, difference, 1e-3));
    }

    /** A run at the range found must give a margin of zero, to the 0.03 dB that 0.1% of range can be worth. */
    @ParameterizedTest
    @ValueSource(strings = {"how-far-can-i-talk", "broadcast-contour", "avalanche-beacon"})
    void eachExampleAnswersItsQuestion(String name) {
        Scenario scenario = example(name);
        for (Reach reach : reaches(scenario)) {
            assertEquals(Reach.Outcome.FOUND, reach.first().outcome());
            FieldBlock there = Host.fields(scenario.toBuilder()
                    .frequencyHz(reach.frequencyHz())
                    .receivers(Receivers.polar(
                            Axis.of(reach.first().rangeM()),
                            Axis.of(reach.azimuthDeg()),
                            Axis.of(reach.receiverHeightM()))));
            assertEquals(
                    0,
                    scenario.marginDb(reach.frequencyHz(), scenario.quantity().fieldDb(there, 0)),
                    0.03);
        }
    }
}
