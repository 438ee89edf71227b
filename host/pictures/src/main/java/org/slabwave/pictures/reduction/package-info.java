/** Chooses the axes of a picture, and reduces streamed results to what it can show. */
@NullMarked
package org.slabwave.pictures.reduction;

import org.jspecify.annotations.NullMarked;
