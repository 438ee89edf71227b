/** The Java side of the Python package, which alone calls it. It is not API, and the package's tests are its tests. */
@NullMarked
package org.slabwave.python;

import org.jspecify.annotations.NullMarked;
