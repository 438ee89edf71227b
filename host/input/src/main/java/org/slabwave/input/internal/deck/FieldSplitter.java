package org.slabwave.input.internal.deck;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Cuts the text after a card's name into fields. A field that was left blank is an empty string. */
final class FieldSplitter {
    private static final Pattern WORD = Pattern.compile("\\S+");
    private static final Pattern INTEGER = Pattern.compile(" *+([-+]?\\d+)?");
    private static final Pattern DECIMAL_COMMA = Pattern.compile("[-+]?\\d++,\\d++([eE][-+]?\\d+)?");
    private static final String OPERATORS = "+-*/^";

    // The widths of the fields on a punched card, after the two columns of its name.
    private static final int[] GEOMETRY_WIDTHS = {3, 5, 10, 10, 10, 10, 10, 10, 10};
    private static final int[] CONTROL_WIDTHS = {3, 5, 5, 5, 10, 10, 10, 10, 10, 10};
    private static final int REAL_WIDTH = 10;
    private static final int ALL_COLUMNS = 78;

    private FieldSplitter() {}

    /** The fields of a line that keeps to the columns of a punched card, where numbers may touch or be left blank. */
    static Optional<List<String>> byColumns(String text, CardType type) {
        if (text.length() > ALL_COLUMNS || text.contains("\t")) {
            return Optional.empty();
        }
        List<String> fields = new ArrayList<>();
        int start = 0;
        boolean afterReal = false;
        for (int width : type.role == CardType.Role.GEOMETRY ? GEOMETRY_WIDTHS : CONTROL_WIDTHS) {
            if (start >= text.length()) {
                break;
            }
            String columns = text.substring(start, Math.min(text.length(), start + width));
            boolean real = width == REAL_WIDTH;
            boolean fits = real
                    ? columns.isBlank() || Expression.isNumber(columns.strip())
                    : INTEGER.matcher(columns).matches();
            if (!fits || cutsNumber(text, start, real && !afterReal)) {
                return Optional.empty();
            }
            fields.add(columns.strip());
            start += width;
            afterReal = real;
        }
        return Optional.of(fields);
    }

    /** Whether a word that reads as one number lies across this column. The last integer may touch the first real. */
    private static boolean cutsNumber(String text, int column, boolean startsReals) {
        int wordStart = text.lastIndexOf(' ', column) + 1;
        if (wordStart >= column) {
            return false;
        }
        int wordEnd = text.indexOf(' ', column);
        String word = text.substring(wordStart, wordEnd < 0 ? text.length() : wordEnd);
        return Expression.isNumber(word) && !(startsReals && word.length() > REAL_WIDTH);
    }

    /** Whether blanks separate the fields, and every comma stands inside what is then a number. */
    static boolean hasDecimalCommas(String text) {
        Matcher words = WORD.matcher(text);
        int count = 0;
        for (; words.find(); count++) {
            String word = words.group();
            if (word.contains(",")
                    && (count == 0 || !DECIMAL_COMMA.matcher(word).matches())) {
                return false;
            }
        }
        return count > 2 && text.contains(",");
    }

    /** The fields between blanks or commas. Blanks round an operator, in brackets or before a unit do not count. */
    static List<String> bySeparators(String text, Predicate<String> isUnit) {
        List<String> fields = new ArrayList<>();
        String[] betweenCommas = text.split(",", -1);
        for (int n = 0; n < betweenCommas.length; n++) {
            List<String> found = byBlanks(betweenCommas[n], isUnit);
            fields.addAll(found.isEmpty() && n > 0 ? List.of("") : found);
        }
        return fields;
    }

    private static List<String> byBlanks(String text, Predicate<String> isUnit) {
        List<String> fields = new ArrayList<>();
        Matcher words = WORD.matcher(text);
        String before = "";
        int start = 0;
        int openBrackets = 0;
        while (words.find()) {
            String word = words.group();
            boolean runsOn = !before.isEmpty()
                    && (openBrackets > 0
                            || OPERATORS.indexOf(before.charAt(before.length() - 1)) >= 0
                            || (OPERATORS.indexOf(word.charAt(0)) >= 0 && !startsWithSign(word))
                            || (isUnit.test(word)
                                    && Expression.isNumber(before)
                                    && text.charAt(words.start() - 1) != '\t'));
            if (runsOn) {
                fields.set(fields.size() - 1, text.substring(start, words.end()));
            } else {
                fields.add(word);
                start = words.start();
            }
            for (int n = 0; n < word.length(); n++) {
                openBrackets += word.charAt(n) == '(' ? 1 : word.charAt(n) == ')' ? -1 : 0;
            }
            before = word;
        }
        return fields;
    }

    private static boolean startsWithSign(String word) {
        return word.length() > 1 && (word.charAt(0) == '-' || word.charAt(0) == '+');
    }
}
