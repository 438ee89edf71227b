package org.slabwave.composer.internal.threads;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Computes numbered pieces on several threads, at most a window ahead, and delivers them in order on the calling thread. */
public final class Pipeline<T> {
    /** What a pipeline does. Pieces are computed into buffers, each of which is reused once it has been delivered. */
    public interface Work<T> {
        T newBuffer();

        void compute(long piece, T buffer);

        void deliver(T buffer);

        /** No more will be delivered, so computing that is under way should end soon. */
        void abandon();
    }

    private static final class Slot<T> {
        @Nullable
        T buffer;

        @Nullable
        Throwable thrown;

        boolean ready;
    }

    private final Work<T> work;
    private final long pieces;
    private final List<Slot<T>> window = new ArrayList<>();
    private long claimed;
    private long delivered;
    private int computing;
    private boolean stopped;

    private Pipeline(Work<T> work, long pieces, int threadCount) {
        this.work = work;
        this.pieces = pieces;
        for (long slot = Math.min(pieces, 2L * threadCount + 6); slot > 0; slot--) {
            window.add(new Slot<>());
        }
    }

    /** Returns when all is delivered. What a piece throws is thrown in its turn, once no thread is computing. */
    public static <T> void run(ThreadBudget threads, long pieces, Work<T> work) {
        if (threads.size() > 1 && pieces > 1) {
            new Pipeline<>(work, pieces, threads.size()).deliverAll(threads);
            return;
        }
        T buffer = work.newBuffer();
        for (long piece = 0; piece < pieces; piece++) {
            work.compute(piece, buffer);
            work.deliver(buffer);
        }
    }

    private void deliverAll(ThreadBudget threads) {
        Runnable helper = this::help;
        long helpers = 0;
        try {
            for (long piece = 0; piece < pieces; piece++) {
                while (helpers < pieces - piece - 1 && hasUnclaimed() && threads.tryStart(helper)) {
                    helpers++;
                }
                deliver(slotOf(piece));
            }
        } finally {
            stop();
        }
    }

    private void deliver(Slot<T> slot) {
        for (long piece = claimUnlessReady(slot); piece >= 0; piece = claimUnlessReady(slot)) {
            compute(piece);
        }
        Concurrency.rethrow(slot.thrown);
        work.deliver(Objects.requireNonNull(slot.buffer));
        synchronized (this) {
            slot.ready = false;
            delivered++;
            notifyAll();
        }
    }

    private void help() {
        for (long piece = claimUnlessReady(null); piece >= 0; piece = claimUnlessReady(null)) {
            compute(piece);
        }
    }

    private synchronized boolean hasUnclaimed() {
        return claimed < pieces;
    }

    /** The next piece to compute; or −1 when the awaited slot is ready or, for a helper, nothing is left. */
    private synchronized long claimUnlessReady(@Nullable Slot<T> awaited) {
        while (awaited == null ? !stopped && claimed < pieces : !awaited.ready) {
            if (claimed < Math.min(pieces, delivered + window.size())) {
                computing++;
                return claimed++;
            }
            try {
                wait();
            } catch (InterruptedException interrupt) {
                Thread.currentThread().interrupt();
                if (awaited == null) {
                    break;
                }
                throw Concurrency.cancellation();
            }
        }
        return -1;
    }

    private void compute(long piece) {
        Slot<T> slot = slotOf(piece);
        try {
            if (slot.buffer == null) {
                slot.buffer = work.newBuffer();
            }
            work.compute(piece, slot.buffer);
        } catch (Throwable thrown) {
            slot.thrown = thrown;
        }
        synchronized (this) {
            slot.ready = true;
            computing--;
            notifyAll();
        }
    }

    private synchronized void stop() {
        stopped = true;
        notifyAll();
        if (delivered < pieces) {
            work.abandon();
        }
        Concurrency.await(this, () -> computing == 0, work::abandon);
    }

    private Slot<T> slotOf(long piece) {
        return window.get((int) (piece % window.size()));
    }
}
