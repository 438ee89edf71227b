package org.slabwave.solver.march.mesh;

import org.apache.commons.math3.complex.Complex;
import org.slabwave.api.region.ComplexArray;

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

    public double positionIn(int element, double heightM) {
        return mesh.positionIn(element, heightM, elevationM);
    }

    /** ∫aφ dz over one element, for one node's shape function φ. */
    public Complex mass(int node, int element) {
        Complex factor = element < mesh.realCount() ? mesh.medium(element).a() : Mesh.ABSORBER_DIRECTION;
        return factor.multiply(Lobatto.weight(node) * sizeM(element));
    }

    public Complex valueAt(Wave wave, double heightM) {
        int element = elementAt(heightM);
        return Wave.at(wave.value, element, positionIn(element, heightM));
    }

    /** Adds to continuous rows the function f whose moment ∫afφ dz is this load, for one shape function φ. */
    public void addLoad(ComplexArray[] rows, int node, int element, Complex load) {
        boolean isShared = node == Lobatto.TOP || (node == 0 && element > 0);
        int neighbour = node == 0 ? element - 1 : element + 1;
        Complex mass = isShared ? mass(node, element).add(mass(Lobatto.TOP - node, neighbour)) : mass(node, element);
        Complex amount = load.divide(mass);
        Wave.add(rows, node, element, amount);
        if (isShared) {
            Wave.add(rows, Lobatto.TOP - node, neighbour, amount);
        }
    }

    /** Adds to continuous rows a line source of this strength. */
    public void addLineSource(ComplexArray[] rows, double heightM, Complex strength) {
        int element = elementAt(heightM);
        for (int node = 0; node < Lobatto.NODES; node++) {
            addLoad(rows, node, element, strength.multiply(Lobatto.shape(node, positionIn(element, heightM))));
        }
    }
}
