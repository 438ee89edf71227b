package org.slabwave.solver.groundwave.spherical;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.slabwave.solver.groundwave.Grounds.bare;
import static org.slabwave.solver.groundwave.Grounds.forest;
import static org.slabwave.solver.groundwave.Grounds.link;
import static org.slabwave.solver.groundwave.Grounds.seaIce;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.slabwave.api.medium.MediumConstants;
import org.slabwave.api.problem.Axis;
import org.slabwave.api.problem.Dipole;
import org.slabwave.api.problem.DipoleType;
import org.slabwave.api.problem.Direction;
import org.slabwave.api.problem.Earth;
import org.slabwave.api.problem.LayerStack;
import org.slabwave.api.problem.PathSection;
import org.slabwave.api.problem.Problem;
import org.slabwave.api.problem.Receivers;
import org.slabwave.api.solver.FieldBlock;
import org.slabwave.api.solver.FieldComponent;
import org.slabwave.solver.exact.ExactSolver;
import org.slabwave.testkit.DirectContext;

class CurvatureCautionTest {
    private final SphericalSolver solver = new SphericalSolver();
    private final ExactSolver exact = new ExactSolver();
    private final DirectContext context = DirectContext.of(exact);

    private Optional<String> caution(Problem.Builder problem) {
        return solver.caution(problem.earth(Earth.FLAT).build(), context);
    }

    static Stream<Problem> links() {
        Axis rangesM = Axis.log(2e3, 500e3, 40);
        return Stream.of(
                link(bare(1e6, 70, 5), 0, 0, rangesM).build(),
                link(forest(10e6), 10, 2, rangesM).build(),
                link(seaIce(3e6, 1), 1, 1, rangesM).build(),
                link(bare(100e6, 15, 0.005), 300, 200, rangesM).build(),
                link(forest(10e6), 10, 2, rangesM)
                        .source(Dipole.of(DipoleType.ELECTRIC, Direction.Y, 10))
                        .build(),
                link(bare(100e6, 15, 0.005), 30, 10, rangesM)
                        .source(Dipole.of(DipoleType.ELECTRIC, Direction.X, 30))
                        .build(),
                link(bare(1e6, 70, 5), 0, 0, rangesM)
                        .source(Dipole.of(DipoleType.MAGNETIC, Direction.Z, 0))
                        .build());
    }

    @ParameterizedTest
    @MethodSource("links")
    void warnsJustWhenTheSphereDiffersFromThePlaneByADecibel(Problem problem) {
        FieldBlock curved = context.run(solver, problem);
        FieldBlock flat =
                context.run(exact, problem.toBuilder().earth(Earth.FLAT).build());
        for (int point = 0; point < flat.size(); point++) {
            FieldComponent strongest =
                    flat.magnitude(point, FieldComponent.EZ) > 0 ? FieldComponent.EZ : FieldComponent.EY;
            double ratio = curved.magnitude(point, strongest) / flat.magnitude(point, strongest);
            double changeDb = Math.abs(20 * Math.log10(ratio));
            Receivers upToHere = Receivers.polar(
                    Axis.of(10, flat.rangeM(point)), problem.receivers().heightsM());
            if (Math.abs(changeDb - 1) > 0.1) {
                assertEquals(
                        changeDb > 1,
                        caution(problem.toBuilder().receivers(upToHere)).isPresent(),
                        changeDb + " dB at " + flat.rangeM(point) + " m");
            }
        }
        assertEquals(Optional.empty(), solver.caution(problem, context));
    }

    @Test
    void aHorizontalWireFeelsCurvatureSoonerBroadsideThanEndOn() {
        // Over the sea at x = 0.4, W is 0.7 dB down for TM waves and, with Q infinite, 1.4 dB down for TE.
        Problem.Builder wire = link(bare(1e6, 70, 5), 10, 10, Axis.of(78e3));
        assertTrue(caution(wire.source(Dipole.of(DipoleType.ELECTRIC, Direction.X, 10)))
                .isEmpty());
        assertTrue(caution(wire.source(Dipole.of(DipoleType.ELECTRIC, Direction.Y, 10)))
                .isPresent());
        assertTrue(caution(wire.source(Dipole.of(DipoleType.MAGNETIC, Direction.Y, 10)))
                .isEmpty());
        LayerStack metal = LayerStack.builder(1e6).on(MediumConstants.PERFECT_CONDUCTOR);
        String warning = caution(wire.stack(metal).source(Dipole.of(DipoleType.MAGNETIC, Direction.Z, 10)))
                .orElseThrow();
        assertTrue(warning.contains("78 km by about") && warning.endsWith("add earth: {refractivity: 315}"), warning);
    }

    @Test
    void anAircraftIsWarnedOfNearItsHorizonOnly() {
        LayerStack land = bare(30e6, 15, 0.005);
        assertTrue(caution(link(land, 10e3, 2, Axis.of(50e3))).isEmpty());
        assertTrue(caution(link(land, 10e3, 2, Axis.of(300e3))).isPresent());
        assertTrue(caution(link(land, 10e3, 2, Axis.of(600e3))).orElseThrow().contains("many decibels"));
    }

    @Test
    void aPathCountsAllItsSections() {
        PathSection sea = PathSection.of(1e3, bare(1e6, 70, 5));
        Problem.Builder problem = link(sea.stack(), 0, 0, Axis.of(78e3));
        assertTrue(caution(problem.path(List.of(sea, PathSection.of(77e3, sea.stack()))))
                .isEmpty());
        assertTrue(caution(problem.path(List.of(sea, PathSection.of(77e3, bare(1e6, 4, 1e-4)))))
                .isPresent());
    }
}
