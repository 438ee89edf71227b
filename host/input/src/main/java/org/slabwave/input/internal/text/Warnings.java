package org.slabwave.input.internal.text;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Collects located remarks on input that is read, but may not say what its author meant. */
public final class Warnings {
    private final Set<String> lines = new LinkedHashSet<>();
    private final Set<List<String>> madeOnce = new HashSet<>();

    public void add(Place place, String remark) {
        if (lines.size() < InputLimits.WARNINGS) {
            lines.add(place.describe(remark));
        } else if (lines.size() == InputLimits.WARNINGS) {
            lines.add(Place.of(place.file()).describe("further warnings are left out"));
        }
    }

    /** Adds a remark only at the first place in a file where it applies. */
    public void addOnce(Place place, String remark) {
        if (madeOnce.add(List.of(place.file(), remark))) {
            add(place, remark);
        }
    }

    public List<String> lines() {
        return List.copyOf(lines);
    }
}
