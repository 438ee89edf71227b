package org.slabwave.cli.text;

import java.util.ArrayList;
import java.util.List;

/** A table's notes, each given once beneath it. */
final class Footnotes {
    private final List<String> notes = new ArrayList<>();

    /** What stands for this note in its row. */
    String mark(String note) {
        if (note.isEmpty()) {
            return "";
        }
        if (!notes.contains(note)) {
            notes.add(note);
        }
        return "[" + (notes.indexOf(note) + 1) + "]";
    }

    List<String> lines() {
        return notes.stream().map(note -> "  " + mark(note) + " " + note).toList();
    }
}
