package org.slabwave.output.internal.csv;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import org.slabwave.output.internal.rows.BatchWriter;
import org.slabwave.output.internal.rows.ResultColumn;
import org.slabwave.output.internal.rows.Rows;

/** Writes CSV. Formatting digits costs more than computing them, so it is shared among the run's threads. */
public final class CsvWriter extends BatchWriter {
    private static final ResultColumn[] COLUMNS = ResultColumn.values();
    private static final int MOST_HELPERS = 7;
    private static final int BATCHES_PER_HELPER = 4;

    private final OutputStream out;
    private final int helperCount;
    private final ExecutorService helpers;
    private final Deque<FutureTask<Batch>> pending = new ArrayDeque<>();
    private CsvBuffer spare = new CsvBuffer(COLUMNS.length);

    /** Uses this many threads, the caller's included. */
    public CsvWriter(OutputStream out, int threads) {
        this.out = out;
        helperCount = Math.min(threads - 1, MOST_HELPERS);
        helpers = Executors.newFixedThreadPool(Math.max(1, helperCount));
        for (ResultColumn column : COLUMNS) {
            spare.add(column.heading());
        }
    }

    @Override
    protected Rows writeBatch(Rows rows) throws IOException {
        Batch batch = new Batch(rows, spare);
        FutureTask<Batch> task = new FutureTask<>(batch::format);
        pending.add(task);
        if (helperCount > 0 && rows.isFull()) {
            helpers.execute(task);
        }
        if (pending.size() <= helperCount * BATCHES_PER_HELPER) {
            spare = new CsvBuffer(COLUMNS.length);
            return new Rows();
        }
        Batch written = writeOldest();
        spare = written.lines;
        return written.rows;
    }

    private Batch writeOldest() throws IOException {
        FutureTask<Batch> oldest = pending.remove();
        // Running a task that a helper has taken does nothing, so the caller formats while it would otherwise wait.
        oldest.run();
        for (FutureTask<Batch> later : pending) {
            if (!oldest.isDone()) {
                later.run();
            }
        }
        try {
            Batch batch = oldest.get();
            batch.lines.drainTo(out);
            return batch;
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } catch (ExecutionException failure) {
            throw new IOException(failure.getCause());
        }
    }

    @Override
    public void finish() throws IOException {
        flushBatch();
        while (!pending.isEmpty()) {
            writeOldest();
        }
        spare.drainTo(out);
        out.flush();
    }

    @Override
    public void close() {
        helpers.shutdownNow();
    }

    private record Batch(Rows rows, CsvBuffer lines) {
        Batch format() {
            double[][] numbers = new double[COLUMNS.length][];
            String[][] texts = new String[COLUMNS.length][];
            for (int column = 0; column < COLUMNS.length; column++) {
                numbers[column] = rows.numbers(COLUMNS[column]);
                texts[column] = rows.texts(COLUMNS[column]);
            }
            for (int row = 0; row < rows.size(); row++) {
                formatRow(numbers, texts, row);
            }
            return this;
        }

        private void formatRow(double[][] numbers, String[][] texts, int row) {
            for (int column = 0; column < numbers.length; column++) {
                if (numbers[column].length > 0) {
                    lines.add(numbers[column][row]);
                } else {
                    lines.add(texts[column][row]);
                }
            }
        }
    }
}
