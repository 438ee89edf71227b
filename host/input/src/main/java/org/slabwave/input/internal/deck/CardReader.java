package org.slabwave.input.internal.deck;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.slabwave.input.internal.text.Characters;
import org.slabwave.input.internal.text.InputLimits;
import org.slabwave.input.internal.text.Place;
import org.slabwave.input.internal.text.Quoting;
import org.slabwave.input.internal.text.Warnings;

/** Turns a deck's lines into cards. It takes in comments and symbols, so that cards hold only numbers. */
final class CardReader {
    private static final Pattern NAME = Pattern.compile("([A-Za-z]{2}|[Zz]0)(?![A-Za-z_])");
    private static final Pattern COMMENT_LINE = Pattern.compile("(?i)cm|ce|['‘’!#;*]|//|```");

    /** A # before a digit is a wire gauge. */
    private static final Pattern TRAILING_COMMENT = Pattern.compile("['‘’!]|//|#(?!\\d)|\\s;");

    private static final Pattern PLAIN_WORD = Pattern.compile("\\p{L}{2,}[.:]?");
    private static final Pattern TABLE_FILE = Pattern.compile("(?i)nofile|[a-z][\\w-]*+\\.[a-z]\\w*");
    private static final Pattern GAUGE = Pattern.compile("#\\d+");

    private final Symbols symbols = new Symbols();
    private final Warnings warnings;
    private int count;

    CardReader(Warnings warnings) {
        this.warnings = warnings;
    }

    /** The card on a line, unless it is blank, a comment or a definition. */
    Optional<Card> read(String typed, Place linePlace) {
        String line = plain(typed).strip();
        if (line.isEmpty() || COMMENT_LINE.matcher(line).lookingAt()) {
            return Optional.empty();
        }
        Matcher comment = TRAILING_COMMENT.matcher(line);
        line = comment.find() ? line.substring(0, comment.start()).stripTrailing() : line;
        InputLimits.require(++count, DeckLimits.CARDS, "cards", linePlace);
        InputLimits.require(line.length(), DeckLimits.CARD_LENGTH, "characters on a card", linePlace);
        if (!NAME.matcher(line).lookingAt()) {
            throw linePlace.refuse(
                    "expected a card such as GW, not " + Quoting.quote(line) + "; a comment starts with CM or '");
        }
        String name = line.substring(0, 2).toUpperCase(Locale.ROOT);
        Place place = linePlace.child(linePlace.line(), name);
        if (name.equals("SY")) {
            symbols.define(line.substring(2), place, warnings);
            return Optional.empty();
        }
        CardType type = CardType.named(name, place);
        return Optional.of(new Card(type, fields(line.substring(2), type, place), place, warnings));
    }

    /** Whether a line starts as a card does. */
    static boolean looksLikeCard(String typed) {
        String line = plain(typed).strip();
        return NAME.matcher(line).lookingAt() && !COMMENT_LINE.matcher(line).lookingAt();
    }

    private static String plain(String typed) {
        StringBuilder line = new StringBuilder(typed.length());
        for (int n = 0; n < typed.length(); n++) {
            char c = Characters.narrow(typed.charAt(n));
            if (!Characters.isInvisible(c)) {
                line.append(c != '\t' && Characters.isSpace(c) ? ' ' : Characters.isDash(c) ? '-' : c);
            }
        }
        return line.toString();
    }

    private List<Card.Field> fields(String text, CardType type, Place place) {
        List<String> words = type.fields == 0 ? List.of() : split(text, type, place);
        List<Card.Field> fields = new ArrayList<>();
        for (String word : words.subList(0, Math.min(words.size(), type.fields))) {
            if (type == CardType.GN && TABLE_FILE.matcher(word).matches()) {
                warnings.addOnce(place, "NEC-4's file of ground tables is not needed");
                return fields;
            }
            // Where there are symbols, a stray word is more likely a misspelt one.
            if (symbols.isEmpty() && PLAIN_WORD.matcher(word).matches() && !Expression.isBuiltIn(word)) {
                warnings.add(place, "the text from " + Quoting.quote(word) + " on is taken as a comment");
                return fields;
            }
            fields.add(field(word, place));
        }
        if (type.role == CardType.Role.GEOMETRY && type.fields == CardType.GW.fields && words.size() > type.fields) {
            refuseIfNumber(words.get(type.fields), type, place);
        }
        return fields;
    }

    private List<String> split(String text, CardType type, Place place) {
        if (FieldSplitter.hasDecimalCommas(text)) {
            warnings.addOnce(
                    place, "blanks separate the fields here, so a comma in a number is taken as a decimal point");
            return FieldSplitter.bySeparators(text.replace(',', '.'), symbols::isUnit);
        }
        Optional<List<String>> columns = FieldSplitter.byColumns(text, type);
        if (columns.isPresent() && columns.get().contains("")) {
            warnings.addOnce(place, "the card is read by the columns of a punched card, with a blank field as 0");
        }
        return columns.orElseGet(() -> FieldSplitter.bySeparators(text, symbols::isUnit));
    }

    private Card.Field field(String word, Place place) {
        if (word.isEmpty()) {
            return Card.Field.BLANK;
        }
        boolean percent = word.endsWith("%");
        double value =
                Expression.value(percent ? word.substring(0, word.length() - 1) : word, symbols, place, warnings);
        if (percent) {
            return new Card.Field(value, Card.Form.PERCENT);
        }
        if (GAUGE.matcher(word).matches()) {
            return new Card.Field(value, Card.Form.GAUGE);
        }
        return new Card.Field(value, Expression.isNumber(word) ? Card.Form.NUMBER : Card.Form.EXPRESSION);
    }

    /** One number too many is a slip that shifts the others, or a field of NEC-4's that would change the wires. */
    private void refuseIfNumber(String extra, CardType type, Place place) {
        boolean isValue = Expression.isNumber(extra)
                ? field(extra, place).value() != 0
                : symbols.value(extra).isPresent() || GAUGE.matcher(extra).matches();
        if (isValue) {
            throw place.refuse("has more than " + type.fields + " fields: what is " + Quoting.quote(extra)
                    + "? A comment starts with '");
        }
    }
}
