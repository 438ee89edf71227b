package org.slabwave.input.internal.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;
import org.slabwave.input.InputException;
import org.slabwave.input.internal.quantity.Units;
import org.slabwave.input.internal.text.BoundedReader;
import org.slabwave.input.internal.text.Characters;
import org.slabwave.input.internal.text.InputLimits;
import org.slabwave.input.internal.text.TextFile;

/** Splits a text into rows with one separator, leaving out the empty ones. A space stands for any run of blanks. */
public final class RowReader implements AutoCloseable {
    /** In the order in which they are tried: a decimal comma can stand between the first three, but not the reverse. */
    public static final List<Character> SEPARATORS = List.of('\t', ';', '|', ',', ' ');

    private static final int OPENING_CHARACTERS = 100_000;

    private final TextFile file;
    private final char separator;
    private final BoundedReader text;
    private final CSVParser parser;
    private final Iterator<CSVRecord> records;
    private int nextLine = 1;
    private int emptyRows;

    public RowReader(TextFile file, char separator) {
        this.file = file;
        this.separator = separator;

        CSVFormat format = CSVFormat.RFC4180
                .builder()
                .setDelimiter(separator)
                .setIgnoreSurroundingSpaces(separator != ' ' && separator != '\t')
                .setTrailingData(true)
                .get();
        try {
            text = new BoundedReader(file.open(), file.place());
            parser = format.parse(text);
        } catch (IOException e) {
            throw file.cannotRead(e);
        }
        records = parser.iterator();
    }

    /** The first rows, or as many of them as can be read with this separator. */
    public static List<TextRow> opening(TextFile file, char separator) {
        List<TextRow> rows = new ArrayList<>();
        try (RowReader reader = new RowReader(file, separator)) {
            int characters = 0;
            for (TextRow row = reader.next(); row != null; row = reader.next()) {
                characters += row.cells().stream().mapToInt(String::length).sum();
                if (rows.size() > InputLimits.ROWS_BEFORE_DATA
                        || characters > OPENING_CHARACTERS
                        || row.cells().size() > InputLimits.COLUMNS) {
                    break;
                }
                rows.add(row);
            }
        } catch (InputException e) {
            // Another separator may suit it; and if not, reading it in earnest meets the same fault.
            if (rows.isEmpty() && separator == ',') {
                throw e;
            }
        }
        return rows;
    }

    /** The first separator that gives a row two numbers, at or after the first row of this kind; else the comma. */
    public static char separatorOf(TextFile file, Predicate<TextRow> start) {
        for (char separator : SEPARATORS) {
            if (opening(file, separator).stream().dropWhile(start.negate()).anyMatch(row -> row.numbers() >= 2)) {
                return separator;
            }
        }
        return ',';
    }

    @Override
    public void close() {
        try {
            parser.close();
        } catch (IOException e) {
            throw file.cannotRead(e);
        }
    }

    /** Null at the end. */
    @Nullable
    public TextRow next() {
        try {
            while (records.hasNext()) {
                TextRow row = new TextRow(nextLine, cells(records.next().values()));
                nextLine = (int) parser.getCurrentLineNumber() + 1;
                text.itemEnded(nextLine);
                if (!row.cells().isEmpty() && !row.isComment()) {
                    return row;
                }
                if (++emptyRows > InputLimits.EMPTY_ROWS) {
                    throw InputLimits.exceeded(
                            InputLimits.EMPTY_ROWS,
                            "empty rows and comments",
                            file.place().atLine(row.line()));
                }
                if (row.isComment()) {
                    return row;
                }
            }
            return null;
        } catch (UncheckedIOException e) {
            IOException cause = Objects.requireNonNull(e.getCause());
            throw cause instanceof CSVException
                    ? file.place()
                            .atLine(nextLine)
                            .refuse("a quote opened on this line is never closed; close it, or remove it")
                    : file.cannotRead(cause);
        }
    }

    private List<String> cells(String[] values) {
        if (separator == ' ') {
            return words(values);
        }
        int count = 0;
        for (int n = 0; n < values.length; n++) {
            values[n] = Characters.narrow(
                    Characters.trim(n == values.length - 1 ? withoutSemicolons(values[n]) : values[n]));
            count = values[n].isEmpty() ? count : n + 1;
        }
        List<String> cells = Arrays.asList(values);
        return count == values.length ? cells : cells.subList(0, count);
    }

    // A spreadsheet that expects semicolons pads the rows of a file that has commas with them.
    private static String withoutSemicolons(String last) {
        int end = last.length();
        while (end > 0 && last.charAt(end - 1) == ';') {
            end--;
        }
        return last.substring(0, end);
    }

    // A unit stays with the number or the heading before it.
    private static List<String> words(String[] values) {
        List<String> words = new ArrayList<>();
        for (String value : values) {
            for (String part : value.split("\t", -1)) {
                String word = Characters.narrow(Characters.trim(part));
                int last = words.size() - 1;
                if (last >= 0 && !word.isEmpty() && isUnitOf(words.get(last), word)) {
                    words.set(last, words.get(last) + " " + word);
                } else if (!word.isEmpty()) {
                    words.add(word);
                }
            }
        }
        return words;
    }

    private static boolean isUnitOf(String previous, String word) {
        char first = word.charAt(0);
        char before = previous.charAt(previous.length() - 1);
        if (first == '(' || first == '[') {
            return before != ')' && before != ']';
        }
        return Characters.isDigit(before) && Character.isLetter(first) && Units.isKnown(word);
    }
}
