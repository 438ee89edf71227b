package org.slabwave.coverage.internal.format;

import io.airlift.compress.zstd.ZstdDecompressor;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import org.apache.commons.imaging.common.PackBits;
import org.apache.commons.imaging.mylzw.MyLzwDecompressor;

/** How a strip or tile is compressed. */
enum Compression {
    NONE,
    LZW,
    DEFLATE,
    PACKBITS,
    ZSTD;

    private static final byte LZW_CLEAR_CODE_START = (byte) 0x80;

    // RFC 8878, section 3.1.1.1.
    private static final int ZSTD_FLAGS_AT = 4;
    private static final int ZSTD_SINGLE_SEGMENT = 0x20;
    private static final int ZSTD_WINDOW_AT = 5;
    private static final int ZSTD_WINDOW_OF_8_MB = 13 << 3;

    static Compression of(long tiffCode) throws IOException {
        return switch ((int) tiffCode) {
            case 1 -> NONE;
            case 5 -> LZW;
            case 8, 32946 -> DEFLATE;
            case 32773 -> PACKBITS;
            case 50000 -> ZSTD;
            case 2, 3, 4 -> throw unsupported("CCITT compression");
            case 6, 7 -> throw unsupported("JPEG compression");
            case 34712 -> throw unsupported("JPEG 2000 compression");
            case 34887 -> throw unsupported("LERC compression");
            case 34925 -> throw unsupported("LZMA compression");
            case 50001 -> throw unsupported("WebP compression");
            case 50002, 52546 -> throw unsupported("JPEG XL compression");
            default -> throw unsupported("TIFF compression " + tiffCode);
        };
    }

    private static IOException unsupported(String form) {
        return Refusal.unsupported(form, "-co COMPRESS=DEFLATE");
    }

    /** As in libtiff, the others ignore a predictor. */
    boolean takesPredictor() {
        return this == LZW || this == DEFLATE || this == ZSTD;
    }

    /** At least {@code least} bytes. A last strip may hold only those, or be padded to {@code most}. */
    byte[] decompress(byte[] stored, int least, int most) throws IOException {
        if (this == LZW && stored[0] != LZW_CLEAR_CODE_START) {
            throw unsupported("its LZW data, which is damaged or of the kind before TIFF 5");
        }
        byte[] bytes;
        try {
            bytes = switch (this) {
                case NONE -> stored;
                case LZW ->
                    new MyLzwDecompressor(Byte.SIZE, ByteOrder.BIG_ENDIAN, true)
                            .decompress(new ByteArrayInputStream(stored), least);
                case DEFLATE -> inflate(stored, most);
                case PACKBITS -> PackBits.decompress(stored, least);
                case ZSTD -> decompressZstd(stored, most);
            };
        } catch (IOException | DataFormatException | RuntimeException invalid) {
            throw Refusal.damaged("a block is not valid " + this + " data");
        }
        if (bytes.length < least || bytes.length > most) {
            throw Refusal.damaged("a block is not of the size that the header promises");
        }
        return bytes;
    }

    private static byte[] inflate(byte[] stored, int most) throws DataFormatException {
        Inflater inflater = new Inflater();
        try {
            inflater.setInput(stored);
            byte[] bytes = new byte[most];
            int length = inflater.inflate(bytes);
            // The checksum is tested only at the end of the stream.
            if (inflater.inflate(new byte[1]) > 0 || !inflater.finished()) {
                throw new DataFormatException();
            }
            return cut(bytes, length);
        } finally {
            inflater.end();
        }
    }

    private static byte[] decompressZstd(byte[] stored, int most) {
        // The library refuses the larger windows of levels 20 to 22, though it needs none to fill one array.
        if ((stored[ZSTD_FLAGS_AT] & ZSTD_SINGLE_SEGMENT) == 0) {
            stored[ZSTD_WINDOW_AT] = (byte) Math.min(Byte.toUnsignedInt(stored[ZSTD_WINDOW_AT]), ZSTD_WINDOW_OF_8_MB);
        }
        byte[] bytes = new byte[most];
        return cut(bytes, new ZstdDecompressor().decompress(stored, 0, stored.length, bytes, 0, most));
    }

    private static byte[] cut(byte[] bytes, int length) {
        return length == bytes.length ? bytes : Arrays.copyOf(bytes, length);
    }
}
