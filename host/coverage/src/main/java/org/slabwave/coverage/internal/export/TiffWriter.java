package org.slabwave.coverage.internal.export;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.slabwave.coverage.internal.format.TiffTag;

/** Writes a TIFF of one image, in this order: the header, the strips, the directory, and the values too long for it. */
final class TiffWriter {
    static final ByteOrder ORDER = ByteOrder.LITTLE_ENDIAN;

    private static final short INTEL = 0x4949;
    private static final short VERSION = 42;
    private static final int HEADER_BYTES = 8;
    private static final int FIELD_BYTES = 12;
    private static final long MOST_STRIP_BYTES = 4_000_000_000L;
    private static final int ASCII = 2;
    private static final int SHORT = 3;
    private static final int LONG = 4;
    private static final int DOUBLE = 12;

    private record Field(int type, int count, ByteBuffer values) {}

    private final Map<Integer, Field> fields = new TreeMap<>();

    void shorts(TiffTag tag, int... values) {
        ByteBuffer bytes = add(tag, SHORT, values.length, Short.BYTES);
        Arrays.stream(values).forEach(value -> bytes.putShort((short) value));
    }

    void longs(TiffTag tag, long... values) {
        ByteBuffer bytes = add(tag, LONG, values.length, Integer.BYTES);
        Arrays.stream(values).forEach(value -> bytes.putInt((int) value));
    }

    void doubles(TiffTag tag, double... values) {
        Arrays.stream(values).forEach(add(tag, DOUBLE, values.length, Double.BYTES)::putDouble);
    }

    void text(TiffTag tag, String text) {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        add(tag, ASCII, bytes.length + 1, 1).put(bytes);
    }

    private ByteBuffer add(TiffTag tag, int type, int count, int valueBytes) {
        ByteBuffer values =
                ByteBuffer.allocate((int) wholeWords((long) count * valueBytes)).order(ORDER);
        fields.put(tag.code, new Field(type, count, values));
        return values;
    }

    void write(List<byte[]> strips, OutputStream out) throws IOException {
        long[] offsets = new long[strips.size()];
        long end = HEADER_BYTES;
        for (int strip = 0; strip < offsets.length; strip++) {
            offsets[strip] = end;
            end += strips.get(strip).length;
        }
        if (end > MOST_STRIP_BYTES) {
            throw new IOException("the map is too large for a GeoTIFF of 4 GB");
        }
        longs(TiffTag.STRIP_OFFSETS, offsets);
        longs(
                TiffTag.STRIP_BYTE_COUNTS,
                strips.stream().mapToLong(strip -> strip.length).toArray());
        long directoryOffset = wholeWords(end);
        byte[] header = new byte[HEADER_BYTES];
        ByteBuffer.wrap(header).order(ORDER).putShort(INTEL).putShort(VERSION).putInt((int) directoryOffset);
        out.write(header);
        for (byte[] strip : strips) {
            out.write(strip);
        }
        out.write(new byte[(int) (directoryOffset - end)]);
        out.write(directory(directoryOffset));
    }

    private byte[] directory(long offset) {
        int tableBytes = Short.BYTES + fields.size() * FIELD_BYTES + Integer.BYTES;
        int valueBytes = fields.values().stream()
                .mapToInt(field -> field.values().capacity())
                .sum();
        byte[] bytes = new byte[tableBytes + valueBytes];
        ByteBuffer table = ByteBuffer.wrap(bytes).order(ORDER).putShort((short) fields.size());
        ByteBuffer longValues = ByteBuffer.wrap(bytes).position(tableBytes);
        fields.forEach((tag, field) -> {
            table.putShort(tag.shortValue()).putShort((short) field.type()).putInt(field.count());
            ByteBuffer values = field.values().rewind();
            if (values.capacity() <= Integer.BYTES) {
                table.put(values);
            } else {
                table.putInt((int) (offset + longValues.position()));
                longValues.put(values);
            }
        });
        return Arrays.copyOf(bytes, longValues.position());
    }

    private static long wholeWords(long bytes) {
        return (bytes + Integer.BYTES - 1) / Integer.BYTES * Integer.BYTES;
    }
}
