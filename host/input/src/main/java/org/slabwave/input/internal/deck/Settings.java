package org.slabwave.input.internal.deck;

import java.util.List;
import java.util.Optional;

/**
 * The control cards in force for one run.
 *
 * @param secondGround the last GD card, unless a GN card came after it
 * @param cliffPattern an RP card whose pattern takes account of a second ground
 */
record Settings(
        List<Card> sources,
        List<Card> loads,
        List<Card> networks,
        Optional<Card> frequencies,
        Optional<Card> ground,
        Optional<Card> secondGround,
        Optional<Card> cliffPattern) {}
