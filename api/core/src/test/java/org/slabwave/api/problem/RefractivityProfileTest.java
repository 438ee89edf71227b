package org.slabwave.api.problem;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.api.Test;
import org.slabwave.api.medium.MediumConstants;

class RefractivityProfileTest {
    private static final RefractivityProfile DUCT =
            RefractivityProfile.ofModifiedRefractivity(new double[] {0, 100}, new double[] {340, 320});

    @Test
    void isStraightBetweenItsPointsAndStandardOutside() {
        assertEquals(335, DUCT.modifiedRefractivityAt(25), 1e-12);
        assertEquals(320, DUCT.modifiedRefractivityAt(100), 1e-12);
        assertEquals(320 + 118, DUCT.modifiedRefractivityAt(1100), 1e-12);
        assertEquals(340 - 11.8, DUCT.modifiedRefractivityAt(-100), 1e-12);
    }

    @Test
    void curvatureAdds157UnitsAKilometre() {
        RefractivityProfile uniform =
                RefractivityProfile.ofRefractivity(new double[] {0, 1000}, new double[] {300, 300});
        assertEquals(457, uniform.modifiedRefractivityAt(1000), 0.05);
    }

    @Test
    void refusesAltitudesOutOfOrder() {
        assertThrows(
                IllegalArgumentException.class,
                () -> RefractivityProfile.ofRefractivity(new double[] {10, 10}, new double[] {300, 290}));
    }

    @Test
    void aSolverThatKnowsOnlyCurvatureDeclinesIt() {
        Problem problem = Problem.builder(
                        LayerStack.builder(1e9).on(MediumConstants.PERFECT_CONDUCTOR),
                        Dipole.verticalElectric(10),
                        Receivers.point(1000, 0, 10))
                .earth(Earth.of(DUCT))
                .build();
        assertEquals(
                "does not handle a refractivity profile",
                problem.acceptIfLimitedTo(Feature.CURVED_EARTH).reason());
    }
}
