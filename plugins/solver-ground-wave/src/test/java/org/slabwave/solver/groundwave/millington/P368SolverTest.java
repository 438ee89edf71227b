package org.slabwave.solver.groundwave.millington;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.slabwave.solver.groundwave.Grounds.bare;
import static org.slabwave.solver.groundwave.Grounds.dbForKilowatt;
import static org.slabwave.solver.groundwave.Grounds.forest;
import static org.slabwave.solver.groundwave.Grounds.link;
import static org.slabwave.solver.groundwave.Grounds.relativeDifference;

import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.slabwave.api.Acceptance;
import org.slabwave.api.problem.Axis;
import org.slabwave.api.problem.PathSection;
import org.slabwave.api.problem.Problem;
import org.slabwave.api.solver.FieldBlock;
import org.slabwave.api.solver.FieldComponent;
import org.slabwave.solver.groundwave.GroundWave;
import org.slabwave.solver.groundwave.path.PathSolver;
import org.slabwave.testkit.DirectContext;

class P368SolverTest {
    private final P368Solver solver = new P368Solver();
    private final DirectContext context = DirectContext.of();

    /** To the end of sections written as length in km, permittivity and conductivity, with a slash between them. */
    private static Problem along(double hz, double sourceM, double heightM, String sections) {
        List<PathSection> path = Stream.of(sections.split("/", -1))
                .map(section -> Stream.of(section.split(" ", -1))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .map(numbers -> PathSection.of(1000 * numbers[0], bare(hz, numbers[1], numbers[2])))
                .toList();
        double rangeM = path.stream().mapToDouble(PathSection::lengthM).sum();
        return link(path.get(0).stack(), sourceM, heightM, Axis.of(rangeM))
                .path(path)
                .build();
    }

    // The rule worked in decibels on curves from NTIA's LFMF 1.1, for 1 kW and refractivity 315. The rows take both of
    // its
    // methods, and both in one path.
    @ParameterizedTest
    @CsvSource({
        "18e6, 40, 1.5, 45 7 3e-4/60 70 5, 27.144",
        "28e6, 45, 10, 4 70 5/9 15 1e-3/6 80 3e-3, 58.858",
        "12e6, 5, 50, 10 22 3e-3/70 70 5/25 3 1e-4, 20.275",
        "1e6, 30, 2, 20 15 1e-3/100 70 5/50 22 3e-3, 36.014",
        "6e4, 0, 0, 150 70 5/400 7 3e-4, 42.647",
        "2e7, 50, 50, 3 15 1e-3, 91.050",
        "2e7, 50, 50, 60 15 1e-3, 35.065"
    })
    void matchesTheRuleOnLfmfsCurves(double hz, double sourceM, double heightM, String sections, double expectedDb) {
        assertEquals(
                expectedDb, dbForKilowatt(context.run(solver, along(hz, sourceM, heightM, sections)), 0, hz), 0.02);
    }

    @Test
    void equalsMillingtonForAntennasOnTheGround() {
        Problem problem = along(2e6, 0, 0, "30 15 1e-3/80 70 5/10 30 1e-2");
        FieldBlock actual = context.run(solver, problem);
        FieldBlock expected = context.run(new MillingtonSolver(), problem);
        assertEquals(
                0, relativeDifference(actual.get(0, FieldComponent.EZ), expected.get(0, FieldComponent.EZ)), 1e-12);
        assertEquals("", actual.note(0));
    }

    // A mast gains much over dry land and little over the sea, and the rule gives it the mean of the two.
    @Test
    void aMastOnLandIsFarFromHuffordsEquationAndThePointSaysSo() {
        Problem problem = along(18e6, 40, 1.5, "45 7 3e-4/60 70 5");
        Complex hufford = context.run(new PathSolver(), problem).get(0, FieldComponent.EZ);
        FieldBlock regulators = context.run(solver, problem);
        FieldBlock local = context.run(new MillingtonSolver(), problem);
        double difference = relativeDifference(hufford, regulators.get(0, FieldComponent.EZ));
        assertTrue(difference > 3 * relativeDifference(hufford, local.get(0, FieldComponent.EZ)));
        assertTrue(difference < regulators.error(0), difference + " against " + regulators.error(0));
        assertTrue(regulators.note(0).contains("millington is usually nearer the truth"), regulators.note(0));
        // The field of 1 kW over flat, perfect ground is 300 V over the range.
        double attenuation = regulators.get(0, FieldComponent.EZ).abs()
                / GroundWave.referenceField(problem, regulators.rangeM(0)).abs();
        assertEquals(27.15, 20 * Math.log10(300e6 * attenuation / regulators.rangeM(0)), 0.06);
    }

    @Test
    void isChosenByNameAndDeclinesWhatTheCurvesDoNotCover() {
        assertTrue(solver.isChosenByNameOnly());
        assertDeclined("up to 50 m", along(1e6, 51, 0, "50 15 1e-3"));
        assertDeclined("up to 50 m", along(1e6, 0, -1, "50 15 1e-3"));
        assertDeclined("10 kHz to 30 MHz", along(31e6, 0, 0, "50 15 1e-3"));
        assertDeclined("bare ground", link(forest(1e6), 0, 0, Axis.of(50e3)).build());
    }

    private void assertDeclined(String reason, Problem problem) {
        Acceptance answer = solver.accepts(problem, context);
        assertTrue(answer.reason().contains(reason), answer::toString);
    }
}
