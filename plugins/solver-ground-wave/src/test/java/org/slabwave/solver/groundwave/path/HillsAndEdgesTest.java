package org.slabwave.solver.groundwave.path;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.slabwave.solver.groundwave.Grounds.STANDARD;
import static org.slabwave.solver.groundwave.Grounds.bare;
import static org.slabwave.solver.groundwave.Grounds.forest;
import static org.slabwave.solver.groundwave.Grounds.medium;
import static org.slabwave.solver.groundwave.Grounds.relativeDifference;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.slabwave.api.medium.MediumConstants;
import org.slabwave.api.problem.Axis;
import org.slabwave.api.problem.Dipole;
import org.slabwave.api.problem.LayerStack;
import org.slabwave.api.problem.PathSection;
import org.slabwave.api.problem.Problem;
import org.slabwave.api.problem.Receivers;
import org.slabwave.api.solver.FieldBlock;
import org.slabwave.api.solver.FieldComponent;

/** Paths that no other solver takes, against reciprocity and against full-wave values. */
class HillsAndEdgesTest {
    // The two ends share no code: the source's height enters the right side, and the receiver's an integral.
    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6, 7, 8})
    void reversingAPathWithCoverEdgesAndHillsKeepsTheField(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double hz = 1e6 * Math.pow(10, random.nextDouble());
        List<PathSection> sections = Paths.alternating(
                forest(hz),
                bare(hz, 30, 0.01),
                random.doubles(random.nextInt(2, 7), 500, 3000).toArray());
        double lengthM = Paths.lengthM(sections);
        double hillM = random.nextDouble(20, 80);
        DoubleUnaryOperator hills = s -> hillM * Math.sin(s / 700 + seed) + 5 * Math.sin(s / 130);
        double oneM = random.nextDouble(0, 18);
        double otherM = random.nextDouble(0, 60);
        List<PathSection> reversed = new ArrayList<>(sections);
        Collections.reverse(reversed);

        FieldBlock out = Paths.solve(Paths.along(sections, oneM, otherM)
                .terrain(Paths.sampled(lengthM, 40, hills))
                .earth(STANDARD)
                .build());
        FieldBlock back = Paths.solve(Paths.along(reversed, otherM, oneM)
                .terrain(Paths.sampled(lengthM, 40, s -> hills.applyAsDouble(lengthM - s)))
                .earth(STANDARD)
                .build());
        assertEquals(0, Paths.decibels(out.get(0, FieldComponent.EZ).divide(back.get(0, FieldComponent.EZ))), 0.05);
    }

    // W from boundary elements for the two-dimensional Helmholtz equation, 16 to a wavelength, which assume neither
    // small angles nor forward travel.
    @ParameterizedTest
    @CsvSource({
        "10, 2420, -0.05666, -0.0087",
        "10, 3420, -0.03991, -0.00684",
        "80, 2420, 0.18482, 0.00845",
        "80, 2820, 0.11631, -0.03553",
        "80, 3420, 0.11648, -0.017"
    })
    void raisedAntennasCloseBehindAHillMatchAFullWaveSolution(double heightM, double rangeM, double re, double im) {
        Problem problem = Problem.builder(
                        bare(7e6, 15, 0.01), Dipole.verticalElectric(heightM), Receivers.point(rangeM, 0, heightM))
                .terrain(Paths.sampled(4000, 80, s -> 100 * Math.exp(-Math.pow((s - 2000) / 500, 2))))
                .build();
        assertNear(new Complex(re, im), problem, 0.05);
    }

    // W from one-way mode matching through the real layers, on spectral elements. Without the cover correction these
    // are
    // off by 2%, 5% and, with twenty edges, 30%.
    @Test
    void aBeltOfTreesMatchesModeMatching() {
        List<PathSection> belt = Paths.alternating(bare(3e6, 15, 0.01), forest(3e6), 2000, 1500, 2000);
        assertNear(new Complex(-0.021858, -0.136297), Paths.along(belt, 2, 25).build(), 0.01);
        List<PathSection> narrow = Paths.alternating(bare(8e6, 15, 0.01), forest(8e6), 3000, 800, 500);
        assertNear(new Complex(-0.018043, -0.024133), Paths.along(narrow, 2, 2).build(), 0.03);
    }

    @Test
    void twentyEdgesMatchModeMatching() {
        double[] lengthsM = DoubleStream.generate(() -> 300).limit(21).toArray();
        List<PathSection> strips = Paths.alternating(bare(3e6, 15, 0.01), forest(3e6), lengthsM);
        assertNear(new Complex(-0.004092, -0.025523), Paths.along(strips, 2, 2).build(), 0.05);
    }

    // W from mode matching. The source takes the gain of bare ground, though it all but stands in the trees.
    @Test
    void theErrorCoversASourceJustInFrontOfAnEdge() {
        double hz = 7.51e6;
        MediumConstants trees = MediumConstants.uniaxial(
                MediumConstants.permittivity(1.1, 5e-5, hz), MediumConstants.permittivity(1.19, 2.34e-4, hz));
        LayerStack wood = LayerStack.builder(hz).cover(15, trees).on(medium(hz, 15, 0.01));
        List<PathSection> sections = Paths.alternating(bare(hz, 15, 0.01), wood, 1, 3000);
        assertNear(
                new Complex(-0.0010586, -0.0005830), Paths.along(sections, 7, 2).build(), 1);
    }

    private static void assertNear(Complex expected, Problem problem, double allowed) {
        FieldBlock block = Paths.solve(problem);
        double difference = relativeDifference(Paths.attenuation(problem, block, 0), expected);
        assertTrue(
                difference < Math.min(allowed, block.error(0)), "off by " + difference + ", claims " + block.error(0));
    }

    @Test
    void whatLiesBeyondAReceiverDoesNotChangeItsField() {
        Receivers inside = Receivers.polar(Axis.of(300, 1000, 2000), Axis.of(2));
        Problem forest =
                Problem.builder(forest(1e7), Dipole.verticalElectric(5), inside).build();
        Problem ending = Paths.along(Paths.alternating(forest(1e7), bare(1e7, 15, 0.01), 2000, 1000), 5, 2)
                .receivers(Receivers.polar(Axis.of(300, 1000, 2000, 2010, 3000), Axis.of(2)))
                .build();
        FieldBlock expected = Paths.solve(forest);
        FieldBlock actual = Paths.solve(ending);
        for (int point = 0; point < expected.size(); point++) {
            assertTrue(relativeDifference(actual.get(point, FieldComponent.EZ), expected.get(point, FieldComponent.EZ))
                    < 1e-3);
        }
        assertTrue(actual.error(3) > 5 * actual.error(4), "the error must grow close behind the edge");
        assertTrue(actual.note(3).startsWith("rough"), actual.note(3));
    }
}
