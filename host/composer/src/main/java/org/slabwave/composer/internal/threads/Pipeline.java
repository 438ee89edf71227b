package org.slabwave.composer.internal.threads;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Computes numbered pieces on several threads, at most a window ahead, and delivers them in order on the calling thread. */
public final class Pipeline<T> {
    /** What a pipeline does. Pieces are computed into buffers, each of which is reused once it has been delivered. */
    public interface Work<T> {
        T newBuffer();

        /** Puts the next piece's input in its buffer, on the calling thread. False ends the work before that piece. */
        default boolean supply(T buffer) {
            return true;
        }

        void compute(long piece, T buffer);

        void deliver(T buffer);

        /** No more will be delivered, so computing that is under way should end soon. */
        void abandon();
    }

    private static final class Slot<T> {
        final T buffer;

        @Nullable
        Throwable thrown;

        boolean ready;

        Slot(T buffer) {
            this.buffer = buffer;
        }
    }

    private final ThreadBudget threads;
    private final Work<T> work;
    private final int windowSize;
    private final List<Slot<T>> window = new ArrayList<>();
    private long pieces;
    private long supplied;
    private long claimed;
    private long delivered;
    private int helpersStarting;
    private int computing;
    private boolean stopped;
    private @Nullable Throwable supplyFailure;

    private Pipeline(ThreadBudget threads, long pieces, Work<T> work) {
        this.threads = threads;
        this.work = work;
        this.pieces = pieces;
        windowSize = 2 * threads.size() + 6;
    }

    /** Returns when all is delivered. What a piece throws is thrown in its turn, once no thread is computing. */
    public static <T> void run(ThreadBudget threads, long mostPieces, Work<T> work) {
        if (threads.size() > 1 && mostPieces > 1) {
            new Pipeline<>(threads, mostPieces, work).deliverAll();
            return;
        }
        T buffer = work.newBuffer();
        for (long piece = 0; piece < mostPieces && work.supply(buffer); piece++) {
            work.compute(piece, buffer);
            work.deliver(buffer);
        }
    }

    private void deliverAll() {
        try {
            for (fillWindow(); delivered < supplied; fillWindow()) {
                startHelpers();
                deliver(slotOf(delivered));
            }
            Concurrency.rethrow(supplyFailure);
        } finally {
            stop();
        }
    }

    private void fillWindow() {
        while (supplied < Math.min(pieces, delivered + windowSize)) {
            if (supplyNext()) {
                synchronized (this) {
                    supplied++;
                }
                startHelpers();
            } else {
                pieces = supplied;
            }
        }
    }

    private boolean supplyNext() {
        try {
            if (supplied < windowSize) {
                Slot<T> slot = new Slot<>(work.newBuffer());
                synchronized (this) {
                    window.add(slot);
                }
            }
            return work.supply(slotOf(supplied).buffer);
        } catch (Throwable thrown) {
            supplyFailure = thrown;
            return false;
        }
    }

    private synchronized void startHelpers() {
        int leftToCaller = slotOf(delivered).ready ? 0 : 1;
        while (helpersStarting < supplied - claimed - leftToCaller && threads.tryStart(this::help)) {
            helpersStarting++;
        }
    }

    // A worker with no piece to compute ends rather than waits, so that a pipeline nested in a delivery can have its
    // thread.
    private void help() {
        long piece;
        synchronized (this) {
            helpersStarting--;
            piece = claim();
        }
        for (; piece >= 0; piece = claim()) {
            compute(piece);
        }
    }

    private void deliver(Slot<T> slot) {
        for (long piece = claimUnlessReady(slot); piece >= 0; piece = claimUnlessReady(slot)) {
            compute(piece);
        }
        Concurrency.rethrow(slot.thrown);
        work.deliver(slot.buffer);
        synchronized (this) {
            slot.ready = false;
            delivered++;
        }
    }

    /** The next piece to compute, or −1 if there is none. */
    private synchronized long claim() {
        if (stopped || claimed == supplied) {
            return -1;
        }
        computing++;
        return claimed++;
    }

    /** The next piece to compute, or −1 when the awaited slot is ready. */
    private synchronized long claimUnlessReady(Slot<T> awaited) {
        while (!awaited.ready) {
            if (claimed < supplied) {
                return claim();
            }
            try {
                wait();
            } catch (InterruptedException interrupt) {
                Thread.currentThread().interrupt();
                throw Concurrency.cancellation();
            }
        }
        return -1;
    }

    private void compute(long piece) {
        Slot<T> slot = slotOf(piece);
        try {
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
        if (delivered < supplied) {
            work.abandon();
        }
        Concurrency.await(this, () -> computing == 0, work::abandon);
    }

    private synchronized Slot<T> slotOf(long piece) {
        return window.get((int) (piece % windowSize));
    }
}
