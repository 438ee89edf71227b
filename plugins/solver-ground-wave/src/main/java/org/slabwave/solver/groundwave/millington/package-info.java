/** Millington's rule for mixed paths, in two forms that differ in how they count the antennas' heights. */
@NullMarked
package org.slabwave.solver.groundwave.millington;

import org.jspecify.annotations.NullMarked;
