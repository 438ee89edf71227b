package org.slabwave.input.internal.deck;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Follows one structure's control cards, and notes the settings of each run that they ask for. */
final class Controls {
    /** The modes of RP in which the ground has a cliff. */
    private static final Set<Integer> CLIFF_MODES = Set.of(2, 3, 5, 6);

    /** A run, and the card that starts it. */
    record Execution(Settings settings, Card card) {}

    /** Sources, loads or networks. After a run, the next card of a kind replaces all of that kind. */
    private final class Group {
        private final List<Card> cards = new ArrayList<>();
        private boolean used;

        void add(Card card, boolean clears) {
            changed(card, used && !cards.isEmpty());
            if (used || clears) {
                cards.clear();
            }
            used = false;
            if (!cards.isEmpty() && !cards.get(cards.size() - 1).equals(previous) && card.type() != CardType.IS) {
                card.warn("other cards part this one from the earlier ones of its kind."
                        + " All are taken; NEC-2 would drop the earlier ones");
            }
            if (!clears) {
                cards.add(card);
            }
        }

        List<Card> use() {
            used = true;
            return List.copyOf(cards);
        }
    }

    private final List<Execution> executions = new ArrayList<>();
    private final DeckLimits limits;
    private final Group sources = new Group();
    private final Group loads = new Group();
    private final Group sleeves = new Group();
    private final Group networks = new Group();
    private @Nullable Card frequencies;
    private @Nullable Card ground;
    private @Nullable Card secondGround;
    private @Nullable Card cliffPattern;
    private @Nullable Card previous;

    /** The first card since the last run that changes anything, and whether any such card undoes an earlier one. */
    private @Nullable Card firstChange;

    private boolean replaces;

    Controls(DeckLimits limits) {
        this.limits = limits;
    }

    void take(Card card) {
        switch (card.type()) {
            case EX -> sources.add(card, false);
            case LD -> loads.add(card, card.integer(1) == -1);
            case IS -> sleeves.add(card, card.integer(1) == -1);
            case TL, NT -> networks.add(card, card.field(2).value() == -1);
            case FR -> frequencies = replacing(frequencies, card);
            case GN -> {
                ground = replacing(ground, card);
                secondGround = null;
            }
            case GD -> secondGround = replacing(secondGround, card);
            case RP -> pattern(card);
            case XQ, NE, NH -> execute(card);
            default -> {}
        }
        previous = card;
    }

    private Card replacing(@Nullable Card earlier, Card card) {
        boolean unused = earlier != null
                && firstChange != null
                && earlier.place().line() >= firstChange.place().line();
        if (earlier != null && unused) {
            earlier.warn("the " + card.type() + " card on line " + card.place().line()
                    + " replaces this one before it is run, as in NEC");
        }
        changed(card, earlier != null && !unused);
        return card;
    }

    private void changed(Card card, boolean undoes) {
        firstChange = firstChange == null ? card : firstChange;
        replaces |= undoes;
    }

    private void pattern(Card rp) {
        if (cliffPattern == null && CLIFF_MODES.contains(rp.integer(1))) {
            cliffPattern = rp;
            if (firstChange == null && !executions.isEmpty()) {
                executions.remove(executions.size() - 1);
                changed(rp, false);
            }
        }
        execute(rp);
    }

    private void execute(Card card) {
        if (firstChange == null && !executions.isEmpty()) {
            return;
        }
        List<Card> allLoads = new ArrayList<>(loads.use());
        allLoads.addAll(sleeves.use());
        Settings settings = new Settings(
                sources.use(),
                allLoads,
                networks.use(),
                Optional.ofNullable(frequencies),
                Optional.ofNullable(ground),
                Optional.ofNullable(secondGround),
                Optional.ofNullable(cliffPattern));
        limits.spend(1L + sources.cards.size() + allLoads.size() + networks.cards.size(), card);
        executions.add(new Execution(settings, card));
        firstChange = null;
        replaces = false;
    }

    /** The runs. Editors save decks with no execute card, or with cards after it, so the end of a deck executes too. */
    List<Execution> finish(Card end) {
        if (firstChange != null && !executions.isEmpty()) {
            firstChange.warn("no XQ or RP card follows, so NEC-2 would not use this card; it is taken as "
                    + (replaces ? "the start of another run" : "part of the run before it"));
            if (!replaces) {
                executions.remove(executions.size() - 1);
            }
        }
        execute(end);
        return executions;
    }
}
