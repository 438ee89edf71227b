/**
 * The solver {@code march}. Each polarisation is a scalar u, which is √ρ·Hφ for vertical and √ρ·Eφ for horizontal, and obeys
 *
 * <pre>∂x(a ∂x u) + ∂z(b ∂z u) + k²c u = 0</pre>
 *
 * with the ground as an impedance. The whole equation is stepped outwards, through the real layers of the cover, by a
 * method that damps what runs backwards. The terrain must not vary across the path.
 */
@NullMarked
package org.slabwave.solver.march;

import org.jspecify.annotations.NullMarked;
