package org.slabwave.solver.groundwave.path.equation;

import org.apache.commons.math3.complex.Complex;

/**
 * The solution at one panel's nodes.
 *
 * @param base U
 * @param shift the change in U that q causes
 * @param load q of equation (6)
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed once made.
record PanelField(Complex[] base, Complex[] shift, Complex[] load) {}
