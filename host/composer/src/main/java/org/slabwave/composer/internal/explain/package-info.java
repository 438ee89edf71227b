/** The job that says why each region and solver was chosen or not. */
@NullMarked
package org.slabwave.composer.internal.explain;

import org.jspecify.annotations.NullMarked;
