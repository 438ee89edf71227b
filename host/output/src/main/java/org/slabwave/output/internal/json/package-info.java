/** JSON, with the scenario that was run. */
@NullMarked
package org.slabwave.output.internal.json;

import org.jspecify.annotations.NullMarked;
