/** CSV. */
@NullMarked
package org.slabwave.output.internal.csv;

import org.jspecify.annotations.NullMarked;
