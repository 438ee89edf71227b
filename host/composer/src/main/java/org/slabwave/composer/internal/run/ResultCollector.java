package org.slabwave.composer.internal.run;

import java.util.ArrayList;
import java.util.List;
import org.slabwave.api.NumberText;
import org.slabwave.api.scenario.Scenario;
import org.slabwave.api.solver.FieldBlock;
import org.slabwave.api.solver.FieldComponent;
import org.slabwave.composer.Composer;
import org.slabwave.composer.ProblemInfo;
import org.slabwave.composer.Result;
import org.slabwave.composer.ResultListener;
import org.slabwave.composer.Summary;
import org.slabwave.composer.internal.problem.ProblemTask;

/** Gathers one scenario's blocks into a {@link Result}. */
class ResultCollector implements ResultListener {
    private record Kept(List<ProblemInfo> problems, List<FieldBlock> blocks, Summary summary) implements Result {
        @Override
        public FieldBlock fields(int problem) {
            return blocks.get(problem);
        }
    }

    private static final FieldComponent[] COMPONENTS = FieldComponent.values();

    private final List<ProblemInfo> problems = new ArrayList<>();
    private final List<FieldBlock> blocks = new ArrayList<>();

    ResultCollector(Scenario scenario) {
        if ((double) ProblemTask.countIn(scenario)
                        * ProblemTask.withReceivers(scenario).receivers().count()
                > Composer.MAX_POINTS_IN_MEMORY) {
            throw new IllegalArgumentException("more than " + NumberText.count(Composer.MAX_POINTS_IN_MEMORY)
                    + " points are too many to keep in memory: stream them with Composer.run");
        }
    }

    Result result(Summary summary) {
        return new Kept(List.copyOf(problems), blocks, summary);
    }

    FieldBlock firstFields() {
        return blocks.get(0);
    }

    @Override
    public void started(ProblemInfo problem) {
        problems.add(problem);
        blocks.add(FieldBlock.of(problem.scenario().receivers()));
    }

    @Override
    public void block(FieldBlock block) {
        FieldBlock whole = blocks.get(blocks.size() - 1);
        for (int point = 0; point < block.size(); point++) {
            copy(block, point, whole, (int) block.firstIndex() + point);
        }
    }

    private static void copy(FieldBlock from, int point, FieldBlock to, int index) {
        if (from.isDeclined(point)) {
            to.decline(index, from.note(point));
            return;
        }
        for (FieldComponent component : COMPONENTS) {
            if (from.has(point, component)) {
                to.set(index, component, from.re(point, component), from.im(point, component));
            }
        }
        to.setError(index, from.error(point));
        to.addNote(index, from.note(point));
    }
}
