package org.slabwave.composer;

import org.apache.commons.math3.complex.Complex;
import org.osgi.annotation.versioning.ProviderType;

/**
 * The 6×6 coupling between two points: (E, H) at the receiver = G · (Il, m) at the source.
 *
 * <p>Rows are Ex, Ey, Ez in V/m, then Hx, Hy, Hz in A/m. Columns are electric dipoles of Il = 1 A·m along x, y and z, then
 * <em>current loops</em> of m = 1 A·m² with their axes along x, y and z. For magnetic <em>currents</em> of Kl = 1 V·m,
 * divide the last three columns by iωμ0μ, with μ the relative permeability at the source. The time factor is
 * e<sup>+iωt</sup>.
 */
@ProviderType
public interface GreenTensor {
    /** The element in a row and a column, each from 0 to 5. */
    Complex get(int row, int column);

    /** The estimated error of the worst column, relative to the magnitude of its vector E or H. */
    double error();

    /** The solver's remarks, such as that it missed the tolerance; usually empty. */
    String note();

    /** Warnings, counts and versions for the whole call that made this tensor. */
    Summary summary();
}
