package org.slabwave.composer.internal.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.slabwave.api.solver.FieldBlock;
import org.slabwave.composer.ProblemInfo;
import org.slabwave.composer.Refusal;
import org.slabwave.composer.ResultListener;
import org.slabwave.composer.internal.job.Job;
import org.slabwave.composer.internal.problem.ProblemTask;
import org.slabwave.composer.internal.threads.Pipeline;

/** Streams problems in order, and works on later ones meanwhile, as far as bounded memory allows. */
final class ProblemSequence implements Pipeline.Work<ProblemSequence.Pending> {
    /**
     * One problem.
     *
     * @param task the problem
     * @param listener where its fields go
     * @param afterwards what to do once they have gone, and the problem is in its summary
     */
    record Item(ProblemTask task, ResultListener listener, Runnable afterwards) {}

    /** An item, and what is left to do for it when its turn comes. */
    static final class Pending {
        private final List<Consumer<ResultListener>> steps = new ArrayList<>();
        private @Nullable Item item;
    }

    // Up to this size, a problem's fields are computed ahead and kept.
    private static final int MOST_POINTS_RECORDED = 1024;
    // Up to this size, its solver is prepared ahead. A solution may hold the fields at all its receivers.
    private static final int MOST_POINTS_PREPARED = 250_000;

    private final Job job;
    private final Supplier<Optional<Item>> items;
    private final boolean worksAhead;

    private ProblemSequence(Job job, Supplier<Optional<Item>> items, boolean worksAhead) {
        this.job = job;
        this.items = items;
        this.worksAhead = worksAhead;
    }

    /** Takes items, on the calling thread, until it has this many or there are no more. */
    static void run(Job job, long mostItems, Supplier<Optional<Item>> items) {
        boolean worksAhead = mostItems > 1 && job.threads().size() > 1;
        Pipeline.run(job.threads(), mostItems, new ProblemSequence(job, items, worksAhead));
    }

    @Override
    public Pending newBuffer() {
        return new Pending();
    }

    @Override
    public boolean supply(Pending pending) {
        pending.item = items.get().orElse(null);
        return pending.item != null;
    }

    @Override
    public void compute(long piece, Pending pending) {
        ProblemTask task = Objects.requireNonNull(pending.item).task();
        long points = task.scenario().receivers().count();
        if (!worksAhead || points > MOST_POINTS_PREPARED) {
            pending.steps.add(listener -> ProblemRun.run(task, listener));
        } else if (points > MOST_POINTS_RECORDED) {
            ProblemRun.Prepared prepared = ProblemRun.prepare(task);
            pending.steps.add(listener -> ProblemRun.stream(prepared, listener));
        } else {
            ProblemRun.run(task, new Recorder(pending.steps));
        }
    }

    @Override
    public void deliver(Pending pending) {
        Item item = Objects.requireNonNull(pending.item);
        for (Consumer<ResultListener> step : pending.steps) {
            job.checkCancelled();
            step.accept(item.listener());
        }
        pending.steps.clear();
        pending.item = null;
        item.task().job().summary().add(item.task().report());
        item.afterwards().run();
    }

    @Override
    public void abandon() {
        job.cancel();
    }

    private record Recorder(List<Consumer<ResultListener>> calls) implements ResultListener {
        @Override
        public void started(ProblemInfo problem) {
            calls.add(listener -> listener.started(problem));
        }

        @Override
        public void block(FieldBlock block) {
            FieldBlock copy = block.copy();
            calls.add(listener -> listener.block(copy));
        }

        @Override
        public void refused(Refusal refusal) {
            calls.add(listener -> listener.refused(refusal));
        }
    }
}
