package org.slabwave.solver.groundwave.spherical;

import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.slabwave.api.region.Polarisation;
import org.slabwave.api.solver.Diagnostic;
import org.slabwave.solver.groundwave.fock.Modes;
import org.slabwave.solver.groundwave.smooth.FockScale;
import org.slabwave.solver.groundwave.smooth.SmoothEarth;

/** What explains the residue series. */
final class ModeTables {
    private static final int MODES_SHOWN = 12;
    private static final double DB_PER_NEPER = 20 / Math.log(10);

    private ModeTables() {}

    static List<Diagnostic> of(SmoothEarth earth) {
        FockScale scale = earth.scale();
        Diagnostic surface = Diagnostic.builder("The sphere" + forPolarisation(earth), Diagnostic.Shape.TABLE)
                .column("effective radius", "km")
                .column("range at x = 1", "km")
                .column("height at y = 1", "m")
                .column("Δ", "")
                .column("Q", "")
                .row(
                        scale.radiusM() / 1000,
                        scale.rangeM(1) / 1000,
                        1 / scale.thicknessY(1),
                        earth.impedance().isInfinite() ? "infinite" : earth.impedance(),
                        earth.impedance().isInfinite() ? "infinite" : scale.q(earth.impedance()))
                .build();
        return List.of(surface, roots(earth));
    }

    private static String forPolarisation(SmoothEarth earth) {
        return earth.polarisation() == Polarisation.TM ? "" : ", for horizontal polarisation";
    }

    private static Diagnostic roots(SmoothEarth earth) {
        Modes modes = earth.modes().orElseThrow();
        FockScale scale = earth.scale();
        Diagnostic.Builder table = Diagnostic.builder(
                        "Roots of the residue series" + forPolarisation(earth), Diagnostic.Shape.POINTS)
                .column("mode", "")
                .column("kind", "")
                .column("t", "")
                .column("attenuation", "dB/km");
        for (int mode = 0; mode < modes.roots().size(); mode++) {
            Complex root = modes.roots().get(mode);
            if (mode < MODES_SHOWN || modes.isTrapped(root)) {
                double dbPerKm = -DB_PER_NEPER * root.getImaginary() * scale.x(1000);
                table.row(mode + 1, modes.isTrapped(root) ? "trapped" : "creeping", root, dbPerKm);
            }
        }
        return table.build();
    }
}
