package org.slabwave.solver.exact.integral;

import java.util.ArrayList;
import java.util.List;

/** A pool of the buffers for integration, which are too large to make for each point. Thread-safe. */
public final class EvaluatorPool {
    /** A thread that gets back the buffers that it last used finds them still in its core's cache. */
    private record Idle(PanelEvaluator evaluator, int lastThread) {}

    private final List<Idle> idle = new ArrayList<>();

    PanelEvaluator borrow() {
        int thread = System.identityHashCode(Thread.currentThread());
        synchronized (idle) {
            for (int n = idle.size() - 1; n >= 0; n--) {
                if (idle.get(n).lastThread() == thread || n == 0) {
                    return idle.remove(n).evaluator();
                }
            }
        }
        return new PanelEvaluator();
    }

    void giveBack(PanelEvaluator evaluator) {
        Idle entry = new Idle(evaluator, System.identityHashCode(Thread.currentThread()));
        synchronized (idle) {
            idle.add(entry);
        }
    }
}
