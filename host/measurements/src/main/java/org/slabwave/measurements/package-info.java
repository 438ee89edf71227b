/** Compares a scenario with measurements, and fits it to them. The packages under this one are not API. */
@Version("1.1.0")
@NullMarked
package org.slabwave.measurements;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.versioning.Version;
