/** From the user's wires to elements: joints, ground contacts, doubts about thinness, and the mesh. */
@NullMarked
package org.slabwave.solver.wires.geometry;

import org.jspecify.annotations.NullMarked;
