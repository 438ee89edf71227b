package org.slabwave.input.internal.deck;

import java.util.ArrayList;
import java.util.List;

/**
 * Finds the segments that each load is on. Where GR or GX made the whole structure, NEC-2 gives every section the loads
 * of the first, and drops any others. Decks rely on the first rule, but none means the second.
 */
final class LoadedSegments {
    private final Segments segments;
    private final DeckLimits limits;
    private final boolean loadsCopies;

    LoadedSegments(Segments segments, List<Card> loads, DeckLimits limits) {
        this.segments = segments;
        this.limits = limits;
        List<Card> onCopies = loads.stream()
                .filter(card -> segments.range(card, 2).get(0) >= segments.inFirstSection())
                .toList();
        loadsCopies = !onCopies.isEmpty();
        if (loadsCopies) {
            onCopies.get(0)
                    .warn("the loads are taken as written; NEC-2 would give each section that GR or GX made"
                            + " the loads of the first instead");
        }
    }

    List<Integer> of(Card card) {
        List<Integer> range = segments.range(card, 2);
        limits.spend(range.size(), card);
        int section = segments.inFirstSection();
        if (loadsCopies || section == segments.count() || range.get(range.size() - 1) >= section) {
            return range;
        }
        card.warn("the load is repeated on each section that GR or GX made, as in NEC-2;"
                + " to prevent that, put the card GW 0 0 before GE");
        List<Integer> repeated = new ArrayList<>();
        for (int start = 0; start < segments.count(); start += section) {
            for (int segment : range) {
                repeated.add(start + segment);
            }
        }
        limits.spend(repeated.size(), card);
        return repeated;
    }
}
