/** Estimates the noise in residuals, and how it is correlated between neighbouring points. */
@NullMarked
package org.slabwave.measurements.internal.noise;

import org.jspecify.annotations.NullMarked;
