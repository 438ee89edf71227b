package org.slabwave.solver.march;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.slabwave.api.Vacuum;
import org.slabwave.api.problem.Axis;
import org.slabwave.api.problem.LayerStack;
import org.slabwave.api.problem.PathSection;
import org.slabwave.api.problem.Problem;
import org.slabwave.api.problem.Receivers;
import org.slabwave.api.problem.Terrain;
import org.slabwave.api.region.Polarisation;
import org.slabwave.api.solver.FieldBlock;

/** Rough wooded hills, from 1 to 300 MHz. */
class RandomPathsTest {
    private record Landscape(List<PathSection> sections, Terrain terrain) {
        static Landscape of(
                Random random, double frequencyHz, double sectionM, double postM, double lengthM, double steepest) {
            List<PathSection> sections = new ArrayList<>();
            for (int n = 0; n < Math.round(lengthM / sectionM); n++) {
                LayerStack stack = random.nextInt(4) == 0
                        ? Paths.soil(frequencyHz)
                        : Paths.forest(random.nextDouble(1, 28), frequencyHz);
                sections.add(PathSection.of(sectionM, stack));
            }
            double[] distancesM = Axis.linear(0, lengthM, (int) Math.round(lengthM / postM) + 1).stream()
                    .toArray();
            double[] elevationsM = new double[distancesM.length];
            double slope = 0;
            for (int n = 1; n < elevationsM.length; n++) {
                slope = 0.7 * slope + 0.3 * steepest * random.nextDouble(-2, 2);
                elevationsM[n] = elevationsM[n - 1] + slope * postM;
            }
            return new Landscape(sections, Terrain.of(distancesM, elevationsM));
        }

        Landscape reversed() {
            List<PathSection> back = new ArrayList<>(sections);
            Collections.reverse(back);
            int last = terrain.size() - 1;
            double[] distancesM = IntStream.rangeClosed(0, last)
                    .mapToDouble(terrain::distanceM)
                    .toArray();
            double[] elevationsM = IntStream.rangeClosed(0, last)
                    .mapToDouble(n -> terrain.elevationM(last - n))
                    .toArray();
            return new Landscape(back, Terrain.of(distancesM, elevationsM));
        }

        FieldBlock fields(Polarisation polarisation, double sourceM, Receivers receivers) {
            return Paths.fields(Problem.builder(sections.get(0).stack(), Paths.wire(polarisation, sourceM), receivers)
                    .path(sections)
                    .terrain(terrain));
        }
    }

    static IntStream seeds() {
        return IntStream.range(0, 12);
    }

    private static Polarisation polarisation(int seed) {
        return seed % 2 == 0 ? Polarisation.TM : Polarisation.TE;
    }

    /**
     * By reciprocity. A profile is turned about its source, so the two directions differ a little in truth: by 0.2 dB at
     * 3 MHz, where a wave runs far inside a forest. The antennas here stand above the trees, or low over bare ground.
     */
    @ParameterizedTest
    @MethodSource("seeds")
    void reversingAPathChangesLittle(int seed) {
        double frequencyHz = 3e6 * Math.pow(1.4, seed);
        Landscape land = Landscape.of(new Random(seed), frequencyHz, 300, 150, 3000, 0.2);
        land.sections().set(0, PathSection.of(300, Paths.soil(frequencyHz)));
        Polarisation polarisation = polarisation(seed);
        FieldBlock out = land.fields(polarisation, 5, Receivers.point(3000, 0, 30));
        FieldBlock back = land.reversed().fields(polarisation, 30, Receivers.point(3000, 0, 5));
        double ratio = out.magnitude(0, Paths.along(polarisation)) / back.magnitude(0, Paths.along(polarisation));
        assertEquals(0, Paths.decibels(ratio), 0.5);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aNewCanopyEvery30MetresNeverBlowsUp(int seed) {
        double frequencyHz = 1e6 * Math.pow(1.5, seed);
        assertBounded(Landscape.of(new Random(seed), frequencyHz, 30, 30, 3000, seed % 3 == 0 ? 0.9 : 0.4), seed, 3000);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void sectionsOfOneMetreNeverBlowUp(int seed) {
        double frequencyHz = 1e6 * Math.pow(1.65, seed);
        assertBounded(Landscape.of(new Random(seed), frequencyHz, 1, seed % 3 == 0 ? 1 : 30, 600, 0.3), seed, 600);
    }

    /** Perfect ground doubles the field of free space, and a concave slope may focus it a little more. */
    private static void assertBounded(Landscape land, int seed, double lengthM) {
        Polarisation polarisation = polarisation(seed);
        FieldBlock block =
                land.fields(polarisation, 10, Receivers.polar(Axis.linear(lengthM / 3, lengthM, 20), Axis.of(2, 40)));
        double wavenumberPerM = land.sections().get(0).stack().wavenumberPerM();
        int answered = 0;
        for (int point = 0; point < block.size(); point++) {
            if (!block.isDeclined(point)) {
                double freeSpace = wavenumberPerM * Vacuum.IMPEDANCE_OHM / (4 * Math.PI * block.rangeM(point));
                double ratio = block.magnitude(point, Paths.along(polarisation)) / freeSpace;
                assertTrue(
                        ratio > 0 && ratio < 4, "point " + point + " has " + ratio + " times the field of free space");
                answered++;
            }
        }
        assertTrue(answered > block.size() / 2);
    }
}
