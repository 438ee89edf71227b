package org.slabwave.solver.contour;

import java.util.List;
import org.slabwave.numerics.poles.Segment;
import org.slabwave.numerics.poles.Strip;

/**
 * A bound on all that lies under a strip, for one height and every range. The cuts and poles above the strip's floor
 * differ from the field by exactly the integral along that floor, so this integrates the integrands' size there.
 */
final class Remainder {
    private static final int INTERVALS = 3;
    private static final int PIECES_PER_BATCH = Integrands.CAPACITY / (INTERVALS + 1);

    // Covers the coarse sampling, and the floor's ends, beyond which the integrand only oscillates.
    private static final double SAFETY = 4;

    private final double[] sizes;
    private final double floorPerM;

    Remainder(Integrands integrands, Strip strip, double floorPerM) {
        this.floorPerM = floorPerM;
        sizes = new double[integrands.terms.length];
        List<Segment> floor = strip.floor();
        for (int first = 0; first < floor.size(); first += PIECES_PER_BATCH) {
            measure(integrands, floor.subList(first, Math.min(floor.size(), first + PIECES_PER_BATCH)));
        }
    }

    private void measure(Integrands integrands, List<Segment> pieces) {
        integrands.waves.clear();
        for (Segment piece : pieces) {
            for (int n = 0; n <= INTERVALS; n++) {
                integrands.waves.add(piece, (double) n / INTERVALS);
            }
        }
        integrands.evaluateKernels();
        integrands.travelAnyRange();
        // The terms in C₁/λρ are largest at the shortest range that could end at this floor.
        integrands.fillTerms(ContourSum.LEAST_NEPERS / floorPerM);
        for (int wave = 0; wave < integrands.batch.size(); wave++) {
            for (int term = 0; term < sizes.length; term++) {
                sizes[term] += step(pieces.get(wave / (INTERVALS + 1))) * integrands.size(term, wave);
            }
        }
    }

    private static double step(Segment piece) {
        return piece.lengthPerM() / INTERVALS;
    }

    /** Adds the bound at this range to the errors. */
    void addTo(FieldTerms sum, double rangeM) {
        double factor = SAFETY / Math.sqrt(2 * Math.PI * rangeM);
        for (int term = 0; term < sizes.length; term++) {
            sum.errors[term] += factor * Math.exp(Math.log(sizes[term]) - floorPerM * rangeM);
        }
    }
}
