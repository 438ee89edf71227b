/** The job that reports an antenna's impedance, efficiency and pattern. */
@NullMarked
package org.slabwave.composer.internal.antenna;

import org.jspecify.annotations.NullMarked;
