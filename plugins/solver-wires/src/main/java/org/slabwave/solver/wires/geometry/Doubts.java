package org.slabwave.solver.wires.geometry;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.slabwave.api.NumberText;

/** Warnings about the geometry: the first few of each kind in full, and a count of the rest. */
final class Doubts {
    enum Kind {
        GROUND_CONTACT,
        LOOSE_JOINT,
        OVERLAP,
        CLOSE,
        THICK,
        STUBBY,
        SUNK,
        NARROW_GAP
    }

    private static final int TOLD_IN_FULL = 4;

    private final Map<Kind, Integer> counts = new EnumMap<>(Kind.class);
    private final Map<Kind, List<String>> texts = new EnumMap<>(Kind.class);

    void add(Kind kind, Supplier<String> text) {
        if (counts.merge(kind, 1, Integer::sum) <= TOLD_IN_FULL) {
            texts.computeIfAbsent(kind, any -> new ArrayList<>()).add(text.get());
        }
    }

    List<String> warnings() {
        List<String> all = new ArrayList<>();
        texts.forEach((kind, told) -> {
            all.addAll(told);
            int more = counts.getOrDefault(kind, 0) - told.size();
            if (more > 0) {
                all.set(all.size() - 1, all.get(all.size() - 1) + " (and " + NumberText.count(more) + " more like it)");
            }
        });
        return all;
    }
}
