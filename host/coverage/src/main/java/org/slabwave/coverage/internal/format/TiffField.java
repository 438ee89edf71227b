package org.slabwave.coverage.internal.format;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;

/** Where the values of one field of a TIFF directory are. They stay in the file until they are asked for. */
record TiffField(int tag, int type, long count, long offset, ByteOrder order) {
    private static final int MOST_BYTES = 1 << 24;

    /** The size of a value, by the number of its type; 0 for a type that TIFF does not define. */
    static int valueBytes(int type) {
        return switch (type) {
            case 1, 2, 6, 7 -> 1;
            case 3, 8 -> 2;
            case 4, 9, 11, 13 -> 4;
            case 5, 10, 12, 16, 17, 18 -> 8;
            default -> 0;
        };
    }

    private SampleType sampleType() throws IOException {
        return switch (type) {
            case 1 -> SampleType.UINT8;
            case 3 -> SampleType.UINT16;
            case 4 -> SampleType.UINT32;
            case 8 -> SampleType.INT16;
            case 9 -> SampleType.INT32;
            case 11 -> SampleType.FLOAT32;
            case 12 -> SampleType.FLOAT64;
            case 16 -> SampleType.UINT64;
            case 17 -> SampleType.INT64;
            default -> throw Refusal.damaged("TIFF tag " + tag + " is not a number");
        };
    }

    long integer(FileBytes file, long index) throws IOException {
        if (index >= count) {
            throw Refusal.damaged("TIFF tag " + tag + " has too few values");
        }
        SampleType values = sampleType();
        return (long) values.get(file.read(offset + index * values.bytes, values.bytes, order), 0);
    }

    double[] numbers(FileBytes file) throws IOException {
        SampleType values = sampleType();
        ByteBuffer bytes = all(file, Double.BYTES);
        double[] numbers = new double[(int) count];
        for (int index = 0; index < numbers.length; index++) {
            numbers[index] = values.get(bytes, index);
        }
        return numbers;
    }

    String text(FileBytes file) throws IOException {
        return StandardCharsets.UTF_8.decode(all(file, 1)).toString().trim();
    }

    private ByteBuffer all(FileBytes file, int bytesInMemory) throws IOException {
        if (count > MOST_BYTES / Math.max(bytesInMemory, valueBytes(type))) {
            throw Refusal.damaged("TIFF tag " + tag + " has too many values");
        }
        return file.read(offset, (int) count * valueBytes(type), order);
    }
}
