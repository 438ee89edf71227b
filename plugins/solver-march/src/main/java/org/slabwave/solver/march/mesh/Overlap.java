package org.slabwave.solver.march.mesh;

import static org.slabwave.solver.march.mesh.Lobatto.NODES;

import org.apache.commons.math3.complex.Complex;

/** The stretch that an element of one mesh has in common with an element of another, and what the first gives the second there. */
final class Overlap {
    private final int source;
    private final int target;
    private final Complex contrast;
    // By the target's node, and then the source's.
    private final double[] weightsRe = new double[NODES * NODES];
    private final double[] weightsIm = new double[NODES * NODES];

    Overlap(MeshColumn from, int source, MeshColumn to, int target, double bottomM, double lengthM) {
        this.source = source;
        this.target = target;
        contrast =
                from.mesh().medium(source).a().divide(to.mesh().medium(target).a());
        Complex offsetM = to.complexAltitudeM(target).subtract(from.complexAltitudeM(source));
        Complex perSourceSize = from.complexSizeM(source).reciprocal();
        for (int point = 0; point < NODES; point++) {
            double inTarget = (bottomM + lengthM * Lobatto.position(point) - to.altitudeM(target)) / to.sizeM(target);
            Complex inSource =
                    to.complexSizeM(target).multiply(inTarget).add(offsetM).multiply(perSourceSize);
            addPoint(inSource, inTarget, Lobatto.weight(point) * lengthM / to.sizeM(target));
        }
    }

    private void addPoint(Complex inSource, double inTarget, double share) {
        double[] moments = new double[NODES];
        for (int node = 0; node < NODES; node++) {
            moments[node] = share * Lobatto.shape(node, inTarget) / Lobatto.weight(node);
        }
        for (int shape = 0; shape < NODES; shape++) {
            Complex value = Lobatto.shape(shape, inSource);
            for (int node = 0; node < NODES; node++) {
                weightsRe[NODES * node + shape] += moments[node] * value.getReal();
                weightsIm[NODES * node + shape] += moments[node] * value.getImaginary();
            }
        }
    }

    void add(Wave wave, Wave out) {
        for (int node = 0; node < NODES; node++) {
            out.value.add(node, target, moment(wave.value, node));
            out.derivative.add(node, target, moment(wave.derivative, node).multiply(contrast));
        }
    }

    private Complex moment(NodeValues values, int node) {
        double re = 0;
        double im = 0;
        for (int shape = 0; shape < NODES; shape++) {
            double valueRe = values.rows[shape].re()[source];
            double valueIm = values.rows[shape].im()[source];
            re += weightsRe[NODES * node + shape] * valueRe - weightsIm[NODES * node + shape] * valueIm;
            im += weightsRe[NODES * node + shape] * valueIm + weightsIm[NODES * node + shape] * valueRe;
        }
        return new Complex(re, im);
    }
}
