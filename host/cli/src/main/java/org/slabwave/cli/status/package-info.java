/** Exit statuses, and the line that goes with each failure. */
@NullMarked
package org.slabwave.cli.status;

import org.jspecify.annotations.NullMarked;
