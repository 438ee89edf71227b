package org.slabwave.coverage.internal.land;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/** Messages for the user. Those that differ only in their numbers, as they do from radial to radial, are kept once. */
public final class LandWarnings {
    private static final int MOST = 200;
    private static final Pattern NUMBERS = Pattern.compile("-?\\d[\\d.,]*(e-?\\d+)?(°? ?[NSEW]\\b| k?m\\b)?");

    private final Map<String, String> firstOfKind = new LinkedHashMap<>();
    private final Set<String> subjects = new HashSet<>();

    /** Words a message only the first time that its subject comes up. */
    void addOnce(String subject, Supplier<String> message) {
        if (subjects.add(subject)) {
            add(message.get());
        }
    }

    public void add(String message) {
        if (firstOfKind.size() < MOST) {
            firstOfKind.putIfAbsent(NUMBERS.matcher(message).replaceAll("#"), message);
        } else {
            firstOfKind.putIfAbsent("", "further messages are left out");
        }
    }

    public void addAll(List<String> messages) {
        messages.forEach(this::add);
    }

    public List<String> lines() {
        return List.copyOf(firstOfKind.values());
    }
}
