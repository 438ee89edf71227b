/** Sets charts out as a PNG sheet or an HTML report. */
@NullMarked
package org.slabwave.pictures.document;

import org.jspecify.annotations.NullMarked;
