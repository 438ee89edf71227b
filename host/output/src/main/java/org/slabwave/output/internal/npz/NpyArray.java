package org.slabwave.output.internal.npz;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;

/** A one-dimensional NumPy array of known length, written as an entry of an archive. */
final class NpyArray {
    private static final int BUFFER_BYTES = 1 << 17;
    private static final int HEADER_BYTES = 128;
    private static final ByteBuffer ZEROS = ByteBuffer.allocateDirect(BUFFER_BYTES);
    private static final byte[] MAGIC_AND_VERSION = {(byte) 0x93, 'N', 'U', 'M', 'P', 'Y', 1, 0};

    private final StoredZip.Entry entry;
    private final ByteBuffer buffer = ByteBuffer.allocateDirect(BUFFER_BYTES).order(ByteOrder.LITTLE_ENDIAN);

    private NpyArray(StoredZip zip, String name, String type, long itemBytes, long length) {
        entry = zip.add(name + ".npy", HEADER_BYTES + Math.multiplyExact(itemBytes, length));
        String description = "{'descr': '" + type + "', 'fortran_order': False, 'shape': (" + length + ",), }";
        int room = HEADER_BYTES - MAGIC_AND_VERSION.length - Short.BYTES;
        String padded = description + " ".repeat(room - description.length() - 1) + "\n";
        buffer.put(MAGIC_AND_VERSION).putShort((short) room).put(padded.getBytes(StandardCharsets.US_ASCII));
    }

    static NpyArray ofDoubles(StoredZip zip, String name, long length) {
        return new NpyArray(zip, name, "<f8", Double.BYTES, length);
    }

    static NpyArray ofLongs(StoredZip zip, String name, long length) {
        return new NpyArray(zip, name, "<i8", Long.BYTES, length);
    }

    /** Texts that are each {@code width} code points, padded with zeros. */
    static NpyArray ofTexts(StoredZip zip, String name, long length, int width) {
        return new NpyArray(zip, name, "<U" + width, (long) Integer.BYTES * width, length);
    }

    void add(double[] values, int count) throws IOException {
        int done = 0;
        while (done < count) {
            int part = Math.min(count - done, room().remaining() / Double.BYTES);
            buffer.asDoubleBuffer().put(values, done, part);
            buffer.position(buffer.position() + part * Double.BYTES);
            done += part;
        }
    }

    void addLong(long value) throws IOException {
        room().putLong(value);
    }

    void addCodePoint(int codePoint) throws IOException {
        room().putInt(codePoint);
    }

    private ByteBuffer room() throws IOException {
        if (!buffer.hasRemaining()) {
            flush();
        }
        return buffer;
    }

    void flush() throws IOException {
        // Symmetry makes whole columns zero: seven of them for a vertical dipole.
        if (buffer.flip().equals(ZEROS)) {
            entry.appendZeros(buffer);
        } else {
            entry.append(buffer);
        }
        buffer.clear();
    }
}
