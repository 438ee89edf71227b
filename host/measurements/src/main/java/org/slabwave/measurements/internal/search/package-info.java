/** Least squares in the unit cube: minima, profiles and rivals. It knows nothing of radio. */
@NullMarked
package org.slabwave.measurements.internal.search;

import org.jspecify.annotations.NullMarked;
