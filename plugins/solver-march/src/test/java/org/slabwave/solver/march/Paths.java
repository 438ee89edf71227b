package org.slabwave.solver.march;

import org.slabwave.api.medium.MediumConstants;
import org.slabwave.api.problem.Dipole;
import org.slabwave.api.problem.DipoleType;
import org.slabwave.api.problem.Direction;
import org.slabwave.api.problem.LayerStack;
import org.slabwave.api.problem.Problem;
import org.slabwave.api.region.Polarisation;
import org.slabwave.api.solver.FieldBlock;
import org.slabwave.api.solver.FieldComponent;
import org.slabwave.testkit.DirectContext;

/** Parts of test problems. No other solver is at hand, so every answer is the march's own. */
final class Paths {
    private Paths() {}

    static FieldBlock fields(Problem.Builder problem) {
        return DirectContext.of().run(new MarchSolver(), problem.build());
    }

    static MediumConstants medium(double permittivity, double conductivitySPerM, double frequencyHz) {
        return MediumConstants.isotropic(MediumConstants.permittivity(permittivity, conductivitySPerM, frequencyHz));
    }

    static LayerStack soil(double frequencyHz) {
        return LayerStack.builder(frequencyHz).on(medium(15, 5e-3, frequencyHz));
    }

    static LayerStack metal(double frequencyHz) {
        return LayerStack.builder(frequencyHz).on(MediumConstants.PERFECT_CONDUCTOR);
    }

    static LayerStack forest(double heightM, double frequencyHz) {
        MediumConstants trees = MediumConstants.uniaxial(
                MediumConstants.permittivity(1.1, 1e-4, frequencyHz),
                MediumConstants.permittivity(1.2, 2e-4, frequencyHz));
        return LayerStack.builder(frequencyHz).cover(heightM, trees).on(medium(15, 5e-3, frequencyHz));
    }

    /** A wire that is upright, or level and across the x axis. */
    static Dipole wire(Polarisation polarisation, double heightM) {
        return Dipole.of(DipoleType.ELECTRIC, polarisation == Polarisation.TM ? Direction.Z : Direction.Y, heightM);
    }

    /** The component along such a wire. */
    static FieldComponent along(Polarisation polarisation) {
        return polarisation == Polarisation.TM ? FieldComponent.EZ : FieldComponent.EY;
    }

    static double decibels(double ratio) {
        return 20 * Math.log10(ratio);
    }
}
