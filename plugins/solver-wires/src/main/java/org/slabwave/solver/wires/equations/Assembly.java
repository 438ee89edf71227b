package org.slabwave.solver.wires.equations;

import java.util.List;
import org.slabwave.api.region.ComplexArray;
import org.slabwave.api.solver.SolverContext;
import org.slabwave.solver.wires.geometry.Element;

/** Fills Galerkin's matrix. Threads find rows of blocks, and one adds them up in order, so no bit depends on them. */
final class Assembly {
    static final int ROWS_AT_ONCE = 32;

    private Assembly() {}

    static SymmetricMatrix matrix(List<Element> elements, Unknowns unknowns, Blocks blocks, SolverContext context) {
        SymmetricMatrix matrix = new SymmetricMatrix(unknowns.count());
        ComplexArray[][] strips = new ComplexArray[ROWS_AT_ONCE][];
        for (int start = 0; start < elements.size(); start += ROWS_AT_ONCE) {
            int first = start;
            int count = Math.min(ROWS_AT_ONCE, elements.size() - start);
            context.forEachInParallel(count, n -> strips[n] = strip(first + n, unknowns, blocks));
            for (int n = 0; n < count; n++) {
                Unknowns.Share[][] shares = unknowns.of(first + n);
                for (int shape = 0; shape < shares.length; shape++) {
                    for (Unknowns.Share share : shares[shape]) {
                        add(strips[n][shape], share, matrix);
                    }
                }
            }
        }
        return matrix;
    }

    /** For each shape of an element, its impedance with every unknown through the elements up to this one. */
    private static ComplexArray[] strip(int element, Unknowns unknowns, Blocks blocks) {
        ComplexArray[] strip = new ComplexArray[unknowns.of(element).length];
        for (int row = 0; row < strip.length; row++) {
            strip[row] = new ComplexArray(unknowns.count());
        }
        blocks.visitRow(element, 0, (other, block) -> {
            // The matrix mirrors every term, and an element's block with itself is its own mirror image.
            double weight = other == element ? 0.5 : 1;
            Unknowns.Share[][] shares = unknowns.of(other);
            for (int column = 0; column < shares.length; column++) {
                for (Unknowns.Share share : shares[column]) {
                    for (int row = 0; row < strip.length; row++) {
                        strip[row].re()[share.unknown()] += weight * share.sign() * block.re(row, column);
                        strip[row].im()[share.unknown()] += weight * share.sign() * block.im(row, column);
                    }
                }
            }
        });
        return strip;
    }

    private static void add(ComplexArray terms, Unknowns.Share share, SymmetricMatrix matrix) {
        for (int column = 0; column < terms.length(); column++) {
            double re = terms.re()[column];
            double im = terms.im()[column];
            if (re != 0 || im != 0) {
                matrix.addWithMirror(share.unknown(), column, share.sign() * re, share.sign() * im);
            }
        }
    }
}
