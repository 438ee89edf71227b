package org.slabwave.cli.job;

import java.io.IOException;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.slabwave.api.scenario.Scenario;
import org.slabwave.api.solver.FieldBlock;
import org.slabwave.composer.ProblemInfo;
import org.slabwave.composer.Summary;
import org.slabwave.output.internal.rows.PointWarnings;
import org.slabwave.output.internal.rows.ResultWriter;

/** Tells the user, after each scenario of a run, which of its points fell short. */
public final class WarningWriter implements ResultWriter {
    public static final PointWarnings.Advice ADVICE = new PointWarnings.Advice(
            "To try other solvers, use --solver auto",
            "Loosen --tolerance, or see whether another solver does better with 'slabwave compare'",
            "'slabwave compare' shows whether another solver does better");

    private final ScenarioLoop loop;
    private final Set<String> promisingSolvers;
    private @Nullable Current current;

    private boolean hasValueWithNoGoodDigit;

    private record Current(Scenario scenario, PointWarnings warnings) {}

    public WarningWriter(ScenarioLoop loop, Set<String> promisingSolvers) {
        this.loop = loop;
        this.promisingSolvers = promisingSolvers;
    }

    @Override
    public void begin(Scenario scenario) {
        current = new Current(scenario, new PointWarnings(promisingSolvers, ADVICE));
    }

    @Override
    public void write(ProblemInfo problem, FieldBlock block) {
        Objects.requireNonNull(current).warnings.add(problem, block);
    }

    @Override
    public void end(Summary summary) throws IOException {
        Current ended = Objects.requireNonNull(current);
        loop.tell(ended.scenario, ended.warnings.messages(summary));
        hasValueWithNoGoodDigit |= ended.warnings.hasValueWithNoGoodDigit();
    }

    /** In any scenario so far. */
    public boolean hasValueWithNoGoodDigit() {
        return hasValueWithNoGoodDigit;
    }
}
