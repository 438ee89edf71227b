/** Values of elevation, canopy height or land cover by latitude and longitude. Start at {@link Mosaic}. */
@NullMarked
package org.slabwave.coverage.internal.raster;

import org.jspecify.annotations.NullMarked;
