package org.slabwave.coverage.internal.format;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;

/** How a pixel's number is stored. */
public enum SampleType {
    UINT8(1, 1),
    UINT16(1, 2),
    UINT32(1, 4),
    UINT64(1, 8),
    INT8(2, 1),
    INT16(2, 2),
    INT32(2, 4),
    INT64(2, 8),
    FLOAT32(3, 4),
    FLOAT64(3, 8);

    private static final int LAST_REAL_FORMAT = 4;

    private final int tiffFormat;
    final int bytes;

    SampleType(int tiffFormat, int bytes) {
        this.tiffFormat = tiffFormat;
        this.bytes = bytes;
    }

    static SampleType of(long tiffFormat, long bits) throws IOException {
        return Arrays.stream(values())
                .filter(type -> type.tiffFormat == tiffFormat && (long) type.bytes * Byte.SIZE == bits)
                .findFirst()
                .orElseThrow(() -> Refusal.unsupported(
                        tiffFormat > LAST_REAL_FORMAT
                                ? "complex samples"
                                : bits + "-bit samples of TIFF sample format " + tiffFormat,
                        "-ot Float32 -co NBITS=32"));
    }

    /** The sample with this index. */
    public double get(ByteBuffer samples, int index) {
        return switch (this) {
            case UINT8 -> Byte.toUnsignedInt(samples.get(index));
            case UINT16 -> samples.getChar(index * bytes);
            case UINT32 -> (double) Integer.toUnsignedLong(samples.getInt(index * bytes));
            case UINT64 -> 2.0 * (samples.getLong(index * bytes) >>> 1) + (samples.getLong(index * bytes) & 1);
            case INT8 -> samples.get(index);
            case INT16 -> samples.getShort(index * bytes);
            case INT32 -> samples.getInt(index * bytes);
            case INT64 -> (double) samples.getLong(index * bytes);
            case FLOAT32 -> samples.getFloat(index * bytes);
            case FLOAT64 -> samples.getDouble(index * bytes);
        };
    }
}
