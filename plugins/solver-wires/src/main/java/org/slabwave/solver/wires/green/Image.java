package org.slabwave.solver.wires.green;

/**
 * A singular term of the potentials: the source itself or its quasi-static image. It is a strength over 4πR, with
 * R² = ρ² + ζ² and ζ = upperSlope·z + lowerSlope·h + offset, for an upper point at z and a lower one at h. In a uniaxial
 * medium the heights in Φ are stretched by √κ, which is complex.
 *
 * @param charge the strength in Φ
 * @param horizontal the strength in A
 * @param vertical the strength in C
 * @param isStretched whether any slope is other than ±1
 * @param wavenumberPerM k, if the whole wave e^(−ikR)/R is known in closed form, and otherwise zero
 */
public record Image(
        Phasor upperSlope,
        Phasor lowerSlope,
        Phasor offsetM,
        Phasor charge,
        double horizontal,
        double vertical,
        boolean isStretched,
        Phasor wavenumberPerM) {

    public Phasor riseM(double upperM, double lowerM) {
        return upperSlope.times(upperM).plus(lowerSlope.times(lowerM)).plus(offsetM);
    }

    /** This term's part in Φ. */
    public Image ofCharge() {
        return new Image(upperSlope, lowerSlope, offsetM, charge, 0, 0, isStretched, wavenumberPerM);
    }

    /** Its part in A and C. */
    public Image ofCurrent() {
        return new Image(
                upperSlope, lowerSlope, offsetM, Phasor.ZERO, horizontal, vertical, isStretched, wavenumberPerM);
    }

    boolean isWave() {
        return wavenumberPerM.re() != 0;
    }

    /** Adds the wave if it is known, and this many times the static term, which the wave includes. */
    void addTo(Potentials sum, double squaredRangeM2, double upperM, double lowerM, double staticShare) {
        double re;
        double im;
        if (isStretched) {
            Phasor inverse =
                    riseM(upperM, lowerM).squared().plus(squaredRangeM2).sqrt().reciprocal();
            re = staticShare * inverse.re();
            im = staticShare * inverse.im();
        } else {
            double riseM = upperSlope.re() * upperM + lowerSlope.re() * lowerM + offsetM.re();
            double distanceM = Math.sqrt(squaredRangeM2 + riseM * riseM);
            double inverse = 1 / distanceM;
            re = staticShare * inverse;
            im = 0;
            if (isWave()) {
                double size = wavenumberPerM.im() == 0 ? inverse : inverse * Math.exp(wavenumberPerM.im() * distanceM);
                Phasor turn = Phasor.turn(-wavenumberPerM.re() * distanceM);
                re += size * turn.re() - inverse;
                im = size * turn.im();
            }
        }
        re *= 1 / (4 * Math.PI);
        im *= 1 / (4 * Math.PI);
        sum.add(Potentials.CHARGE, charge, re, im);
        sum.values[Potentials.HORIZONTAL] += horizontal * re;
        sum.values[Potentials.HORIZONTAL + 1] += horizontal * im;
        sum.values[Potentials.VERTICAL] += vertical * re;
        sum.values[Potentials.VERTICAL + 1] += vertical * im;
    }
}
