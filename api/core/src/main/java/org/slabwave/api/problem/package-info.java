/** One computation: a dipole, layers and receivers at one frequency, with every medium resolved to its constants. */
@Export
@Version("1.1.0")
@NullMarked
package org.slabwave.api.problem;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
