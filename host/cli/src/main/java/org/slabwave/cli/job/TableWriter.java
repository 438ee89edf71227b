package org.slabwave.cli.job;

import java.io.IOException;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.slabwave.api.scenario.Scenario;
import org.slabwave.api.solver.FieldBlock;
import org.slabwave.cli.text.FieldTable;
import org.slabwave.composer.ProblemInfo;
import org.slabwave.composer.Summary;
import org.slabwave.output.internal.rows.ResultWriter;

/** Prints a short table of each scenario. */
public final class TableWriter implements ResultWriter {
    private final ScenarioLoop loop;
    private final Set<String> solversChosenByNameOnly;
    private @Nullable FieldTable table;

    public TableWriter(ScenarioLoop loop, Set<String> solversChosenByNameOnly) {
        this.loop = loop;
        this.solversChosenByNameOnly = solversChosenByNameOnly;
    }

    @Override
    public void begin(Scenario scenario) {
        table = new FieldTable(scenario, solversChosenByNameOnly);
    }

    @Override
    public void write(ProblemInfo problem, FieldBlock block) {
        Objects.requireNonNull(table).add(problem, block);
    }

    @Override
    public void end(Summary summary) throws IOException {
        loop.print(Objects.requireNonNull(table).lines(summary.points()));
    }
}
