package org.slabwave.input.internal.text;

/** The characters that keyboards, word processors and pasting put in place of plain ones. */
public final class Characters {
    /** Marks off text that was copied from a Markdown page. */
    public static final String CODE_FENCE = "```";

    private Characters() {}

    /** The text with the full-width digits, letters and signs of East Asian keyboards as ordinary ones. */
    public static String narrow(String text) {
        String narrowed = text;
        for (int n = 0; n < text.length(); n++) {
            char c = narrowed.charAt(n);
            narrowed = c == narrow(c) ? narrowed : narrowed.replace(c, narrow(c));
        }
        return narrowed;
    }

    public static char narrow(char c) {
        return c >= '！' && c <= '～' ? (char) (c - '！' + '!') : c;
    }

    /** Any blank, and the Ctrl-Z with which DOS programs end a file. */
    public static boolean isSpace(char c) {
        if (c <= ' ') {
            return Character.isWhitespace(c) || c == '\u001a';
        }
        return c >= '\u00a0' && (Character.isSpaceChar(c) || isInvisible(c));
    }

    /** A zero-width space, a direction mark or a stray byte-order mark, as pasted text brings along. */
    public static boolean isInvisible(char c) {
        return c == '\u200b' || c == '\u200e' || c == '\u200f' || c == '\u2060' || c == '\ufeff';
    }

    /** The hyphen, the typographic minus, and the dashes that word processors put in their place. */
    public static boolean isDash(char c) {
        return c == '-' || c == '−' || (c >= '\u2010' && c <= '\u2014');
    }

    public static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }

    public static String trim(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && isSpace(text.charAt(start))) {
            start++;
        }
        while (end > start && isSpace(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(start, end);
    }
}
