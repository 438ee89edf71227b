/**
 * The poles of a stack's spectrum, and the sheets of the λ plane on which they lie.
 *
 * <p>A {@link org.slabwave.numerics.poles.Sheet} fixes the branch cuts, and {@link
 * org.slabwave.numerics.poles.SheetWaves} places waves on it. {@link org.slabwave.numerics.poles.PoleStrips} counts the
 * poles, so that none is missed, and {@link org.slabwave.numerics.poles.PoleSearch} finds the least damped far sooner,
 * without that proof. {@link org.slabwave.numerics.poles.SurfaceImpedance} is the stack's surface impedance for one
 * wave.
 */
@Export
@Version("1.1.0")
@NullMarked
package org.slabwave.numerics.poles;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
