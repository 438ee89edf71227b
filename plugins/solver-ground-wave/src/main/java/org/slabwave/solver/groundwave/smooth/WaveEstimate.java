package org.slabwave.solver.groundwave.smooth;

import org.slabwave.solver.groundwave.fock.ValueAndSlope;

/**
 * One polarisation's wave at a receiver, in units of E0.
 *
 * @param wave as its value the vertical field, and as its slope the radial field: E for TM waves, and H for TE
 * @param error the value's absolute error
 * @param slopeError the slope's
 */
public record WaveEstimate(ValueAndSlope wave, double error, double slopeError) {}
