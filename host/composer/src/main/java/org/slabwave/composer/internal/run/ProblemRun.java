package org.slabwave.composer.internal.run;

import org.jspecify.annotations.Nullable;
import org.slabwave.api.problem.Problem;
import org.slabwave.composer.Refusal;
import org.slabwave.composer.ResultListener;
import org.slabwave.composer.internal.guard.CheckedBlock;
import org.slabwave.composer.internal.guard.PluginFailure;
import org.slabwave.composer.internal.problem.ProblemTask;
import org.slabwave.composer.internal.problem.SolverCall;
import org.slabwave.composer.internal.threads.Pipeline;

/** Streams one problem's fields to a listener, with a row for every receiver whatever happens. */
public final class ProblemRun implements Pipeline.Work<CheckedBlock> {
    /** A problem whose solver has done the work that its receivers share, or which has been refused. */
    record Prepared(ProblemTask task, @Nullable SolverCall call) {}

    private final ProblemTask task;
    private final SolverCall call;
    private final ResultListener listener;
    private final double donePreparing;
    private long delivered;

    private ProblemRun(ProblemTask task, SolverCall call, ResultListener listener) {
        this.task = task;
        this.call = call;
        this.listener = listener;
        donePreparing = task.done();
    }

    public static void run(ProblemTask task, ResultListener listener) {
        stream(prepare(task), listener);
    }

    static Prepared prepare(ProblemTask task) {
        Problem problem = task.pose();
        SolverCall call = problem == null ? null : SolverCall.best(task, problem);
        if (call != null) {
            try {
                call.prepare();
            } catch (PluginFailure failure) {
                task.refuse(failure);
            }
        }
        return new Prepared(task, call);
    }

    static void stream(Prepared prepared, ResultListener listener) {
        ProblemTask task = prepared.task();
        SolverCall call = prepared.call();
        listener.started(task.info(call));
        long delivered = 0;
        if (call != null) {
            delivered = task.report().refusals().isEmpty() ? new ProblemRun(task, call, listener).fillAll() : 0;
            call.finish();
        }
        if (!task.report().refusals().isEmpty()) {
            declineRest(task, delivered, listener);
        }
        task.progress(1);
    }

    /** The number of blocks that were delivered. */
    private long fillAll() {
        try {
            Pipeline.run(
                    task.job().threads(), CheckedBlock.countFor(task.scenario().receivers()), this);
        } catch (PluginFailure failure) {
            task.refuse(failure);
        }
        return delivered;
    }

    private static void declineRest(ProblemTask task, long firstBlock, ResultListener listener) {
        Refusal refusal = task.report().refusals().get(0);
        listener.refused(refusal);
        CheckedBlock checked = new CheckedBlock(task.scenario().receivers());
        for (long number = firstBlock;
                number < CheckedBlock.countFor(task.scenario().receivers());
                number++) {
            task.job().checkCancelled();
            checked.load(number);
            checked.declineAll(refusal.message());
            task.report().count(checked);
            listener.block(checked.fields());
        }
    }

    @Override
    public CheckedBlock newBuffer() {
        return new CheckedBlock(task.scenario().receivers());
    }

    @Override
    public void compute(long piece, CheckedBlock checked) {
        checked.load(piece);
        call.fill(checked);
    }

    @Override
    public void deliver(CheckedBlock checked) {
        task.job().checkCancelled();
        task.report().count(checked);
        call.warnOfMissingComponent(checked.fields());
        delivered++;
        listener.block(checked.fields());
        task.progress(donePreparing
                + (1 - donePreparing)
                        * task.report().points()
                        / task.scenario().receivers().count());
    }

    @Override
    public void abandon() {
        call.abandon();
    }
}
