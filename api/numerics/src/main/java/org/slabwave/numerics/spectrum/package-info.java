/**
 * The transmission-line algebra of uniaxial layers, the pieces from which a region builds a closed form of its own, and the
 * integrands that either gives for a dipole.
 */
@Export
@Version("1.1.0")
@NullMarked
package org.slabwave.numerics.spectrum;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
