/** The keys that place the source and the receivers, and the sweeps that they take. */
@NullMarked
package org.slabwave.input.internal.geometry;

import org.jspecify.annotations.NullMarked;
