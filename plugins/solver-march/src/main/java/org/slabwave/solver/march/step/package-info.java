/** One implicit step in range: a rational function of the wave operator, applied by one banded solve for each pole. */
@NullMarked
package org.slabwave.solver.march.step;

import org.jspecify.annotations.NullMarked;
