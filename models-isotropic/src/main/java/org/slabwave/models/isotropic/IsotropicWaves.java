package org.slabwave.models.isotropic;

import java.util.List;
import org.slabwave.api.region.ComplexArray;
import org.slabwave.api.region.Polarisation;
import org.slabwave.numerics.spectrum.ClosedFormBatch;
import org.slabwave.numerics.spectrum.Decay;
import org.slabwave.numerics.spectrum.Reflection;

/** A batch of waves in isotropic media, where TM and TE share one vertical wavenumber u in each layer. */
final class IsotropicWaves {
    private static final List<Polarisation> BOTH = List.of(Polarisation.TM, Polarisation.TE);
    private static final List<Polarisation> ONLY_TM = List.of(Polarisation.TM);
    private static final List<Polarisation> ONLY_TE = List.of(Polarisation.TE);

    final ClosedFormBatch batch;

    /** Those that are wanted. */
    final List<Polarisation> polarisations;

    /** The height of the lower of the source and receiver. */
    final double lowM;

    final double highM;

    private final ComplexArray[] verticalWavenumbersPerM;

    IsotropicWaves(ClosedFormBatch batch) {
        this.batch = batch;
        polarisations = !batch.wants(Polarisation.TE) ? ONLY_TM : batch.wants(Polarisation.TM) ? BOTH : ONLY_TE;
        lowM = Math.min(batch.sourceHeightM(), batch.receiverHeightM());
        highM = Math.max(batch.sourceHeightM(), batch.receiverHeightM());
        verticalWavenumbersPerM = new ComplexArray[batch.stack().size()];
        for (int layer = 0; layer < verticalWavenumbersPerM.length; layer++) {
            verticalWavenumbersPerM[layer] = batch.verticalWavenumberPerM(layer, polarisations.get(0));
        }
    }

    /** e^−ud in a layer. */
    Decay decay(int layer, double distanceM) {
        return batch.decay(verticalWavenumbersPerM[layer], distanceM);
    }

    /** K in a layer. */
    ComplexArray impedance(int layer, Polarisation polarisation) {
        return batch.impedance(layer, polarisation, verticalWavenumbersPerM[layer]);
    }

    /** R at the top of the lower half-space, for waves that arrive in a medium of this impedance. */
    Reflection groundReflection(Polarisation polarisation, ComplexArray impedance) {
        return batch.stack().below().isPerfectConductor()
                ? batch.perfectReflection(polarisation)
                : batch.reflection(impedance, impedance(verticalWavenumbersPerM.length - 1, polarisation));
    }
}
