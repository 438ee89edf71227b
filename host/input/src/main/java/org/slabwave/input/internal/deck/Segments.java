package org.slabwave.input.internal.deck;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.slabwave.api.NumberText;

/** Finds the segments that a card names. Here they are numbered from 0, through all the wires in order. */
final class Segments {
    private final List<DeckWire> wires;
    private final List<Integer> all = new ArrayList<>();
    private final Map<Integer, List<Integer>> byTag = new HashMap<>();
    private final int inFirstSection;

    Segments(List<DeckWire> wires, int inFirstSection) {
        this.inFirstSection = inFirstSection;
        this.wires = List.copyOf(wires);
        for (DeckWire wire : wires) {
            List<Integer> tagged = byTag.computeIfAbsent(wire.tag(), any -> new ArrayList<>());
            for (int n = 0; n < wire.segments(); n++) {
                tagged.add(all.size());
                all.add(all.size());
            }
        }
    }

    List<DeckWire> wires() {
        return wires;
    }

    int count() {
        return all.size();
    }

    /** How many make up the section that symmetry repeats; all of them if NEC-2 sees no symmetry. */
    int inFirstSection() {
        return inFirstSection;
    }

    /** The segment named by a tag in this field and a position in the next. With tag 0, all segments are counted. */
    int one(Card card, int tagField) {
        List<Integer> tagged = tagged(card, tagField);
        return tagged.get(existing(card, tagField, position(card, tagField + 1, tagged.size()), tagged.size()) - 1);
    }

    /** The segments named by a tag, a first position and a last. No first means all, and no last means the first alone. */
    List<Integer> range(Card card, int tagField) {
        List<Integer> tagged = tagged(card, tagField);
        int first = position(card, tagField + 1, tagged.size());
        int last = position(card, tagField + 2, tagged.size());
        if (first == 0 && (last == 0 || card.integer(tagField) != 0)) {
            return tagged;
        }
        existing(card, tagField, first, tagged.size());
        last = last == 0 ? first : last;
        if (last < first) {
            throw card.refuse("the last segment, " + last + ", comes before the first, " + first);
        }
        if (last > tagged.size()) {
            card.warn("there is no segment " + last + ", so the range is taken to end at " + tagged.size());
        }
        return tagged.subList(first - 1, Math.min(last, tagged.size()));
    }

    private List<Integer> tagged(Card card, int tagField) {
        int tag = card.integer(tagField);
        List<Integer> tagged = tag == 0 ? all : byTag.get(tag);
        if (tagged == null) {
            throw card.refuse("no wire has the tag " + tag);
        }
        return tagged;
    }

    /** A position from 1. 4nec2 also takes a percentage of the way along. */
    private static int position(Card card, int field, int count) {
        if (card.field(field).form() != Card.Form.PERCENT) {
            return card.integer(field);
        }
        double percent = card.field(field).value();
        if (percent < 0 || percent > 100) {
            throw card.refuse("field " + field + " must be from 0% to 100%, not " + NumberText.of(percent) + "%");
        }
        return Math.max(1, (int) Math.ceil(percent * count / 100));
    }

    private static int existing(Card card, int tagField, int position, int count) {
        if (position < 1 || position > count) {
            int tag = card.integer(tagField);
            throw card.refuse("there is no segment " + position + ": " + (tag == 0 ? "the deck" : "tag " + tag)
                    + " has " + NumberText.count(count, "segment") + ", counted from 1");
        }
        return position;
    }
}
