/** The potentials of a point current among layers: singular terms in closed form, and the rest in tables. */
@NullMarked
package org.slabwave.solver.wires.green;

import org.jspecify.annotations.NullMarked;
