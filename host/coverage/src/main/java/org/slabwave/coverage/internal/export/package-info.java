/** Writes a finished map in each of its formats. Start at {@link MapFormat}. */
@NullMarked
package org.slabwave.coverage.internal.export;

import org.jspecify.annotations.NullMarked;
