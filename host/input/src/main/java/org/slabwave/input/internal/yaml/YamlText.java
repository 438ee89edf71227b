package org.slabwave.input.internal.yaml;

import java.util.Iterator;
import java.util.Locale;
import org.slabwave.input.InputException;
import org.slabwave.input.internal.text.Characters;
import org.slabwave.input.internal.text.Place;
import org.slabwave.input.internal.text.Quoting;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.scanner.StreamReader;

/** Mends what editors and web pages do to YAML, and puts the parser's complaints in a user's terms. */
public final class YamlText {
    private YamlText() {}

    /** The text with plain spaces and line ends. A tab that indents a block is left for the parser to refuse. */
    static String tidy(String text, Place file) {
        StringBuilder tidied = new StringBuilder(text.length());
        boolean json = false;
        int number = 1;
        for (Iterator<String> lines = text.lines().iterator(); lines.hasNext(); number++) {
            String line = lines.next();
            json = line.startsWith("{") || (json && !line.startsWith("---"));
            if (!line.isEmpty() && !line.startsWith(Characters.CODE_FENCE)) {
                append(line, json ? 0 : indentation(line), tidied, file.atLine(number));
            }
            tidied.append('\n');
        }
        return tidied.toString();
    }

    // How many characters indent the line; 0 if it holds nothing, or only a comment.
    private static int indentation(String line) {
        int blanks = 0;
        while (blanks < line.length() && Characters.isSpace(line.charAt(blanks))) {
            blanks++;
        }
        return blanks == line.length() || line.charAt(blanks) == '#' ? 0 : blanks;
    }

    private static void append(String line, int keepTabsBefore, StringBuilder tidied, Place place) {
        for (int n = 0; n < line.length(); n++) {
            char c = line.charAt(n);
            if (Characters.isSpace(c)) {
                if (!Characters.isInvisible(c)) {
                    tidied.append(c == '\t' && n < keepTabsBefore ? c : ' ');
                }
            } else if (Character.isSurrogate(c) || StreamReader.isPrintable(c)) {
                tidied.append(c);
            } else {
                throw place.refuse(
                        String.format(Locale.ROOT, "holds the control character U+%04X; remove it", (int) c));
            }
        }
    }

    static InputException explain(MarkedYamlEngineException fault, String text, Place file) {
        int line = fault.getProblemMark().map(Mark::getLine).orElse(0) + 1;
        int opened = fault.getContextMark().map(Mark::getLine).orElse(line - 1) + 1;
        String problem = String.valueOf(fault.getProblem());
        String context = String.valueOf(fault.getContext());
        if (lineOf(text, line).indexOf('\t') >= 0) {
            return file.atLine(line).refuse("this line is indented with a tab; YAML needs spaces");
        }
        long beforeSlashes = text.lines()
                .limit(line)
                .takeWhile(each -> !each.strip().startsWith("//"))
                .count();
        if (beforeSlashes < line && !lineOf(text, (int) beforeSlashes + 1).isEmpty()) {
            return file.atLine((int) beforeSlashes + 1).refuse("a comment starts with #, not with //");
        }
        if (context.contains("simple key")) {
            return file.atLine(opened).refuse(expectedKey(lineOf(text, opened)));
        }
        if (context.contains("quoted scalar") && problem.contains("escape")) {
            return file.atLine(line).refuse("a backslash in double quotes starts an escape; use single quotes or /");
        }
        if (context.contains("quoted scalar")) {
            return file.atLine(opened).refuse("a quote opened on this line is never closed; close it, or remove it");
        }
        if (context.contains("flow sequence") || context.contains("flow mapping")) {
            return file.atLine(opened)
                    .refuse("a bracket opened on this line is not closed, or a comma is missing: " + problem
                            + " on line " + line);
        }
        if (problem.contains("mapping values are not allowed")) {
            return file.atLine(line)
                    .refuse("unexpected ':'; check the indentation, and that each key here and on the line before"
                            + " ends in a colon and a space; text with a colon in it needs quotes");
        }
        String hint = context.contains("block") ? "check the indentation: " : "";
        return file.atLine(line).refuse("not valid YAML: " + hint + Quoting.shorten(problem));
    }

    public static String expectedKey(String line) {
        return "expected 'key: value', with a space after the colon, not " + Quoting.quote(line.strip());
    }

    private static String lineOf(String text, int line) {
        return line < 1 ? "" : text.lines().skip(line - 1L).findFirst().orElse("");
    }
}
