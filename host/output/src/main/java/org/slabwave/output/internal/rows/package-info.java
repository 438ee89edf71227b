/** The columns of a result, and batches of its rows. */
@NullMarked
package org.slabwave.output.internal.rows;

import org.jspecify.annotations.NullMarked;
