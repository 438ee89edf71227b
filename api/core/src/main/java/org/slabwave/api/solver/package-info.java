/** Field solvers, and the blocks of fields that they fill. */
@Export
@Version("1.1.0")
@NullMarked
package org.slabwave.api.solver;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
