/** Bytes to text, and what every later stage shares: places in a file, warnings, limits and the matching of names. */
@NullMarked
package org.slabwave.input.internal.text;

import org.jspecify.annotations.NullMarked;
