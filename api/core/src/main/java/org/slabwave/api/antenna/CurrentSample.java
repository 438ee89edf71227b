package org.slabwave.api.antenna;

import org.apache.commons.math3.complex.Complex;

/**
 * The current at one point of a wire, for tables and plots. {@link Wire#pointAt} gives the position.
 *
 * @param wire the index in {@link Antenna#wires}, from 0
 * @param distanceM the distance from the wire's first end
 * @param currentA positive towards the wire's second end
 */
public record CurrentSample(int wire, double distanceM, Complex currentA) {}
