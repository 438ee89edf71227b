/** The job that runs several solvers on the same receivers. */
@NullMarked
package org.slabwave.composer.internal.compare;

import org.jspecify.annotations.NullMarked;
