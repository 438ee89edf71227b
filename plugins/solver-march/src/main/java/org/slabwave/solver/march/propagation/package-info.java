/** One march along the whole path, from the source to the samples at the receivers. */
@NullMarked
package org.slabwave.solver.march.propagation;

import org.jspecify.annotations.NullMarked;
