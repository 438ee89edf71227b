package org.slabwave.input.internal.text;

import org.slabwave.input.InputException;

/** Where something was written. An empty file or key, or line 0, is left out of messages. */
public record Place(String file, int line, String key) {
    public static Place of(String file) {
        return new Place(file, 0, "");
    }

    public static Place option(String name) {
        return new Place("", 0, name);
    }

    public Place atLine(int number) {
        return new Place(file, number, key);
    }

    public Place child(int number, String name) {
        return new Place(file, number, key.isEmpty() ? name : key + "." + name);
    }

    public Place item(int number, int index) {
        return new Place(file, number, key + "[" + index + "]");
    }

    public InputException refuse(String complaint) {
        return new InputException(describe(complaint), file, line, key);
    }

    public String fileAndLine() {
        return file.isEmpty() || line == 0 ? file : file + ":" + line;
    }

    String describe(String remark) {
        String where = file.isEmpty() ? "" : fileAndLine() + ": ";
        return Quoting.oneLine(where + (key.isEmpty() ? "" : key + ": ") + remark);
    }
}
