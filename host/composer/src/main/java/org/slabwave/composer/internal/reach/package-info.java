/** The search for where the field falls below a threshold: it solves scenarios repeatedly, and works with any solver. */
@NullMarked
package org.slabwave.composer.internal.reach;

import org.jspecify.annotations.NullMarked;
