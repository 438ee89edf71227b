package org.slabwave.solver.groundwave.millington;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.slabwave.solver.groundwave.Grounds.bare;
import static org.slabwave.solver.groundwave.Grounds.dbForKilowatt;
import static org.slabwave.solver.groundwave.Grounds.forest;
import static org.slabwave.solver.groundwave.Grounds.link;
import static org.slabwave.solver.groundwave.Grounds.relativeDifference;

import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.slabwave.api.problem.Axis;
import org.slabwave.api.problem.Dipole;
import org.slabwave.api.problem.DipoleType;
import org.slabwave.api.problem.Direction;
import org.slabwave.api.problem.Earth;
import org.slabwave.api.problem.LayerStack;
import org.slabwave.api.problem.PathSection;
import org.slabwave.api.problem.Problem;
import org.slabwave.api.problem.Terrain;
import org.slabwave.api.solver.FieldBlock;
import org.slabwave.api.solver.FieldComponent;
import org.slabwave.solver.exact.ExactSolver;
import org.slabwave.solver.groundwave.path.PathSolver;
import org.slabwave.solver.groundwave.spherical.SphericalSolver;
import org.slabwave.testkit.DirectContext;

class MillingtonSolverTest {
    private static final List<PathSection> LAND_SEA_LAND = List.of(
            PathSection.of(50e3, bare(1e6, 15, 0.001)),
            PathSection.of(100e3, bare(1e6, 70, 5)),
            PathSection.of(50e3, bare(1e6, 22, 0.003)));

    private final MillingtonSolver solver = new MillingtonSolver();
    private final DirectContext context = DirectContext.of(new ExactSolver());

    private static Problem.Builder over(List<PathSection> path, double sourceM, double heightM, double... rangesM) {
        return link(path.get(0).stack(), sourceM, heightM, Axis.of(rangesM)).path(path);
    }

    // The rule worked in decibels on curves from NTIA's LFMF 1.1, for 1 kW.
    @Test
    void matchesTheRuleOnLfmfsCurves() {
        assertEquals(
                29.377,
                dbForKilowatt(
                        context.run(solver, over(LAND_SEA_LAND, 0, 0, 200e3).build()), 0, 1e6),
                0.007);
        List<PathSection> coast =
                List.of(PathSection.of(40e3, bare(5e6, 70, 5)), PathSection.of(30e3, bare(5e6, 7, 3e-4)));
        assertEquals(
                42.237,
                dbForKilowatt(context.run(solver, over(coast, 0, 0, 70e3).build()), 0, 5e6),
                0.007);
    }

    @Test
    void theFieldIsContinuousAtTheCoastAndRecoversOverTheSea() {
        Problem problem = over(LAND_SEA_LAND, 0, 0, 50e3, 50e3 + 1e-3, 70e3)
                .earth(Earth.FLAT)
                .build();
        FieldBlock block = context.run(solver, problem);
        assertEquals(dbForKilowatt(block, 0, 1e6), dbForKilowatt(block, 1, 1e6), 0.01);
        assertTrue(dbForKilowatt(block, 2, 1e6) > dbForKilowatt(block, 0, 1e6) + 3);
        assertTrue(block.error(2) > 10 * block.error(0));
    }

    @Test
    void itsErrorCoversItsDifferenceFromHuffordsEquation() {
        Problem problem = over(LAND_SEA_LAND, 0, 0, 55e3, 100e3, 160e3, 200e3)
                .tolerance(1e-2)
                .build();
        FieldBlock rule = context.run(solver, problem);
        FieldBlock hufford =
                DirectContext.of(new ExactSolver(), new SphericalSolver()).run(new PathSolver(), problem);
        for (int point = 0; point < rule.size(); point++) {
            double actual =
                    relativeDifference(rule.get(point, FieldComponent.EZ), hufford.get(point, FieldComponent.EZ));
            assertTrue(actual < rule.error(point) && rule.error(point) < 0.7, actual + " against " + rule.error(point));
        }
    }

    @Test
    void isReciprocalWithAntennasInAndAboveCover() {
        PathSection wood = PathSection.of(20e3, forest(3e6));
        PathSection sea = PathSection.of(30e3, bare(3e6, 70, 5));
        PathSection land = PathSection.of(10e3, bare(3e6, 15, 0.005));
        for (double heightM : new double[] {5, 60}) {
            FieldBlock out = context.run(
                    solver, over(List.of(wood, sea, land), heightM, 30, 60e3).build());
            FieldBlock back = context.run(
                    solver, over(List.of(land, sea, wood), 30, heightM, 60e3).build());
            assertEquals(0, relativeDifference(out.get(0, FieldComponent.EZ), back.get(0, FieldComponent.EZ)), 1e-9);
        }
    }

    @Test
    void sectionsThatBarelyDifferGiveTheSmoothEarth() {
        List<PathSection> path = List.of(PathSection.of(70e3, forest(3e6)), PathSection.of(130e3, forest(3e6)));
        Complex smooth = context.run(
                        new SphericalSolver(),
                        link(forest(3e6), 50, 90, Axis.of(200e3)).build())
                .get(0, FieldComponent.EZ);
        FieldBlock uniform = context.run(solver, over(path, 50, 90, 200e3).build());
        assertEquals(0, relativeDifference(uniform.get(0, FieldComponent.EZ), smooth), 1e-12);

        LayerStack alike = LayerStack.builder(3e6)
                .cover(20 + 1e-6, forest(3e6).medium(1))
                .on(forest(3e6).below());
        FieldBlock mixed = context.run(
                solver,
                over(List.of(path.get(0), PathSection.of(130e3, alike)), 50, 90, 200e3)
                        .build());
        assertEquals(0, relativeDifference(mixed.get(0, FieldComponent.EZ), smooth), 1e-6);
    }

    @Test
    void isChosenByNameAndDeclinesTerrainAndOtherDipoles() {
        assertTrue(solver.isChosenByNameOnly());
        Terrain hill = Terrain.of(new double[] {0, 1e3, 2e3}, new double[] {0, 50, 0});
        assertEquals(
                "does not handle terrain",
                solver.accepts(over(LAND_SEA_LAND, 0, 0, 2e3).terrain(hill).build(), context)
                        .reason());
        Dipole wire = Dipole.of(DipoleType.ELECTRIC, Direction.X, 10);
        assertFalse(solver.accepts(over(LAND_SEA_LAND, 0, 0, 2e3).source(wire).build(), context)
                .isAccepted());
        assertTrue(context.run(solver, over(LAND_SEA_LAND, 0, 5, 0).build()).isDeclined(0));
    }
}
