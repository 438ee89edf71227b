/** Galerkin's equations on one mesh: their terms, their solution with the feeds and lines, and its residual. */
@NullMarked
package org.slabwave.solver.wires.equations;

import org.jspecify.annotations.NullMarked;
