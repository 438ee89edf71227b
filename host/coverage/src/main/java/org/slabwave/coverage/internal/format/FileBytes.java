package org.slabwave.coverage.internal.format;

import java.io.Closeable;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;

/** Reads parts of a file, and never allocates more than it holds. Unlike a channel, it survives a thread's interruption. */
final class FileBytes implements Closeable {
    private final RandomAccessFile file;
    private final long length;

    FileBytes(Path path) throws IOException {
        file = new RandomAccessFile(path.toFile(), "r");
        length = file.length();
    }

    long length() {
        return length;
    }

    void require(long offset, long count) throws IOException {
        if (offset < 0 || count < 0 || count > length - offset) {
            throw Refusal.damaged("it ends before the data that its header promises");
        }
    }

    ByteBuffer read(long offset, int count, ByteOrder order) throws IOException {
        return ByteBuffer.wrap(read(offset, count)).order(order);
    }

    byte[] read(long offset, int count) throws IOException {
        require(offset, count);
        byte[] bytes = new byte[count];
        file.seek(offset);
        file.readFully(bytes);
        return bytes;
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
