package org.slabwave.solver.contour;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.slabwave.numerics.poles.PoleCountException;
import org.slabwave.numerics.poles.PoleStrips;
import org.slabwave.numerics.poles.Strip;

/** One polarisation's residues and remainders at one height, each worked out when first needed. Not thread-safe. */
final class PoleSum {
    final PoleStrips strips;
    final Integrands integrands;
    private final List<Residues> residues = new ArrayList<>();
    private final Map<Integer, Remainder> remainders = new HashMap<>();

    PoleSum(PoleStrips strips, Integrands integrands) {
        this.strips = strips;
        this.integrands = integrands;
    }

    Residues residuesIn(int strip) throws PointDeclinedException {
        while (residues.size() <= strip) {
            residues.add(new Residues(integrands, strip(residues.size()).poles()));
        }
        return residues.get(strip);
    }

    Remainder remainderUnder(int strip) throws PointDeclinedException {
        Strip found = strip(strip);
        return remainders.computeIfAbsent(strip, number -> new Remainder(integrands, found, strips.floorPerM(number)));
    }

    private Strip strip(int number) throws PointDeclinedException {
        try {
            return strips.strip(number);
        } catch (PoleCountException miscounted) {
            throw new PointDeclinedException(miscounted.getMessage() + " at this range");
        }
    }
}
