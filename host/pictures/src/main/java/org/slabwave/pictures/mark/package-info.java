/** What is drawn inside a plot: curves, colours, contours and layers. */
@NullMarked
package org.slabwave.pictures.mark;

import org.jspecify.annotations.NullMarked;
