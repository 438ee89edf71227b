package org.slabwave.output.internal.npz;

import java.io.IOException;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.slabwave.api.scenario.Scenario;
import org.slabwave.output.internal.file.AtomicFile;
import org.slabwave.output.internal.rows.BatchWriter;
import org.slabwave.output.internal.rows.ResultColumn;
import org.slabwave.output.internal.rows.ResultWriter;
import org.slabwave.output.internal.rows.Rows;

/** Writes NumPy's {@code .npz}: an array for each column of numbers, and a pair of arrays for each column of text. */
public final class NpzWriter extends BatchWriter {
    private static final int FORMAT_VERSION = 1;

    private final StoredZip zip;
    private final Map<ResultColumn, NpyArray> numbers = new EnumMap<>(ResultColumn.class);
    private final Map<ResultColumn, TextRuns> texts = new EnumMap<>(ResultColumn.class);

    /** Lays the file out for all the rows of these scenarios. */
    public NpzWriter(AtomicFile file, List<Scenario> scenarios) throws IOException {
        long rowCount = scenarios.stream().mapToLong(ResultWriter::rowCount).reduce(0, Math::addExact);
        zip = new StoredZip(file.channel());
        for (ResultColumn column : ResultColumn.NUMBERS) {
            numbers.put(column, NpyArray.ofDoubles(zip, column.heading(), rowCount));
        }
        for (ResultColumn column : ResultColumn.TEXTS) {
            texts.put(column, new TextRuns(file.scratch()));
        }
    }

    @Override
    protected Rows writeBatch(Rows batch) throws IOException {
        for (Map.Entry<ResultColumn, NpyArray> array : numbers.entrySet()) {
            array.getValue().add(batch.numbers(array.getKey()), batch.size());
        }
        for (Map.Entry<ResultColumn, TextRuns> runs : texts.entrySet()) {
            runs.getValue().add(batch.texts(runs.getKey()), batch.size());
        }
        return batch;
    }

    @Override
    public void finish() throws IOException {
        flushBatch();
        for (NpyArray array : numbers.values()) {
            array.flush();
        }
        for (Map.Entry<ResultColumn, TextRuns> runs : texts.entrySet()) {
            runs.getValue().writeTo(zip, runs.getKey().heading());
        }
        NpyArray version = NpyArray.ofLongs(zip, "format_version", 1);
        version.addLong(FORMAT_VERSION);
        version.flush();
        zip.finish();
    }

    @Override
    public void close() throws IOException {
        for (TextRuns runs : texts.values()) {
            runs.close();
        }
    }
}
