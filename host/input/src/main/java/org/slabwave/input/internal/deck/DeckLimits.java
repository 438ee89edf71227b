package org.slabwave.input.internal.deck;

import org.slabwave.input.internal.text.InputLimits;

/** The most that one deck may hold, and a count of the work that its cards ask for. docs/input-files.md lists them. */
public final class DeckLimits {
    public static final int FILE_MB = 1;
    public static final int WIRES = 10_000;
    static final int SEGMENTS = 100_000;
    static final int SYMBOLS = 10_000;
    static final int CARDS = 25_000;
    static final int CARD_LENGTH = 1000;
    static final int FREQUENCIES = 100_000;
    static final int RUNS = 1000;

    /** A few cards can move or load every segment again and again. */
    private static final int STEPS = 1_000_000;

    private long steps;

    DeckLimits() {}

    /** Counts work before it is done. */
    void spend(long count, Card card) {
        steps += count;
        InputLimits.require(
                (double) steps, STEPS, "segments, cards and frequencies handled in expanding a deck", card.place());
    }
}
