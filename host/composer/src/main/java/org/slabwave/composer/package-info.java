/** Runs scenarios on whatever media, regions and solvers are in service. Start at {@link Composer}. */
@Export
@Version("1.1.0")
@NullMarked
package org.slabwave.composer;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
