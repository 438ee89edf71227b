/** Scales, ticks, legends and colour bars, for any data. */
@NullMarked
package org.slabwave.pictures.plot;

import org.jspecify.annotations.NullMarked;
