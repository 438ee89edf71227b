package org.slabwave.solver.groundwave.path;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.slabwave.solver.groundwave.Grounds.bare;
import static org.slabwave.solver.groundwave.Grounds.relativeDifference;

import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.slabwave.api.problem.Axis;
import org.slabwave.api.problem.Dipole;
import org.slabwave.api.problem.LayerStack;
import org.slabwave.api.problem.Problem;
import org.slabwave.api.problem.Receivers;
import org.slabwave.api.problem.Terrain;
import org.slabwave.api.solver.FieldBlock;
import org.slabwave.api.solver.FieldComponent;
import org.slabwave.testkit.DirectContext;

/**
 * The error behind banks and cliffs. Expected values are Ez in mV/m of a unit dipole, 2 m above the ground. They come from
 * Maxwell's equations on spectral elements of order 9, with the profile turned about the source and waves in both directions.
 */
class SteepTerrainTest {
    /** Points are written as distance and elevation, with a slash between them. */
    private static Terrain terrain(String points) {
        List<String[]> pairs = Stream.of(points.split("/", -1))
                .map(pair -> pair.split(" ", -1))
                .toList();
        return Terrain.of(
                pairs.stream().mapToDouble(pair -> Double.parseDouble(pair[0])).toArray(),
                pairs.stream().mapToDouble(pair -> Double.parseDouble(pair[1])).toArray());
    }

    private static Problem over(LayerStack ground, Terrain terrain, double sourceM, double... rangesM) {
        return Problem.builder(ground, Dipole.verticalElectric(sourceM), Receivers.polar(Axis.of(rangesM), Axis.of(2)))
                .terrain(terrain)
                .build();
    }

    private static double trueError(FieldBlock block, double reMvPerM, double imMvPerM) {
        return relativeDifference(new Complex(reMvPerM, imMvPerM).divide(1000), block.get(0, FieldComponent.EZ));
    }

    @ParameterizedTest
    @CsvSource({
        "8.7e6, 15, 1e-2, 0 33/934 33/955 0/3000 0, 30, 2755, -0.20779, -0.14992",
        "5.3e6, 7, 3e-4, 0 18/440 18/446 0/3000 0, 10, 2246, 0.077459, -0.079836",
        "7.7e6, 15, 1e-3, 0 0/768 0/776 16/3000 16, 30, 2576, -0.19828, 0.036499",
        "9.1e6, 15, 1e-3, 0 0/319 0/335 27/480 27/496 0/3000 0, 2, 2296, 0.040294, -0.15690",
        "2.5e6, 22, 3e-3, 0 48/1000 48/1034 0/1070 0/1104 48/3000 48, 30, 2904, -0.076347, 0.19777"
    })
    void farBehindAShortBankOnLandTheValueIsUsableAndSaysSo(
            double hz,
            double permittivity,
            double siemensPerM,
            String points,
            double sourceM,
            double rangeM,
            double re,
            double im) {
        FieldBlock block = Paths.solve(over(bare(hz, permittivity, siemensPerM), terrain(points), sourceM, rangeM));
        double actual = trueError(block, re, im);
        assertTrue(actual < block.error(0) && block.error(0) < 0.2, actual + " against " + block.error(0));
        assertEquals("", block.note(0));
    }

    // A good conductor carries the wave along the face, and sends much of it back. The field is then 1 to 4 dB off.
    @ParameterizedTest
    @CsvSource({
        "2.4e6, 0 0/225 0/267 95/3000 95, 10, 2067, 1.1510, -0.10438",
        "5.9e5, 0 0/201 0/257 119/3000 119, 30, 2057, -0.34410, -0.29834",
        "2.3e6, 0 0/293 0/307 36/327 36/341 0/3000 0, 2, 2141, -0.33054, 1.0596",
        "9.1e6, 0 0/353 0/628 201/3000 201, 30, 2428, -0.25650, 0.45145"
    })
    void behindAConductingCliffTheErrorStaysAsLargeAsTheTrueOne(
            double hz, String points, double sourceM, double rangeM, double re, double im) {
        FieldBlock block = Paths.solve(over(bare(hz, 70, 5), terrain(points), sourceM, rangeM));
        double actual = trueError(block, re, im);
        assertTrue(actual < block.error(0) && block.error(0) < 3 * actual, actual + " against " + block.error(0));
        assertEquals("rough: the terrain is steep", block.note(0));
    }

    @Test
    void theErrorIsLargeAtTheFootOfABankAndFallsWithDistance() {
        FieldBlock block = Paths.solve(
                over(bare(8.7e6, 15, 0.01), terrain("0 33/934 33/955 0/3000 0"), 30, 985, 1200, 1800, 3000));
        assertTrue(trueError(block, -0.62531, -0.45057) < block.error(0));
        assertTrue(block.note(0).startsWith("rough"), block.note(0));
        for (int point = 1; point < block.size(); point++) {
            assertTrue(block.error(point) < block.error(point - 1));
        }
    }

    @Test
    void theErrorBehindAHillDoesNotDependOnHowFinelyItIsSampled() {
        double[] errors = Stream.of(60, 240)
                .map(steps -> Paths.sampled(3000, steps, s -> 120 * Math.exp(-Math.pow((s - 1000) / 200, 2))))
                .mapToDouble(hill ->
                        Paths.solve(over(bare(2e6, 40, 0.03), hill, 2, 3000)).error(0))
                .toArray();
        assertEquals(1, errors[1] / errors[0], 0.05);
    }

    @Test
    void bothWarningsOfSlopesSayWhere() {
        DirectContext context = DirectContext.of();
        context.run(new PathSolver(), over(bare(9e6, 15, 0.01), terrain("0 40/1200 40/1220 0/3000 0"), 2, 3000));
        List<String> warnings = context.warnings();
        assertEquals(2, warnings.size(), warnings::toString);
        assertTrue(warnings.stream().allMatch(text -> text.contains("from 1.2 km to 1.22 km")), warnings::toString);
    }
}
