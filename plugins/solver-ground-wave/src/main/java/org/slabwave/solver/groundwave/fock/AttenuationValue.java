package org.slabwave.solver.groundwave.fock;

/**
 * W at one range.
 *
 * @param wave W, and its derivative in the receiver's y
 * @param envelope the size of the waves that make W, to which errors are proportional even where W has a null
 * @param slopeEnvelope the same for the derivative
 * @param numericalError the error that is left by the way in which W is computed, relative to the envelopes
 */
public record AttenuationValue(ValueAndSlope wave, double envelope, double slopeEnvelope, double numericalError) {}
