/** Writes results as CSV, JSON or NumPy's NPZ. Start at {@link ResultFiles}; the packages under this one are not API. */
@Version("1.1.0")
@NullMarked
package org.slabwave.output;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.versioning.Version;
