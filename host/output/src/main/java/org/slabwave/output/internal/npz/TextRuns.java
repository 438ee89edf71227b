package org.slabwave.output.internal.npz;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;

/** A text column as runs of rows that share a text. They wait on disk, since every row may have its own note. */
final class TextRuns implements Closeable {
    private final FileChannel spool;
    private final DataOutputStream spooled;
    private String text = "";
    private long rowsInRun;
    private long runs;
    private int width = 1;

    TextRuns(FileChannel spool) {
        this.spool = spool;
        spooled = new DataOutputStream(new BufferedOutputStream(Channels.newOutputStream(spool)));
    }

    void add(String[] texts, int count) throws IOException {
        for (int row = 0; row < count; row++) {
            if (!texts[row].equals(text)) {
                endRun();
                text = texts[row];
            }
            rowsInRun++;
        }
    }

    private void endRun() throws IOException {
        if (rowsInRun == 0) {
            return;
        }
        int[] codePoints = text.codePoints().toArray();
        spooled.writeLong(rowsInRun);
        spooled.writeInt(codePoints.length);
        for (int codePoint : codePoints) {
            spooled.writeInt(codePoint);
        }
        width = Math.max(width, codePoints.length);
        rowsInRun = 0;
        runs++;
    }

    /** Adds two arrays: {@code name} with each run's text, and {@code name_rows} with its length. */
    void writeTo(StoredZip zip, String name) throws IOException {
        endRun();
        spooled.flush();
        NpyArray texts = NpyArray.ofTexts(zip, name, runs, width);
        NpyArray lengths = NpyArray.ofLongs(zip, name + "_rows", runs);
        DataInputStream in = new DataInputStream(new BufferedInputStream(Channels.newInputStream(spool.position(0))));
        for (long run = 0; run < runs; run++) {
            lengths.addLong(in.readLong());
            int length = in.readInt();
            for (int place = 0; place < width; place++) {
                texts.addCodePoint(place < length ? in.readInt() : 0);
            }
        }
        texts.flush();
        lengths.flush();
    }

    @Override
    public void close() throws IOException {
        spool.close();
    }
}
