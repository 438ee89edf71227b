/** The antenna solver {@code wires}: a thin-wire method of moments in any stack of layers. */
@NullMarked
package org.slabwave.solver.wires;

import org.jspecify.annotations.NullMarked;
