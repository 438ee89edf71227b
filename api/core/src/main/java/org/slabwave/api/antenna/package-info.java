/**
 * Real antennas: wires with their feeds, loads and lines, the service that finds their currents, and its answer.
 *
 * <p>Positions are in metres, with z the height above the ground surface. Phasors are RMS, with the time factor
 * e<sup>+iωt</sup>.
 */
@Export
@Version("1.1.0")
@NullMarked
package org.slabwave.api.antenna;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
