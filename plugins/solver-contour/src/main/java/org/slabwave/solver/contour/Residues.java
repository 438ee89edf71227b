package org.slabwave.solver.contour;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.slabwave.api.region.ComplexArray;
import org.slabwave.numerics.poles.Strip;

/** The residues of the kernels at one strip's poles, for one height and every range. Not thread-safe. */
final class Residues {
    // The trapezoidal rule on a circle converges as (radius/clearance)^NODES; half the nodes give its error.
    private static final int NODES = 16;
    private static final double FIRST_RADIUS = 1.0 / 32;
    private static final double SHRINKAGE = 8;
    private static final int MOST_CIRCLES = 4;
    private static final double GOOD_ERROR = 1e-11;

    private static final List<Complex> DIRECTIONS = IntStream.range(0, NODES)
            .mapToObj(node -> new Complex(0, 2 * Math.PI * node / NODES).exp())
            .toList();

    /** A residue, its error, and its product with the error of the pole's place. */
    private record Residue(Complex value, double error, double displacement) {}

    private final Integrands integrands;
    private final List<Strip.Pole> poles;
    private final List<Residue[]> residues;

    Residues(Integrands integrands, List<Strip.Pole> poles) {
        this.integrands = integrands;
        this.poles = poles;
        residues = poles.stream().map(this::residuesAt).toList();
    }

    /** A kernel may vary far faster than the poles are spaced, so the circle shrinks for as long as that helps. */
    private Residue[] residuesAt(Strip.Pole pole) {
        double radius = FIRST_RADIUS * pole.clearancePerM();
        Residue[] best = onCircle(pole.offsetPerM(), radius);
        for (int circle = 1; circle < MOST_CIRCLES && !areGood(best); circle++) {
            radius /= SHRINKAGE;
            Residue[] next = onCircle(pole.offsetPerM(), radius);
            boolean helped = false;
            for (int kernel = 0; kernel < best.length; kernel++) {
                if (next[kernel].error() < best[kernel].error()) {
                    best[kernel] = next[kernel];
                    helped = true;
                }
            }
            if (!helped) {
                break;
            }
        }
        return best;
    }

    private static boolean areGood(Residue[] residues) {
        return Stream.of(residues)
                .allMatch(residue ->
                        residue.error() <= GOOD_ERROR * residue.value().abs());
    }

    private Residue[] onCircle(Complex centre, double radius) {
        integrands.waves.clear();
        DIRECTIONS.forEach(direction -> integrands.waves.add(centre.add(direction.multiply(radius))));
        integrands.evaluateKernels();
        return integrands.kernels.stream()
                .map(kernel -> residue(kernel, radius))
                .toArray(Residue[]::new);
    }

    /** With a simple pole at the centre, the Laurent series has no lower power than −1: what shows there is error. */
    private static Residue residue(ComplexArray kernel, double radius) {
        double noise = laurent(kernel, -3).abs()
                + laurent(kernel, -4).abs()
                + laurent(kernel, NODES / 2 - 1).abs();
        double rounding = FieldTerms.ROUNDING * kernel.get(0).abs();
        return new Residue(
                laurent(kernel, -1).multiply(radius),
                (2 * noise + rounding) * radius,
                laurent(kernel, -2).abs() * radius * radius);
    }

    /** The coefficient of a power of (λ − centre)/radius. */
    private static Complex laurent(ComplexArray values, int power) {
        double re = 0;
        double im = 0;
        for (int node = 0; node < NODES; node++) {
            Complex turn = DIRECTIONS.get(Math.floorMod(-power * node, NODES));
            re += values.re()[node] * turn.getReal() - values.im()[node] * turn.getImaginary();
            im += values.re()[node] * turn.getImaginary() + values.im()[node] * turn.getReal();
        }
        return new Complex(re / NODES, im / NODES);
    }

    /** Adds the poles' waves at this range. The contour goes round them clockwise. */
    void addWaves(double rangeM, FieldTerms sum) {
        for (int first = 0; first < poles.size(); first += Integrands.CAPACITY) {
            int count = Math.min(Integrands.CAPACITY, poles.size() - first);
            integrands.waves.clear();
            poles.subList(first, first + count).forEach(pole -> integrands.waves.add(pole.offsetPerM()));
            integrands.travel(rangeM, new Complex(0, -2 * Math.PI));
            addValues(residues.subList(first, first + count), rangeM, sum);
            addErrors(residues.subList(first, first + count), rangeM, sum);
        }
    }

    private void addValues(List<Residue[]> batch, double rangeM, FieldTerms sum) {
        for (int wave = 0; wave < batch.size(); wave++) {
            for (int kernel = 0; kernel < integrands.kernels.size(); kernel++) {
                integrands.kernels.get(kernel).set(wave, batch.get(wave)[kernel].value());
            }
        }
        integrands.fillTerms(rangeM);
        for (int term = 0; term < integrands.terms.length; term++) {
            for (int wave = 0; wave < batch.size(); wave++) {
                sum.re[term] += integrands.terms[term].re()[wave];
                sum.im[term] += integrands.terms[term].im()[wave];
            }
        }
    }

    /** Each term holds one kernel of a polarisation, so errors pass through the integrands as values do. */
    private void addErrors(List<Residue[]> batch, double rangeM, FieldTerms sum) {
        for (int wave = 0; wave < batch.size(); wave++) {
            double roundingPerM =
                    integrands.roundingPerM(integrands.waves.offsetPerM().get(wave));
            double sensitivityM = rangeM + 3 / integrands.wavenumberPerM(wave);
            for (int kernel = 0; kernel < integrands.kernels.size(); kernel++) {
                Residue residue = batch.get(wave)[kernel];
                double displacement =
                        residue.displacement() + roundingPerM * residue.value().abs();
                integrands.kernels.get(kernel).set(wave, residue.error() + displacement * sensitivityM, 0);
            }
        }
        integrands.fillTerms(rangeM);
        for (int term = 0; term < integrands.terms.length; term++) {
            for (int wave = 0; wave < batch.size(); wave++) {
                sum.errors[term] += integrands.size(term, wave);
            }
        }
    }
}
