/** Tables of measurements, and scenarios whose numbers a fit varies. */
@NullMarked
package org.slabwave.input.internal.measured;

import org.jspecify.annotations.NullMarked;
