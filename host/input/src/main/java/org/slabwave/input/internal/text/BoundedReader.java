package org.slabwave.input.internal.text;

import java.io.IOException;
import java.io.Reader;

/** Stops a parser that reads on and on without finishing an item, before that costs much time or memory. */
public final class BoundedReader extends Reader {
    // Parsers read ahead by a buffer.
    private static final int READ_AHEAD = 1 << 16;

    private final Reader text;
    private final Place file;
    private int sinceItem;
    private int line = 1;

    public BoundedReader(Reader text, Place file) {
        this.text = text;
        this.file = file;
    }

    /** Notes that the parser has finished an item, and which line it has reached. */
    public void itemEnded(int atLine) {
        sinceItem = 0;
        line = atLine;
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
        int count = text.read(buffer, offset, length);
        sinceItem += Math.max(count, 0);
        if (sinceItem > InputLimits.CHARACTERS_IN_ONE_ITEM + READ_AHEAD) {
            throw InputLimits.exceeded(
                    InputLimits.CHARACTERS_IN_ONE_ITEM,
                    "characters in one value, comment or row; is a quote left open?",
                    file.atLine(line));
        }
        return count;
    }

    @Override
    public void close() throws IOException {
        text.close();
    }
}
