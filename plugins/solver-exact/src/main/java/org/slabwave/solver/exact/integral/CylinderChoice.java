package org.slabwave.solver.exact.integral;

/** Which cylinder function a panel carries. Away from the origin J is split into (H⁽¹⁾ + H⁽²⁾)/2. */
enum CylinderChoice {
    BESSEL(0),
    /** Decays upwards. */
    HANKEL_1(1),
    /** Decays downwards. */
    HANKEL_2(-1);

    /** The s of the factor e^isx that is kept apart from the fit. */
    final int phaseSign;

    CylinderChoice(int phaseSign) {
        this.phaseSign = phaseSign;
    }
}
