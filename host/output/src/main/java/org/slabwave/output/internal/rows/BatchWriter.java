package org.slabwave.output.internal.rows;

import java.io.IOException;
import org.slabwave.api.solver.FieldBlock;
import org.slabwave.composer.ProblemInfo;

/** A writer of rows, which gets them in batches of an even size however the blocks come. */
public abstract class BatchWriter implements ResultWriter {
    private Rows rows = new Rows();

    /** The next rows belong to this problem. */
    protected void started(ProblemInfo problem) {}

    /** Writes a batch, and returns the one to fill next, which may be the same. */
    protected abstract Rows writeBatch(Rows batch) throws IOException;

    @Override
    public final void write(ProblemInfo problem, FieldBlock block) throws IOException {
        if (block.firstIndex() == 0) {
            started(problem);
        }
        int point = 0;
        while (point < block.size()) {
            point = rows.add(problem, block, point);
            if (rows.isFull()) {
                flushBatch();
            }
        }
    }

    protected final void flushBatch() throws IOException {
        if (rows.size() > 0) {
            rows = writeBatch(rows);
            rows.clear();
        }
    }
}
