package org.slabwave.solver.wires.geometry;

/** The part of a conductor from one node to the next, as fractions of its length. It lies in one layer. */
public record Branch(Conductor conductor, double start, double end, int startNode, int endNode, int layer) {
    public WireSegment axis() {
        return WireSegment.of(conductor.axis().at(start), conductor.axis().at(end));
    }
}
