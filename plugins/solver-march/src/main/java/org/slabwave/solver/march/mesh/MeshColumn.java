package org.slabwave.solver.march.mesh;

import org.apache.commons.math3.complex.Complex;

/** A mesh at one range, standing on ground of this elevation. */
public record MeshColumn(Mesh mesh, double elevationM) {
    public double altitudeM(int vertex) {
        return mesh.altitudeM(vertex, elevationM);
    }

    public double sizeM(int element) {
        return mesh.sizeM(element, elevationM);
    }

    public int elementAt(double heightM) {
        return mesh.elementAt(heightM, elevationM);
    }

    /** Where a height lies within an element, from 0 to 1. */
    public double positionIn(int element, double heightM) {
        return (elevationM + heightM - altitudeM(element)) / sizeM(element);
    }

    /** ∫aφ dz over one element, for one node's shape function φ. */
    public Complex mass(int node, int element) {
        return mesh.medium(element).a().multiply(complexSizeM(element)).multiply(Lobatto.weight(node));
    }

    Complex complexSizeM(int element) {
        return new Complex(sizeM(element), mesh.depthM(element) - mesh.depthM(element + 1));
    }

    Complex complexAltitudeM(int vertex) {
        return new Complex(altitudeM(vertex), -mesh.depthM(vertex));
    }

    public Complex valueAt(Wave wave, double heightM) {
        int element = elementAt(heightM);
        return wave.value.at(element, positionIn(element, heightM));
    }

    /** Adds to continuous values the function f whose moment ∫afφ dz is this load, for one shape function φ. */
    public void addLoad(NodeValues values, int node, int element, Complex load) {
        boolean isShared = node == Lobatto.TOP || (node == 0 && element > 0);
        int neighbour = node == 0 ? element - 1 : element + 1;
        Complex mass = isShared ? mass(node, element).add(mass(Lobatto.TOP - node, neighbour)) : mass(node, element);
        Complex amount = load.divide(mass);
        values.add(node, element, amount);
        if (isShared) {
            values.add(Lobatto.TOP - node, neighbour, amount);
        }
    }

    /** Adds to continuous values a line source of this strength. */
    public void addLineSource(NodeValues values, double heightM, Complex strength) {
        int element = elementAt(heightM);
        for (int node = 0; node < Lobatto.NODES; node++) {
            addLoad(values, node, element, strength.multiply(Lobatto.shape(node, positionIn(element, heightM))));
        }
    }
}
