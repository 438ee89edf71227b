/** The fields along radials, and from them the field in each cell. */
@NullMarked
package org.slabwave.coverage.internal.radial;

import org.jspecify.annotations.NullMarked;
