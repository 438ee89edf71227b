/** Coordinate reference systems: from WGS 84 to the coordinates of a raster. */
@NullMarked
package org.slabwave.coverage.internal.crs;

import org.jspecify.annotations.NullMarked;
