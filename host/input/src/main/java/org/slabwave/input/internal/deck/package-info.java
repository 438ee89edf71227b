/** Reads NEC decks: text → cards → wires and runs → antennas. Cards mean what they do in NEC-2, unless a comment says otherwise. */
@NullMarked
package org.slabwave.input.internal.deck;

import org.jspecify.annotations.NullMarked;
