/**
 * What every Slabwave service shares.
 *
 * <p>Conventions for the whole API: SI units; the time factor is e<sup>+iωt</sup>; phasors are RMS. Axes are
 * right-handed with z up, the source stands on the z axis, and azimuth runs from x towards y. Heights are measured from
 * the ground surface, and negative is buried. Values are immutable and checked on construction, where a bad argument
 * throws {@link IllegalArgumentException} with a message for the user.
 */
@Export
@Version("1.1.0")
@NullMarked
package org.slabwave.api;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
