/** The first stage: the path as straight segments of impedance surface, and the antennas as points above it. */
@NullMarked
package org.slabwave.solver.groundwave.path.profile;

import org.jspecify.annotations.NullMarked;
