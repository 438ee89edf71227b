/** Text to columns of numbers and names, whatever the separator, header and units. */
@NullMarked
package org.slabwave.input.internal.table;

import org.jspecify.annotations.NullMarked;
