/** What follows from the currents of an antenna, whichever solver found them: its pattern, gain and radiated power. */
@Export
@Version("1.1.0")
@NullMarked
package org.slabwave.numerics.antenna;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
