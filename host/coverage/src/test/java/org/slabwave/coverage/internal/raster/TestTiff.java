package org.slabwave.coverage.internal.raster;

import io.airlift.compress.zstd.ZstdCompressor;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleBiFunction;
import java.util.zip.DeflaterOutputStream;
import org.apache.commons.imaging.common.PackBits;
import org.apache.commons.imaging.mylzw.MyLzwCompressor;

/** Writes a GeoTIFF in any form, sound or not. It shares no code with the reader, and names tags by their numbers. */
final class TestTiff {
    int width = 37;
    int height = 29;
    ByteOrder order = ByteOrder.LITTLE_ENDIAN;
    boolean big;
    boolean tiled;
    int blockHeight = 16;
    int bits = 16;
    int format = 2;
    int bands = 1;
    int compression = 1;
    int predictor = 1;
    ToDoubleBiFunction<Integer, Integer> value = (column, row) -> 100 + 3 * column - 2 * row;

    private final Map<Integer, Object> tags = new TreeMap<>();
    private final Map<Integer, double[]> keys = new TreeMap<>();

    /** Pixels of 0.01° on WGS 84, from 45° N, 10° E. */
    TestTiff() {
        key(1024, 2).key(2048, 4326).at(10, 45, 0.01);
    }

    TestTiff at(double west, double north, double step) {
        return tag(33550, new double[] {step, step, 0}).tag(33922, new double[] {0, 0, 0, west, north, 0});
    }

    /** A number, {@code long[]}, {@code double[]} or text, in place of what the writer would put; null for none. */
    TestTiff tag(int tag, Object values) {
        tags.put(tag, values instanceof Number number ? new long[] {number.longValue()} : values);
        return this;
    }

    TestTiff key(int key, double... values) {
        keys.put(key, values);
        return this;
    }

    Path write(Path file) throws IOException {
        return Files.write(file, bytes());
    }

    byte[] bytes() throws IOException {
        byte[] bytes = new byte[20_000 + 3 * (width + 16) * (height + 16) * bands * bits / 8];
        ByteBuffer file = ByteBuffer.wrap(bytes).order(order);
        file.position(16);
        int blockWidth = tiled ? 16 : width;
        List<Long> offsets = new ArrayList<>();
        List<Long> lengths = new ArrayList<>();
        for (int top = 0; top < height; top += blockHeight) {
            for (int left = 0; left < width; left += blockWidth) {
                byte[] block = block(left, top, blockWidth, tiled ? blockHeight : Math.min(blockHeight, height - top));
                offsets.add((long) file.position());
                lengths.add((long) block.length);
                file.put(block);
            }
        }
        Map<Integer, Object> all = new TreeMap<>();
        Map.of(256, width, 257, height, 258, bits, 259, compression, 277, bands, 317, predictor, 339, format)
                .forEach((tag, number) -> all.put(tag, new long[] {number}));
        all.put(tiled ? 323 : 278, new long[] {blockHeight});
        all.put(322, tiled ? new long[] {blockWidth} : null);
        all.put(tiled ? 324 : 273, offsets.stream().mapToLong(n -> n).toArray());
        all.put(tiled ? 325 : 279, lengths.stream().mapToLong(n -> n).toArray());
        putKeys(all);
        all.putAll(tags);
        all.values().removeIf(values -> values == null);
        putDirectory(file, all);
        return Arrays.copyOf(bytes, file.position());
    }

    private void putKeys(Map<Integer, Object> all) {
        List<Long> directory = new ArrayList<>(List.of(1L, 1L, 0L, (long) keys.size()));
        List<Double> doubles = new ArrayList<>();
        keys.forEach((key, values) -> {
            boolean isDouble = (key >= 2057 && key <= 2062) || (key >= 3077 && key <= 3096);
            long slot = isDouble ? doubles.size() : (long) values[0];
            directory.addAll(List.of((long) key, isDouble ? 34736L : 0L, (long) values.length, slot));
            Arrays.stream(values).filter(number -> isDouble).forEach(doubles::add);
        });
        all.put(34735, directory.stream().mapToLong(n -> n).toArray());
        all.put(
                34736,
                doubles.isEmpty() ? null : doubles.stream().mapToDouble(n -> n).toArray());
    }

    private void putDirectory(ByteBuffer file, Map<Integer, Object> all) {
        int word = big ? 8 : 4;
        ByteBuffer table = ByteBuffer.allocate(2000).order(order);
        putInteger(table, all.size(), big ? 8 : 2);
        all.forEach((tag, values) -> {
            int start = file.position();
            int type = values instanceof String ? 2 : values instanceof long[] ? 4 : 12;
            if (values instanceof String text) {
                file.put(text.getBytes(StandardCharsets.UTF_8)).put((byte) 0);
            } else if (values instanceof long[] integers) {
                Arrays.stream(integers).forEach(integer -> file.putInt((int) integer));
            } else {
                Arrays.stream((double[]) values).forEach(file::putDouble);
            }
            int length = file.position() - start;
            table.putShort(tag.shortValue()).putShort((short) type);
            putInteger(table, length / (type == 2 ? 1 : type == 4 ? 4 : 8), word);
            if (length <= word) {
                table.put(file.slice(start, word));
            } else {
                putInteger(table, start, word);
            }
        });
        putInteger(table, 0, word);
        ByteBuffer header = file.slice(0, 16).order(order);
        header.putShort((short) (order == ByteOrder.BIG_ENDIAN ? 0x4d4d : 0x4949));
        header.putShort((short) (big ? 43 : 42));
        if (big) {
            header.putShort((short) 8).putShort((short) 0);
        }
        putInteger(header, file.position(), word);
        file.put(table.flip());
    }

    private static void putInteger(ByteBuffer to, long integer, int bytes) {
        for (int n = 0; n < bytes; n++) {
            to.put((byte) (integer >> (8 * (to.order() == ByteOrder.BIG_ENDIAN ? bytes - 1 - n : n))));
        }
    }

    private long sampleBits(int column, int row, int band) {
        double number = band == 0 ? value.applyAsDouble(column, row) : 7 * column + band;
        if (format != 3) {
            return (long) number;
        }
        return bits == 32 ? Float.floatToIntBits((float) number) : Double.doubleToLongBits(number);
    }

    private byte[] block(int left, int top, int columns, int rows) throws IOException {
        int size = bits / 8;
        int samples = columns * bands;
        byte[] bytes = new byte[rows * samples * size];
        ByteBuffer block = ByteBuffer.wrap(bytes).order(order);
        for (int row = 0; row < rows; row++) {
            int start = row * samples * size;
            for (int n = 0; n < samples; n++) {
                long sample = sampleBits(left + n / bands, top + row, n % bands);
                long before = predictor == 2 && n >= bands ? sampleBits(left + n / bands - 1, top + row, n % bands) : 0;
                for (int plane = 0; predictor == 3 && plane < size; plane++) {
                    bytes[start + plane * samples + n] = (byte) (sample >> (8 * (size - 1 - plane)));
                }
                if (predictor != 3) {
                    putInteger(block, sample - before, size);
                }
            }
            for (int n = start + samples * size - 1; predictor == 3 && n >= start + bands; n--) {
                bytes[n] = (byte) (bytes[n] - bytes[n - bands]);
            }
        }
        return compress(bytes);
    }

    private byte[] compress(byte[] bytes) throws IOException {
        return switch (compression) {
            case 5 -> new MyLzwCompressor(8, ByteOrder.BIG_ENDIAN, true).compress(bytes);
            case 8 -> {
                ByteArrayOutputStream stored = new ByteArrayOutputStream();
                try (OutputStream deflater = new DeflaterOutputStream(stored)) {
                    deflater.write(bytes);
                }
                yield stored.toByteArray();
            }
            case 32773 -> PackBits.compress(bytes);
            case 50000 -> {
                byte[] stored = new byte[new ZstdCompressor().maxCompressedLength(bytes.length)];
                yield Arrays.copyOf(
                        stored, new ZstdCompressor().compress(bytes, 0, bytes.length, stored, 0, stored.length));
            }
            default -> bytes;
        };
    }
}
