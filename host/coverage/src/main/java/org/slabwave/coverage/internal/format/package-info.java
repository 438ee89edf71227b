/** The file formats of rasters. A fault is an {@code IOException} whose message follows the file's name. */
@NullMarked
package org.slabwave.coverage.internal.format;

import org.jspecify.annotations.NullMarked;
