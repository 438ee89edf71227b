package org.slabwave.coverage.internal.format;

import java.io.IOException;
import java.nio.ByteOrder;

/** The differences that TIFF takes along a row before compressing it. */
enum Predictor {
    NONE,
    /** TIFF 6.0, section 14: each sample less the one to its left, as integers. */
    HORIZONTAL,
    /** The row's most significant bytes come first, then the next, and so on; each less the byte to its left. */
    FLOATING_POINT;

    static Predictor of(long tiffCode, ByteOrder order) throws IOException {
        if (tiffCode < 1 || tiffCode > values().length) {
            throw Refusal.unsupported("TIFF predictor " + tiffCode, "-co COMPRESS=DEFLATE");
        }
        Predictor predictor = values()[(int) tiffCode - 1];
        // GDAL 3.6 writes these with their bytes reversed, and nothing tells them from sound ones.
        if (predictor == FLOATING_POINT && order == ByteOrder.BIG_ENDIAN) {
            throw new IOException(
                    "cannot read a big-endian TIFF with the floating-point predictor, which programs write in"
                            + " opposite ways. Make the file again with PREDICTOR=2 or ENDIANNESS=LITTLE");
        }
        return predictor;
    }

    /** Restores a row in place, in the file's byte order. */
    void undo(byte[] row, int sampleBytes, int samplesPerPixel, ByteOrder order) {
        if (this == HORIZONTAL) {
            accumulate(row, sampleBytes, samplesPerPixel, order);
        } else if (this == FLOATING_POINT) {
            accumulate(row, 1, samplesPerPixel, order);
            byte[] planes = row.clone();
            int samples = row.length / sampleBytes;
            for (int plane = 0; plane < sampleBytes; plane++) {
                int within = sampleBytes - 1 - plane;
                for (int sample = 0; sample < samples; sample++) {
                    row[sample * sampleBytes + within] = planes[plane * samples + sample];
                }
            }
        }
    }

    /** Adds byte by byte with a carry, which serves integers of any size and order. */
    private static void accumulate(byte[] row, int sampleBytes, int samplesPerPixel, ByteOrder order) {
        int pixelBytes = sampleBytes * samplesPerPixel;
        int lowest = order == ByteOrder.BIG_ENDIAN ? sampleBytes - 1 : 0;
        int towardsHighest = order == ByteOrder.BIG_ENDIAN ? -1 : 1;
        for (int sample = pixelBytes; sample < row.length; sample += sampleBytes) {
            int carry = 0;
            for (int n = 0; n < sampleBytes; n++) {
                int at = sample + lowest + n * towardsHighest;
                int sum = Byte.toUnsignedInt(row[at]) + Byte.toUnsignedInt(row[at - pixelBytes]) + carry;
                row[at] = (byte) sum;
                carry = sum >> Byte.SIZE;
            }
        }
    }
}
