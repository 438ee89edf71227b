package org.slabwave.solver.march;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.slabwave.api.problem.Axis;
import org.slabwave.api.problem.Earth;
import org.slabwave.api.problem.Problem;
import org.slabwave.api.problem.Receivers;
import org.slabwave.api.problem.Terrain;
import org.slabwave.api.region.Polarisation;
import org.slabwave.api.solver.FieldBlock;
import org.slabwave.api.solver.FieldComponent;
import org.slabwave.solver.march.mesh.Grading;
import org.slabwave.solver.march.mesh.PathLayouts;
import org.slabwave.solver.march.mesh.Resolution;
import org.slabwave.solver.march.profile.Profile;
import org.slabwave.solver.march.propagation.Channel;
import org.slabwave.solver.march.propagation.ChannelSamples;
import org.slabwave.solver.march.propagation.March;
import org.slabwave.solver.march.propagation.Places;

/**
 * The mesh that coarsens with height, over mountains at 25 MHz. Expected values are from the mesh of equal, real elements, which
 * has no complex heights and moves in another way.
 */
class CoarseningTest {
    private static final double FREQUENCY_HZ = 25e6;
    private static final double POST_M = 90;
    private static final double SOURCE_M = 10;
    // Many refinements keep the stretch of each step small, which the deep shadows need.
    private static final Resolution EQUAL = new Resolution(-2, 12);

    /** Rough ridges of this height, 4 km apart. */
    private static double[] ridges(int posts, double heightM, int seed) {
        Random random = new Random(seed);
        return IntStream.rangeClosed(0, posts)
                .mapToDouble(n -> heightM * Math.pow(Math.sin(Math.PI * n * POST_M / 4000), 2) + random.nextDouble(3))
                .toArray();
    }

    private static Problem.Builder over(double[] elevationsM, Polarisation polarisation) {
        int posts = elevationsM.length - 1;
        double[] distancesM = Axis.linear(0, posts * POST_M, posts + 1).stream().toArray();
        Receivers receivers =
                Receivers.polar(Axis.linear(10.5 * POST_M, (posts - 0.5) * POST_M, posts - 10), Axis.of(2));
        return Problem.builder(Paths.soil(FREQUENCY_HZ), Paths.wire(polarisation, SOURCE_M), receivers)
                .terrain(Terrain.of(distancesM, elevationsM))
                .earth(Earth.ofRefractivity(315));
    }

    private static PathLayouts layouts(Problem problem, Polarisation polarisation, Resolution resolution) {
        return PathLayouts.of(Profile.of(problem), SOURCE_M, polarisation, Grading.uniform(resolution));
    }

    private static Complex[] march(Problem problem, Polarisation polarisation, Resolution resolution) {
        List<Channel> channels = Channel.of(problem.source(), problem.stack()).stream()
                .filter(channel -> channel.polarisation() == polarisation)
                .toList();
        Places places = Places.of(problem.receivers());
        March march =
                new March(Profile.of(problem), layouts(problem, polarisation, resolution), channels, places, false, 0);
        ChannelSamples samples = march.run(rangeM -> {}).get(0);
        return IntStream.range(0, places.count())
                .mapToObj(place -> new Complex(
                        samples.re(place, ChannelSamples.AZIMUTHAL), samples.im(place, ChannelSamples.AZIMUTHAL)))
                .toArray(Complex[]::new);
    }

    private static double difference(Complex actual, Complex expected) {
        return actual.divide(expected).subtract(1).abs();
    }

    /** Compares phase too, wherever two meshes of equal elements agree with each other. In the deepest shadows they do not. */
    private static void assertAgree(Problem problem, Polarisation polarisation, Resolution coarsening) {
        Complex[] expected = march(problem, polarisation, EQUAL);
        Complex[] rougher = march(problem, polarisation, new Resolution(-2, 8));
        Complex[] actual = march(problem, polarisation, coarsening);
        double[] differences = IntStream.range(0, expected.length)
                .filter(n -> difference(rougher[n], expected[n]) < 0.02)
                .mapToDouble(n -> difference(actual[n], expected[n]))
                .sorted()
                .toArray();
        assertTrue(differences.length > expected.length / 3);
        assertEquals(0, differences[differences.length / 2], 0.01);
        assertEquals(0, differences[differences.length * 9 / 10], 0.05);
    }

    @ParameterizedTest
    @EnumSource(Polarisation.class)
    void givesTheFieldOfEqualElementsWithFewer(Polarisation polarisation) {
        Problem problem = over(ridges(120, 300, 1), polarisation).build();
        Resolution coarsening = new Resolution(0, 1, 0.14);
        assertAgree(problem, polarisation, coarsening);
        assertTrue(1.5 * layouts(problem, polarisation, coarsening).capacity()
                < layouts(problem, polarisation, new Resolution(0, 1)).capacity());
    }

    /** An absorber that began too suddenly would grow a false wave in each valley. */
    @Test
    void staysStableOverManySteepRidges() {
        assertAgree(over(ridges(220, 500, 2), Polarisation.TM).build(), Polarisation.TM, new Resolution(-2, 3, 0.04));
    }

    @ParameterizedTest
    @CsvSource({"TM, 80", "TM, -80", "TE, 150", "TE, -150"})
    void carriesTheWaveOverACliff(Polarisation polarisation, double cliffM) {
        double[] elevationsM = ridges(120, 300, 3);
        for (int post = 22; post < elevationsM.length; post++) {
            elevationsM[post] += cliffM;
        }
        assertAgree(over(elevationsM, polarisation).build(), polarisation, new Resolution(0, 1, 0.1));
    }

    /** On steep slopes stability limits the steps, and two marches with the same steps would agree on a wrong field. */
    @ParameterizedTest
    @ValueSource(ints = {3, 4, 5})
    void theErrorOfALooseToleranceCoversSteepSlopes(int seed) {
        Problem.Builder problem = over(ridges(120, 100 * seed, seed), Polarisation.TM);
        FieldBlock fine = Paths.fields(problem);
        FieldBlock loose = Paths.fields(problem.tolerance(0.2));
        double[] overError = IntStream.range(0, fine.size())
                .filter(n -> loose.error(n) < 1)
                .mapToDouble(n -> loose.get(n, FieldComponent.EZ)
                                .divide(fine.get(n, FieldComponent.EZ))
                                .subtract(1)
                                .abs()
                        / (loose.error(n) + fine.error(n)))
                .toArray();
        assertTrue(overError.length > fine.size() / 2);
        assertEquals(0, Arrays.stream(overError).max().orElseThrow(), 1.5);
    }
}
