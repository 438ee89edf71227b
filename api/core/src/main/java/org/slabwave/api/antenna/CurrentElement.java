package org.slabwave.api.antenna;

import org.apache.commons.math3.complex.Complex;
import org.slabwave.api.problem.Direction;

/**
 * One of the electric point dipoles whose fields add up to an antenna's.
 *
 * @param momentAm the current times the length
 * @param lengthM the length of wire that it stands for, which lies within one layer. The sum of the dipoles' fields holds
 *     at points further than about twice this from each.
 */
public record CurrentElement(Point position, Direction direction, Complex momentAm, double lengthM) {}
