/** The field of an antenna's currents from solvers that know only one dipole on the z axis. */
@NullMarked
package org.slabwave.composer.internal.superposition;

import org.jspecify.annotations.NullMarked;
