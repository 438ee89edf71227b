package org.slabwave.input.internal.text;

/** Puts a user's text safely into a message. */
public final class Quoting {
    private static final int LONGEST_QUOTE = 60;

    private Quoting() {}

    public static String quote(String text) {
        return "'" + shorten(text) + "'";
    }

    public static String shorten(String text) {
        return text.length() <= LONGEST_QUOTE ? text : text.substring(0, LONGEST_QUOTE) + "...";
    }

    /** The text with nothing in it that could break a line or steer a terminal. */
    static String oneLine(String text) {
        StringBuilder line = new StringBuilder(text.length());
        for (int n = 0; n < text.length(); n++) {
            char c = text.charAt(n);
            boolean breaks = c == '\n' || c == '\r' || c == '\t' || c == '\u2028' || c == '\u2029';
            line.append(breaks ? ' ' : Character.isISOControl(c) ? '?' : c);
        }
        return line.toString();
    }
}
