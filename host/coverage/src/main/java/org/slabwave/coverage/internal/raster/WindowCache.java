package org.slabwave.coverage.internal.raster;

import java.util.ArrayDeque;
import java.util.Deque;

/** Bounds the memory of a mosaic's pixels by dropping the oldest. The rasters hold them, so a hit takes no lock. */
final class WindowCache {
    private static final int OVERHEAD_BYTES = 200;

    /** A place on the edge between two windows needs both. */
    private static final int FEWEST_WINDOWS = 2;

    private record Entry(long bytes, Runnable drop) {}

    private final long mostBytes;
    private final Deque<Entry> entries = new ArrayDeque<>();
    private long bytes;

    WindowCache(long mostBytes) {
        this.mostBytes = mostBytes;
    }

    synchronized void add(int windowBytes, Runnable drop) {
        entries.addLast(new Entry((long) windowBytes + OVERHEAD_BYTES, drop));
        bytes += entries.getLast().bytes();
        while (bytes > mostBytes && entries.size() > FEWEST_WINDOWS) {
            dropOldest();
        }
    }

    synchronized long bytes() {
        return bytes;
    }

    synchronized void clear() {
        while (!entries.isEmpty()) {
            dropOldest();
        }
    }

    private void dropOldest() {
        Entry oldest = entries.removeFirst();
        bytes -= oldest.bytes();
        oldest.drop().run();
    }
}
