package org.slabwave.solver.wires.equations;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.math3.complex.Complex;
import org.slabwave.api.antenna.Gap;
import org.slabwave.api.region.ComplexArray;
import org.slabwave.solver.wires.geometry.Element;
import org.slabwave.solver.wires.green.GaussRule;

/** The mean of each shape over a gap. It gives the gap's current, and also what a volt across the gap drives. */
final class GapMean {
    /** The means of one element's shapes, the test shapes included. */
    @SuppressWarnings("ArrayRecordComponent") // Parts are never compared.
    record Part(int element, double[] means) {}

    private static final GaussRule RULE = GaussRule.of((Basis.MOST_SHAPES + 1) / 2);

    private final List<Part> parts = new ArrayList<>();
    private final Map<Integer, Double> weights = new TreeMap<>();

    /** The elements of wire n are those from {@code firstOfWire[n]} up to {@code firstOfWire[n + 1]}. */
    GapMean(Gap gap, List<Element> elements, int[] firstOfWire, Unknowns unknowns) {
        for (Gap.Span span : gap.spans()) {
            for (int n = firstOfWire[span.wire()]; n < firstOfWire[span.wire() + 1]; n++) {
                addPart(n, elements.get(n), span, gap.lengthM());
            }
        }
        for (Part part : parts) {
            Unknowns.Share[][] shares = unknowns.of(part.element());
            for (int shape = 0; shape < shares.length; shape++) {
                for (Unknowns.Share share : shares[shape]) {
                    weights.merge(share.unknown(), share.sign() * part.means()[shape], Double::sum);
                }
            }
        }
    }

    private void addPart(int index, Element element, Gap.Span span, double gapM) {
        double wireM = element.branch().conductor().wire().lengthM();
        double startM = element.start() * wireM;
        double lengthM = (element.end() - element.start()) * wireM;
        double from = Math.max(0, Math.min(1, (span.startM() - startM) / lengthM));
        double to = Math.max(0, Math.min(1, (span.endM() - startM) / lengthM));
        if (from == to) {
            return;
        }
        double[] means = new double[Basis.shapesWithTests(element)];
        for (int shape = 0; shape < means.length; shape++) {
            for (int point = 0; point < RULE.size(); point++) {
                double value = Basis.value(shape, from + (to - from) * RULE.point(point));
                means[shape] += RULE.weight(point) * value * (to - from) * lengthM / gapM;
            }
        }
        parts.add(new Part(index, means));
    }

    List<Part> parts() {
        return parts;
    }

    Complex currentA(ComplexArray solution) {
        double re = 0;
        double im = 0;
        for (Map.Entry<Integer, Double> weight : weights.entrySet()) {
            re += weight.getValue() * solution.re()[weight.getKey()];
            im += weight.getValue() * solution.im()[weight.getKey()];
        }
        return new Complex(re, im);
    }

    void addVoltage(Complex voltageV, ComplexArray rightSide) {
        weights.forEach((unknown, weight) -> {
            rightSide.re()[unknown] += weight * voltageV.getReal();
            rightSide.im()[unknown] += weight * voltageV.getImaginary();
        });
    }

    void addLoad(Complex impedanceOhm, SymmetricMatrix matrix) {
        // The matrix adds each term to its mirror image too, and every pair comes twice.
        Complex half = impedanceOhm.divide(2);
        weights.forEach((row, first) -> weights.forEach((column, second) -> matrix.addWithMirror(
                row, column, first * second * half.getReal(), first * second * half.getImaginary())));
    }
}
