package org.slabwave.output.internal.npz;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.CRC32;

/**
 * An uncompressed ZIP64 archive whose entries have known sizes, and so can all be filled at once. Zip libraries write one
 * entry after another, which would mean spooling every column and writing it twice.
 */
final class StoredZip {
    private static final int LOCAL_HEADER = 0x04034b50;
    private static final int CENTRAL_HEADER = 0x02014b50;
    private static final int END_64 = 0x06064b50;
    private static final int END_64_LOCATOR = 0x07064b50;
    private static final int END = 0x06054b50;
    private static final short VERSION = 45;
    private static final short ZIP64_FIELD = 1;
    private static final int SEE_ZIP64_FIELD = -1;
    private static final int MIDNIGHT_1_JANUARY_1980 = 0x21 << 16;
    private static final int LOCAL_HEADER_BYTES = 50;

    private final FileChannel file;
    private final List<Entry> entries = new ArrayList<>();
    private long end;

    StoredZip(FileChannel file) {
        this.file = file;
    }

    /** Reserves room for an entry, whose name is ASCII. */
    Entry add(String name, long size) {
        Entry entry = new Entry(name.getBytes(StandardCharsets.US_ASCII), size, end);
        entries.add(entry);
        end = Math.addExact(entry.contentAt, size);
        return entry;
    }

    /** Writes the headers and the directory, once every entry is full. */
    void finish() throws IOException {
        long at = end;
        for (Entry entry : entries) {
            if (entry.filled != entry.size) {
                throw new IllegalStateException("an entry holds " + entry.filled + " of " + entry.size + " bytes");
            }
            write(entry.localHeader(), entry.headerAt);
            at += write(entry.centralHeader(), at);
        }
        write(ending(at), at);
    }

    private ByteBuffer ending(long at) {
        ByteBuffer ending = littleEndian(98);
        ending.putInt(END_64).putLong(44).putShort(VERSION).putShort(VERSION).putLong(0);
        ending.putLong(entries.size()).putLong(entries.size()).putLong(at - end).putLong(end);
        ending.putInt(END_64_LOCATOR).putInt(0).putLong(at).putInt(1);
        ending.putInt(END).putInt(0).putShort((short) entries.size()).putShort((short) entries.size());
        return ending.putInt((int) (at - end))
                .putInt(SEE_ZIP64_FIELD)
                .putShort((short) 0)
                .flip();
    }

    private int write(ByteBuffer bytes, long at) throws IOException {
        int length = bytes.remaining();
        while (bytes.hasRemaining()) {
            file.write(bytes, at + length - bytes.remaining());
        }
        return length;
    }

    static ByteBuffer littleEndian(int capacity) {
        return ByteBuffer.allocate(capacity).order(ByteOrder.LITTLE_ENDIAN);
    }

    /** One file in the archive, filled in order. */
    final class Entry {
        private final byte[] name;
        private final long size;
        private final long headerAt;
        private final long contentAt;
        private final CRC32 crc = new CRC32();
        private long filled;

        private Entry(byte[] name, long size, long headerAt) {
            this.name = name;
            this.size = size;
            this.headerAt = headerAt;
            contentAt = headerAt + LOCAL_HEADER_BYTES + name.length;
        }

        void append(ByteBuffer bytes) throws IOException {
            crc.update(bytes.duplicate());
            filled += write(bytes, contentAt + filled);
        }

        /** Like {@link #append}, but leaves a hole in the file, which reads as zeros and costs no writing. */
        void appendZeros(ByteBuffer zeros) {
            filled += zeros.remaining();
            crc.update(zeros);
        }

        private ByteBuffer localHeader() {
            ByteBuffer header = littleEndian(LOCAL_HEADER_BYTES + name.length).putInt(LOCAL_HEADER);
            describe(header).putShort((short) 20).put(name);
            return header.putShort(ZIP64_FIELD)
                    .putShort((short) 16)
                    .putLong(size)
                    .putLong(size)
                    .flip();
        }

        private ByteBuffer centralHeader() {
            ByteBuffer header =
                    littleEndian(74 + name.length).putInt(CENTRAL_HEADER).putShort(VERSION);
            describe(header).putShort((short) 28);
            // No comment, disk 0, and no attributes.
            header.put(new byte[10]).putInt(SEE_ZIP64_FIELD).put(name);
            return header.putShort(ZIP64_FIELD)
                    .putShort((short) 24)
                    .putLong(size)
                    .putLong(size)
                    .putLong(headerAt)
                    .flip();
        }

        private ByteBuffer describe(ByteBuffer header) {
            // No flags, and no compression.
            header.putShort(VERSION).putInt(0).putInt(MIDNIGHT_1_JANUARY_1980).putInt((int) crc.getValue());
            return header.putInt(SEE_ZIP64_FIELD).putInt(SEE_ZIP64_FIELD).putShort((short) name.length);
        }
    }
}
