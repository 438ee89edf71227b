/** What a map's scenario says of places and of rasters. The rasters are only named here, not opened. */
@NullMarked
package org.slabwave.input.internal.area;

import org.jspecify.annotations.NullMarked;
