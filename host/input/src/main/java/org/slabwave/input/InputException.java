package org.slabwave.input;

/** Bad input. The message is one line for the user: {@code file:line: key: what is wrong}. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String file;
    private final int line;
    private final String key;

    /** A fault with this whole message, found at this file, line and key. */
    public InputException(String message, String file, int line, String key) {
        super(message);
        this.file = file;
        this.line = line;
        this.key = key;
    }

    /** The file as the user named it; empty for a value from the command line. */
    public String file() {
        return file;
    }

    /** The line, counted from 1; 0 if the fault is in no one line. */
    public int line() {
        return line;
    }

    /** The key, such as {@code cover[0].thickness}, or a table's column; empty if there is none. */
    public String key() {
        return key;
    }
}
