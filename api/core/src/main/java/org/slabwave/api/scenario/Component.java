package org.slabwave.api.scenario;

import org.slabwave.api.Vacuum;
import org.slabwave.api.problem.Dipole;
import org.slabwave.api.problem.DipoleType;
import org.slabwave.api.problem.Problem;
import org.slabwave.api.solver.FieldBlock;

/** A part of a field vector. The methods here give that part of E; {@link FieldQuantity} gives E or H. */
public enum Component {
    /** Along x. */
    X,
    /** Along y. */
    Y,
    /** Vertical. */
    Z,
    /** Horizontal, away from the source. */
    RADIAL,
    /** Horizontal, across the line from the source. */
    AZIMUTHAL,
    /** The magnitude of the whole vector. */
    TOTAL;

    /** The RMS magnitude of this part of E at one point; NaN if the solver did not compute the components that it needs. */
    public double magnitudeVPerM(FieldBlock block, int point) {
        return FieldQuantity.electric(this).magnitude(block, point);
    }

    /** This part of E in dB(µV/m) at one point; NaN if it is zero or was not computed. */
    public double fieldDbuvM(FieldBlock block, int point) {
        return FieldQuantity.electric(this).fieldDb(block, point);
    }

    /**
     * The transmission loss of ITU-R P.368 for a field in dB(µV/m): 20 log10(k²η·Il/(π|E|)), which over perfect
     * ground is the free-space loss. It is 6.02 dB above the {@linkplain FieldQuantity#basicLossDb basic loss}. For a
     * loop of moment m, Il = km.
     */
    public static double lossDb(Problem problem, double fieldDbuvM) {
        double k = problem.stack().wavenumberPerM();
        Dipole source = problem.source();
        double currentMomentAM = source.type() == DipoleType.ELECTRIC ? source.moment() : k * source.moment();
        return 20 * Math.log10(k * k * Vacuum.IMPEDANCE_OHM * currentMomentAM / Math.PI) + 120 - fieldDbuvM;
    }
}
