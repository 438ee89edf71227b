/** The search for where the field falls below a threshold: a loop round the solving of scenarios that knows no solver. */
@NullMarked
package org.slabwave.composer.internal.reach;

import org.jspecify.annotations.NullMarked;
