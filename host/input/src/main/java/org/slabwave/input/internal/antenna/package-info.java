/** Reads a scenario's real antenna: wires, a shape, or a deck's file. */
@NullMarked
package org.slabwave.input.internal.antenna;

import org.jspecify.annotations.NullMarked;
