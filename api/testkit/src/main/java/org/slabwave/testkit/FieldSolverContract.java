package org.slabwave.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.osgi.annotation.versioning.ConsumerType;
import org.slabwave.api.Acceptance;
import org.slabwave.api.Service;
import org.slabwave.api.problem.Receivers;
import org.slabwave.api.solver.FieldBlock;
import org.slabwave.api.solver.FieldComponent;
import org.slabwave.api.solver.FieldSolver;
import org.slabwave.api.solver.Solution;

/**
 * What every {@link FieldSolver} must pass. It is offered wires and loops in free space, in a lossy medium and over a
 * perfect conductor, and Norton's ground wave over soil. The long paths come also on a sphere, in sections and on terrain
 * that change nothing, for solvers that need such a feature.
 */
@ConsumerType
public abstract class FieldSolverContract {
    /** An answer with a larger error than this shows nothing. */
    private static final double USEFUL_ERROR = 0.3;

    /** For subclasses. */
    protected FieldSolverContract() {}

    /** The solver under test. */
    protected abstract FieldSolver solver();

    /** The regions and other solvers that its context offers, besides a region for any passive stack. */
    protected List<Service> otherServices() {
        return List.of();
    }

    /** More problems with known answers. The solver must accept each. */
    protected List<KnownField> moreCases() {
        return List.of();
    }

    /** The processor time that the solver may take between checks for cancellation. It allows for a cold JVM. */
    protected Duration longestUncheckedWork() {
        return Duration.ofSeconds(2);
    }

    /** It has a valid name and a description. */
    @Test
    public final void isDescribed() {
        Checks.isDescribed(solver());
    }

    /** Each point is declined, or is as near the truth as its error says, and within any tolerance that is promised. */
    @Test
    public final void matchesClosedFormsWithinItsEstimate() {
        FieldSolver solver = solver();
        int useful = 0;
        for (KnownField known : accepted(solver)) {
            FieldBlock block = context().run(solver, known.problem());
            for (int point = 0; point < block.size(); point++) {
                if (block.isDeclined(point)) {
                    continue;
                }
                String where =
                        known + ", at range " + block.rangeM(point) + " m and height " + block.heightM(point) + " m";
                isComplete(block, point, where);
                double claimed = block.error(point);
                double actual = known.errorOf(block, point);
                assertFalse(
                        actual > claimed + known.uncertainty(point),
                        () -> where + ": off by " + actual + " but claims " + claimed);
                assertFalse(
                        solver.promisesTolerance() && claimed > known.problem().tolerance(),
                        () -> where + ": promises the tolerance, but claims only " + claimed);
                useful += actual >= 0 && claimed <= USEFUL_ERROR ? 1 : 0;
            }
        }
        assertTrue(useful > 0, () -> solver.name() + " answers no point to within 30%: override moreCases()");
    }

    private static void isComplete(FieldBlock block, int point, String where) {
        double[] magnitudes = Stream.of(FieldComponent.values())
                .filter(component -> block.has(point, component))
                .mapToDouble(component -> block.magnitude(point, component))
                .toArray();
        assertTrue(magnitudes.length > 0, () -> where + ": neither answered nor declined");
        assertTrue(DoubleStream.of(magnitudes).allMatch(Double::isFinite), () -> where + ": the field is not finite");
        assertTrue(block.error(point) >= 0, () -> where + ": no error estimate");
    }

    /** It declines curvature, a change of ground and a hill, or else they change its answer. */
    @Test
    public final void neverIgnoresAFeature() {
        FieldSolver solver = solver();
        for (KnownField ignored : ClosedForms.ifIgnored()) {
            if (solver.accepts(ignored.problem(), context()).isAccepted()) {
                FieldBlock block = context().run(solver, ignored.problem());
                assertFalse(ignored.errorOf(block, 0) < 0.01, () -> solver.name() + " ignores " + ignored);
            }
        }
    }

    /** A point's field is the same alone as in a block, in any order and on any thread. */
    @Test
    public final void fillsBlocksIndependently() {
        FieldSolver solver = solver();
        for (KnownField known : firstAndLast(accepted(solver))) {
            Receivers receivers = known.problem().receivers();
            FieldBlock together = context().run(solver, known.problem());
            Solution solution = solver.solve(known.problem(), context());
            IntFunction<Object> alone = point -> {
                FieldBlock block = new FieldBlock(1);
                block.load(receivers, point, 1);
                solution.fill(block);
                return row(block, 0);
            };
            for (int point = together.size() - 1; point >= 0; point--) {
                assertEquals(row(together, point), alone.apply(point), known + ": a point depends on its block");
            }
            Checks.agreesAcrossThreads(together.size(), 2, alone, "the field of " + known);
        }
    }

    private static List<Object> row(FieldBlock block, int point) {
        List<Object> row = new ArrayList<>(List.of(block.error(point), block.note(point)));
        Stream.of(FieldComponent.values()).forEach(component -> row.add(block.get(point, component)));
        return row;
    }

    /** It checks for cancellation during any long work, and does not swallow the exception. */
    @Test
    public final void honoursCancellation() {
        FieldSolver solver = solver();
        for (KnownField known : firstAndLast(accepted(solver))) {
            CancellationWatch whole = new CancellationWatch();
            whole.run(solver, known.problem(), context(), 0);
            assertTrue(
                    whole.longestUnchecked().compareTo(longestUncheckedWork()) <= 0,
                    () -> known + ": works for " + whole.longestUnchecked().toMillis()
                            + " ms without checkCancelled()");
            if (whole.checks() > 0) {
                for (long cancelAt : new long[] {1, (whole.checks() + 1) / 2}) {
                    assertThrows(
                            CancellationException.class,
                            () -> new CancellationWatch().run(solver, known.problem(), context(), cancelAt),
                            () -> known + ": the cancellation was swallowed");
                }
            }
        }
    }

    private List<KnownField> accepted(FieldSolver solver) {
        List<KnownField> cases = new ArrayList<>(ClosedForms.all());
        cases.removeIf(known -> !solver.accepts(known.problem(), context()).isAccepted());
        for (KnownField known : moreCases()) {
            Acceptance answer = solver.accepts(known.problem(), context());
            assertTrue(answer.isAccepted(), () -> known + " is " + answer);
            cases.add(known);
        }
        assertFalse(cases.isEmpty(), () -> solver.name() + " accepts no problem offered: override moreCases()");
        return cases;
    }

    private static List<KnownField> firstAndLast(List<KnownField> cases) {
        return Stream.of(cases.get(0), cases.get(cases.size() - 1)).distinct().toList();
    }

    private DirectContext context() {
        return DirectContext.of(otherServices().toArray(Service[]::new));
    }
}
