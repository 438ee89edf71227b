package org.slabwave.output.internal.csv;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.regex.Pattern;
import tools.jackson.core.io.NumberOutput;

/**
 * RFC 4180 lines of a fixed width, as UTF-8 bytes. A number that repeats the one above it, or the one before it, as range
 * repeats x, is copied and not formatted again.
 */
final class CsvBuffer {
    private static final Pattern FORMULA = Pattern.compile("[\\t\\r]|[\\s\\p{Z}]*[-+=@－＋＝＠]");
    // Spreadsheets in some languages split at semicolons or tabs.
    private static final Pattern NEEDS_QUOTES = Pattern.compile("[,\"\\r\\n;\\t]");
    private static final double LARGEST_PLAIN_INTEGER = 1e15;

    private final double[] numbersAbove;
    private final int[] startsAbove;
    private final int[] lengthsAbove;
    private final String[] textsAbove;
    private final byte[][] bytesAbove;
    private final int roomForNumbers;
    private byte[] bytes = new byte[1 << 16];
    private int size;
    private int column;
    private int lastFormatted;

    CsvBuffer(int columns) {
        numbersAbove = new double[columns];
        startsAbove = new int[columns];
        lengthsAbove = new int[columns];
        textsAbove = new String[columns];
        bytesAbove = new byte[columns][0];
        roomForNumbers = columns * (NumberOutput.MAX_DOUBLE_BYTES + 1) + 2;
        Arrays.fill(numbersAbove, Double.NaN);
        Arrays.fill(textsAbove, "");
    }

    /** Adds the shortest digits that read back as this number, or an empty cell for NaN. */
    void add(double number) {
        if (number == 0) {
            bytes[size++] = '0';
        } else if (number == numbersAbove[column]) {
            repeat(column);
        } else if (number == numbersAbove[lastFormatted]) {
            repeat(lastFormatted);
        } else if (!Double.isNaN(number)) {
            format(number);
        }
        endCell();
    }

    private void repeat(int source) {
        System.arraycopy(bytes, startsAbove[source], bytes, size, lengthsAbove[source]);
        size += lengthsAbove[source];
    }

    private void format(double number) {
        int start = size;
        size = number == Math.rint(number) && Math.abs(number) < LARGEST_PLAIN_INTEGER
                ? NumberOutput.outputLong((long) number, bytes, size)
                : NumberOutput.outputDouble(number, bytes, size);
        lastFormatted = column;
        numbersAbove[column] = number;
        startsAbove[column] = start;
        lengthsAbove[column] = size - start;
    }

    /** Adds text, after an apostrophe if a spreadsheet would take it for a formula. */
    void add(String text) {
        if (!text.equals(textsAbove[column])) {
            textsAbove[column] = text;
            bytesAbove[column] = escaped(text).getBytes(StandardCharsets.UTF_8);
        }
        byte[] cell = bytesAbove[column];
        reserve(cell.length);
        System.arraycopy(cell, 0, bytes, size, cell.length);
        size += cell.length;
        endCell();
    }

    private static String escaped(String text) {
        String inert = FORMULA.matcher(text).lookingAt() ? "'" + text : text;
        return NEEDS_QUOTES.matcher(inert).find() ? '"' + inert.replace("\"", "\"\"") + '"' : inert;
    }

    private void endCell() {
        if (++column < numbersAbove.length) {
            bytes[size++] = ',';
        } else {
            bytes[size++] = '\r';
            bytes[size++] = '\n';
            column = 0;
            reserve(0);
        }
    }

    private void reserve(int textBytes) {
        if (bytes.length - size < textBytes + roomForNumbers) {
            bytes = Arrays.copyOf(bytes, 2 * (size + textBytes + roomForNumbers));
        }
    }

    int size() {
        return size;
    }

    /** Writes the lines so far, and forgets them. */
    void drainTo(OutputStream out) throws IOException {
        out.write(bytes, 0, size);
        size = 0;
        Arrays.fill(numbersAbove, Double.NaN);
    }
}
