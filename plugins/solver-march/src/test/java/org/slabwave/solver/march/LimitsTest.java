package org.slabwave.solver.march;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.slabwave.api.problem.Axis;
import org.slabwave.api.problem.Dipole;
import org.slabwave.api.problem.Earth;
import org.slabwave.api.problem.LayerStack;
import org.slabwave.api.problem.Problem;
import org.slabwave.api.problem.Receivers;
import org.slabwave.api.problem.Terrain;
import org.slabwave.api.solver.FieldBlock;
import org.slabwave.solver.march.propagation.Launch;
import org.slabwave.testkit.DirectContext;

/** What the march declines, and what it says of the answers that it doubts. */
class LimitsTest {
    private static void assertDeclines(LayerStack stack, double sourceM, Receivers receivers, String words) {
        Problem problem = Problem.builder(stack, Dipole.verticalElectric(sourceM), receivers)
                .build();
        String reason = new MarchSolver().accepts(problem, DirectContext.of()).reason();
        assertTrue(reason.contains(words), reason);
    }

    @Test
    void declinesProblemsBeyondTheMethod() {
        Receivers point = Receivers.point(1000, 0, 2);
        assertDeclines(Paths.soil(500e3), 2, point, "1 MHz");
        assertDeclines(Paths.soil(10e9), 2, point, "6 GHz");
        assertDeclines(Paths.soil(10e6), -1, point, "above the ground");
        assertDeclines(LayerStack.builder(10e6).on(Paths.medium(1.1, 0, 10e6)), 2, point, "too like air");
        assertDeclines(LayerStack.builder(10e6).on(Paths.medium(15, -1e-3, 10e6)), 2, point, "no gain");
        Axis many = Axis.linear(1, 1000, 3000);
        assertDeclines(Paths.soil(10e6), 2, Receivers.cartesian(many, many, Axis.of(2)), "range and azimuth");
    }

    @Test
    void declinesTheFootOfACliffAndAnswersFurtherOut() {
        Terrain cliff = Terrain.of(new double[] {0, 1000, 1010, 5000}, new double[] {200, 200, 0, 0});
        FieldBlock block = Paths.fields(Problem.builder(
                        Paths.soil(30e6), Dipole.verticalElectric(10), Receivers.polar(Axis.of(1040, 4000), Axis.of(2)))
                .terrain(cliff));
        assertTrue(block.isDeclined(0) && block.note(0).contains("steep"), block.note(0));
        assertTrue(block.error(1) < 0.3);
    }

    @Test
    void doubtsAReceiverInIceThatGuidesAWave() {
        LayerStack ice = LayerStack.builder(30e6)
                .cover(30, Paths.medium(3.2, 1e-6, 30e6))
                .on(Paths.medium(80, 5, 30e6));
        FieldBlock block =
                Paths.fields(Problem.builder(ice, Dipole.verticalElectric(15), Receivers.point(1000, 0, 10)));
        assertTrue(block.error(0) > 1);
    }

    /** The basic loss at 100 MHz and 300 km is 190.1 − 29.23 + 49.54 + 17.19 − 47.25 dB, for an angle of 30 mrad. */
    @Test
    void saysWhereTroposcatterIsTheStronger() {
        DirectContext context = DirectContext.of();
        Problem problem = Problem.builder(
                        Paths.soil(100e6),
                        Dipole.verticalElectric(30),
                        Receivers.polar(Axis.of(50e3, 300e3), Axis.of(10)))
                .earth(Earth.ofRefractivity(315))
                .build();
        FieldBlock block = context.run(new MarchSolver(), problem);
        assertFalse(block.note(0).contains("troposcatter"));
        assertTrue(block.note(1).contains("troposcatter"));
        assertEquals(
                1,
                context.warnings().stream()
                        .filter(text -> text.contains("troposcatter"))
                        .count());
        double isotropicAPerM = Math.pow(problem.stack().wavenumberPerM(), 2) / (2 * Math.PI);
        assertEquals(
                180.35,
                Paths.decibels(isotropicAPerM
                        / new Troposcatter(problem, Launch.of(problem.source(), problem.stack()))
                                .fieldAPerM(300e3, 0.03)),
                0.01);
    }
}
