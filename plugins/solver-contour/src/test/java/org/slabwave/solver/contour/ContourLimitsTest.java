package org.slabwave.solver.contour;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.Proxy;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.slabwave.api.problem.Axis;
import org.slabwave.api.problem.Dipole;
import org.slabwave.api.problem.PathSection;
import org.slabwave.api.problem.Problem;
import org.slabwave.api.problem.Receivers;
import org.slabwave.api.region.Polarisation;
import org.slabwave.api.region.Spectrum;
import org.slabwave.api.solver.FieldBlock;
import org.slabwave.api.solver.Solution;
import org.slabwave.numerics.poles.PoleStrips;
import org.slabwave.numerics.poles.Sheet;
import org.slabwave.numerics.spectrum.LayeredSpectra;
import org.slabwave.testkit.DirectContext;

class ContourLimitsTest {
    private static final Dipole SOURCE = Dipole.verticalElectric(10);

    @Test
    void declinesProblemsThatItDoesNotHandle() {
        Problem onAxis = Cases.problem(Cases.FOREST, SOURCE, 0, 2);
        assertEquals(
                "needs a range above zero",
                Cases.SOLVER.accepts(onAxis, DirectContext.of()).reason());
        Problem path = Cases.problem(Cases.FOREST, SOURCE, 50, 2).toBuilder()
                .path(List.of(PathSection.of(100, Cases.FOREST)))
                .build();
        assertFalse(Cases.SOLVER.accepts(path, DirectContext.of()).isAccepted());
    }

    @Test
    void declinesOnlyThePointsThatItCannotReach() {
        Receivers receivers = Receivers.listed(
                new double[] {0, 0.001, 100, 100, 100}, new double[5], new double[] {2, 2, 2, 3000, 300});
        FieldBlock block =
                Cases.run(Problem.builder(Cases.FOREST, SOURCE, receivers).build());
        assertTrue(block.note(0).contains("range above zero"), block.note(0));
        assertTrue(block.note(1).contains("poles"), block.note(1));
        assertTrue(block.error(2) < 1e-8);
        assertTrue(block.note(3).contains("too high"), block.note(3));
        assertTrue(block.note(4).contains("cancel"), block.note(4));
    }

    @Test
    void declinesAFieldThatUnderflows() {
        FieldBlock block = Cases.run(Cases.problem(Cases.iceOnSea(1), SOURCE, 1e5, -100));
        assertTrue(block.note(0).contains("too weak"), block.note(0));
    }

    @Test
    void keepsAValueThatMissesOnlyAStrictTolerance() {
        FieldBlock block = Cases.run(Cases.problem(Cases.FOREST, SOURCE, 1e5, 2).toBuilder()
                .tolerance(1e-12)
                .build());
        assertTrue(block.error(0) > 1e-12 && block.error(0) < 1e-9);
    }

    @Test
    void stopsWhenCancelled() {
        DirectContext context = DirectContext.of();
        Problem problem = Cases.problem(Cases.FOREST, SOURCE, 50, 2);
        Solution solution = Cases.SOLVER.solve(problem, context);
        context.cancel();
        assertThrows(CancellationException.class, () -> solution.fill(FieldBlock.of(problem.receivers())));
        assertThrows(CancellationException.class, solution::diagnostics);
    }

    @Test
    void searchesForPolesOnceInASweep() {
        assertEquals(poleFunctionCalls(2), poleFunctionCalls(50));
    }

    private static int poleFunctionCalls(int ranges) {
        AtomicInteger calls = new AtomicInteger();
        Spectrum real = LayeredSpectra.ofStack(Cases.FOREST, SOURCE.heightM());
        Object counting = Proxy.newProxyInstance(
                Spectrum.class.getClassLoader(), new Class<?>[] {Spectrum.class}, (proxy, method, arguments) -> {
                    calls.addAndGet(method.getName().equals("poleFunction") ? 1 : 0);
                    return method.invoke(real, arguments);
                });
        Sheet sheet = Sheet.of((Spectrum) counting, Polarisation.TM);
        List<PoleStrips> maps = List.of(new PoleStrips(sheet, 0.01, () -> {}));
        Problem problem = Problem.builder(Cases.FOREST, SOURCE, Receivers.polar(Axis.log(20, 2000, ranges), Axis.of(2)))
                .build();
        FieldBlock block = FieldBlock.of(problem.receivers());
        for (int point = 0; point < ranges; point++) {
            assertTrue(new HeightSolver(problem, sheet.spectrum(), maps, 2)
                    .answer(block, point)
                    .isPresent());
        }
        assertTrue(calls.get() > 0);
        return calls.get();
    }
}
