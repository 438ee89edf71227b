package org.slabwave.input.internal.text;

import java.util.Collection;
import java.util.Optional;
import java.util.stream.Collectors;

/** Compares names as people type them, and suggests the nearest. */
public final class Names {
    private static final int MOST_LISTED = 16;

    private Names() {}

    /** The form in which names are compared: lower case, with one hyphen for any run of spaces, dashes or underscores. */
    public static String fold(String name) {
        StringBuilder folded = new StringBuilder(name.length());
        boolean broken = false;
        for (int n = 0; n < name.length(); n++) {
            char c = Characters.narrow(name.charAt(n));
            if (Characters.isSpace(c) || c == '_' || (Characters.isDash(c) && !folded.isEmpty())) {
                broken = !folded.isEmpty();
            } else {
                folded.append(broken ? "-" : "").append(Character.toLowerCase(c));
                broken = false;
            }
        }
        return folded.toString();
    }

    /** The known name that this one is, however it is capitalised or hyphenated. */
    public static Optional<String> find(String name, Collection<String> known) {
        if (known.contains(name)) {
            return Optional.of(name);
        }
        String folded = fold(name);
        return known.stream().filter(each -> fold(each).equals(folded)).findFirst();
    }

    /** As {@link #find}, or a refusal that suggests the nearest. */
    public static String choose(String what, String name, Collection<String> known, Place place) {
        return find(name, known).orElseThrow(() -> place.refuse(unknown(what, name, known)));
    }

    public static String unknown(String what, String name, Collection<String> known) {
        return "unknown " + what + " " + Quoting.quote(name) + "; "
                + nearest(name, known)
                        .map(near -> "did you mean '" + near + "'?")
                        .orElseGet(() -> expected(known));
    }

    private static String expected(Collection<String> known) {
        if (known.isEmpty()) {
            return "there are none to choose from";
        }
        return "expected " + known.stream().limit(MOST_LISTED).collect(Collectors.joining(", "))
                + (known.size() > MOST_LISTED ? ", ..." : "");
    }

    /** The known name that this one is a slip for, or failing that a part of. */
    public static Optional<String> nearest(String name, Collection<String> known) {
        String folded = fold(name);
        return misspelt(name, known)
                .or(() -> known.stream()
                        .filter(each -> Math.min(folded.length(), each.length()) >= 3)
                        .filter(each -> fold(each).contains(folded) || folded.contains(fold(each)))
                        .findFirst());
    }

    /** The known name that is a few keystrokes from this one. */
    public static Optional<String> misspelt(String name, Collection<String> known) {
        String folded = fold(name);
        String best = null;
        int fewest = Math.min(3, (folded.length() + 1) / 3) + 1;
        for (String each : known) {
            if (Math.abs(each.length() - folded.length()) < fewest) {
                int edits = edits(folded, fold(each));
                if (edits < fewest) {
                    fewest = edits;
                    best = each;
                }
            }
        }
        return Optional.ofNullable(best);
    }

    // Insertions, deletions, replacements and swaps of neighbours.
    private static int edits(String a, String b) {
        int[][] cost = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int replaced = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(replaced, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[a.length()][b.length()];
    }
}
