package org.slabwave.input.internal.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;

/**
 * How a file's bytes stand for text.
 *
 * @param markBytes the length of the byte-order mark
 * @param doubtful whether Windows-1252 was assumed, though the bytes look like another code page or damaged UTF-8
 */
record Encoding(Charset charset, int markBytes, boolean doubtful) {
    private static final int SAMPLE_BYTES = 8192;

    /** Bytes that can be read from the start again and again. */
    interface Bytes {
        InputStream open() throws IOException;
    }

    /** Goes by the mark if there is one; otherwise UTF-16 if it looks so, UTF-8 if it is valid, else Windows-1252. */
    static Encoding detect(Bytes bytes, Place file) throws IOException {
        byte[] sample;
        try (InputStream in = bytes.open()) {
            sample = in.readNBytes(SAMPLE_BYTES);
        }
        refuseOtherFormats(sample, file);
        Optional<Encoding> evident = evident(sample, file);
        Encoding likely = evident.orElse(new Encoding(StandardCharsets.UTF_8, 0, false));
        if (likely.decodes(bytes)) {
            return likely;
        }
        if (evident.isPresent()) {
            throw file.refuse(
                    "starts as " + likely.charset + " text, but is damaged or cut short; save it again as UTF-8");
        }
        return new Encoding(Charset.forName("windows-1252"), 0, hasForeignRun(bytes));
    }

    private static void refuseOtherFormats(byte[] sample, Place file) {
        if (startsWith(sample, 'P', 'K', 3, 4) || startsWith(sample, 0xd0, 0xcf, 0x11, 0xe0)) {
            throw file.refuse("is a workbook, document or archive, not text; save it as CSV or plain text");
        }
        if (startsWith(sample, '{', '\\', 'r', 't', 'f')) {
            throw file.refuse("is rich text; save it as plain text");
        }
        if (startsWith(sample, 0xff, 0xfe, 0, 0) || startsWith(sample, 0, 0, 0xfe, 0xff)) {
            throw file.refuse("is in UTF-32; save it as UTF-8");
        }
    }

    private static Optional<Encoding> evident(byte[] sample, Place file) {
        if (startsWith(sample, 0xff, 0xfe) || startsWith(sample, 0xfe, 0xff)) {
            return Optional.of(utf16(startsWith(sample, 0xff), 2));
        }
        // Digits and Latin letters leave every other byte of UTF-16 zero.
        int[] zeros = new int[2];
        for (int n = 0; n < sample.length; n++) {
            zeros[n % 2] += sample[n] == 0 ? 1 : 0;
        }
        if (Math.abs(zeros[0] - zeros[1]) > sample.length / 4) {
            return Optional.of(utf16(zeros[1] > zeros[0], 0));
        }
        if (zeros[0] + zeros[1] > 0) {
            throw file.refuse("is not text: it holds zero bytes; save it again as UTF-8");
        }
        return startsWith(sample, 0xef, 0xbb, 0xbf)
                ? Optional.of(new Encoding(StandardCharsets.UTF_8, 3, false))
                : Optional.empty();
    }

    private static Encoding utf16(boolean littleEndian, int markBytes) {
        return new Encoding(littleEndian ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE, markBytes, false);
    }

    private boolean decodes(Bytes bytes) throws IOException {
        try (Reader strict = new InputStreamReader(bytes.open(), charset.newDecoder())) {
            strict.transferTo(Writer.nullWriter());
            return true;
        } catch (CharacterCodingException e) {
            return false;
        }
    }

    // Western text has its accents and signs singly, or beside a no-break space.
    private static boolean hasForeignRun(Bytes bytes) throws IOException {
        try (InputStream in = bytes.open()) {
            int run = 0;
            for (byte[] part = in.readNBytes(SAMPLE_BYTES); part.length > 0; part = in.readNBytes(SAMPLE_BYTES)) {
                for (byte each : part) {
                    run = each < 0 && each != (byte) 0xa0 ? run + 1 : 0;
                    if (run == 2) {
                        return true;
                    }
                }
            }
            return false;
        }
    }

    private static boolean startsWith(byte[] sample, int... prefix) {
        for (int n = 0; n < prefix.length; n++) {
            if (n >= sample.length || (sample[n] & 0xff) != prefix[n]) {
                return false;
            }
        }
        return true;
    }
}
