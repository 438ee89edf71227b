/** NumPy's archives of arrays. */
@NullMarked
package org.slabwave.output.internal.npz;

import org.jspecify.annotations.NullMarked;
