package org.slabwave.output.internal.rows;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.slabwave.api.solver.FieldBlock;
import org.slabwave.composer.ProblemInfo;
import org.slabwave.composer.ResultListener;

/** Gives a writer each block of a run, with the problem that it belongs to. */
final class WritingListener implements ResultListener {
    private final ResultWriter writer;
    private @Nullable ProblemInfo problem;

    WritingListener(ResultWriter writer) {
        this.writer = writer;
    }

    @Override
    public void started(ProblemInfo next) {
        problem = next;
    }

    @Override
    public void block(FieldBlock block) {
        try {
            writer.write(Objects.requireNonNull(problem), block);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
