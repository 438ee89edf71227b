/** Finite elements in height, and the field that lives on them. */
@NullMarked
package org.slabwave.solver.march.mesh;

import org.jspecify.annotations.NullMarked;
