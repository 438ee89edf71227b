/** Surfaces to draw on: a bitmap, or SVG. */
@NullMarked
package org.slabwave.pictures.canvas;

import org.jspecify.annotations.NullMarked;
