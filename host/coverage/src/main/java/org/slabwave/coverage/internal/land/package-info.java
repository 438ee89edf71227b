/** The land along a geodesic: from the rasters' samples to a terrain profile with its ground and cover. */
@NullMarked
package org.slabwave.coverage.internal.land;

import org.jspecify.annotations.NullMarked;
