package org.slabwave.solver.march.propagation;

import org.apache.commons.math3.complex.Complex;
import org.slabwave.solver.march.mesh.Lobatto;
import org.slabwave.solver.march.mesh.MeshColumn;
import org.slabwave.solver.march.mesh.Wave;
import org.slabwave.solver.march.profile.Coefficients;

/** Reads the parts of {@link ChannelSamples} off a wave, at one height after another. */
final class Sampler {
    private final double wavenumberPerM;
    private final double[] shapes = new double[Lobatto.NODES];
    private final double[] slopesPerM = new double[Lobatto.NODES];
    private int element;
    private Coefficients medium = Coefficients.AIR;

    Sampler(double wavenumberPerM) {
        this.wavenumberPerM = wavenumberPerM;
    }

    void moveTo(MeshColumn column, double heightM) {
        element = column.elementAt(heightM);
        medium = column.mesh().medium(element);
        double position = column.positionIn(element, heightM);
        double perSize = 1 / column.sizeM(element);
        for (int node = 0; node < Lobatto.NODES; node++) {
            shapes[node] = Lobatto.shape(node, position);
            slopesPerM[node] = Lobatto.shapeSlope(node, position) * perSize;
        }
    }

    Complex azimuthal(Wave wave) {
        return wave.value.sum(element, shapes);
    }

    Complex vertical(Wave wave) {
        return timesI(wave.derivative.sum(element, shapes).multiply(medium.a()), -1 / wavenumberPerM);
    }

    Complex radial(Wave wave) {
        return timesI(wave.value.sum(element, slopesPerM).multiply(medium.b()), 1 / wavenumberPerM);
    }

    private static Complex timesI(Complex value, double factor) {
        return new Complex(-factor * value.getImaginary(), factor * value.getReal());
    }
}
