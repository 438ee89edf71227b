/**
 * The solver {@code path}: Hufford's integral equation, solved from the source outwards over sections and terrain.
 *
 * <p>With e<sup>−ikx</sup>/√x taken out of the field, what is left, u, obeys the parabolic equation in distance x and
 * elevation z. Its value U on the surface, and its value above, are
 *
 * <pre>
 *     U(x)    = 2 u₀(x, z(x)) − I(x, z(x))                                                     (1)
 *     u(x, z) = u₀(x, z) − I(x, z)/2                                                           (2)
 *     I(x, z) = √(ik/2π) ∫₀ˣ U(s) [Δ(s) + z′(s) − (z − z(s))/d + d/2a] e^{−iφ}/√d ds           (3)
 *     φ       = k [(z − z(s))²/2d + (z + z(s)) d/2a − d³/24a²],     d = x − s                  (4)
 * </pre>
 *
 * <p>Here a is the earth's radius, and u₀ = e<sup>−iφ</sup>/√x is the direct wave, with φ taken from the source. The
 * attenuation function is W = u√x/2, and its phase refers to the arc.
 *
 * <p>The stages are {@code profile}, {@code mesh}, {@code equation} and {@code error}. Each uses only those before it.
 */
@NullMarked
package org.slabwave.solver.groundwave.path;

import org.jspecify.annotations.NullMarked;
