/** A whole map: its plan, who computes its sectors, and resuming. */
@NullMarked
package org.slabwave.coverage.internal.job;

import org.jspecify.annotations.NullMarked;
