/** Text to numbers: numerals as people type them, and their units. */
@NullMarked
package org.slabwave.input.internal.quantity;

import org.jspecify.annotations.NullMarked;
