package org.slabwave.solver.wires.equations;

import java.util.Arrays;
import java.util.List;
import org.slabwave.api.region.ComplexArray;
import org.slabwave.solver.wires.geometry.Branch;
import org.slabwave.solver.wires.geometry.Element;
import org.slabwave.solver.wires.geometry.Structure;

/**
 * Numbers the unknown currents, so that Kirchhoff's law holds at every node. Each unknown at a node flows in along one
 * element and out along the next that meets there, so a shape belongs to at most two unknowns.
 */
final class Unknowns {
    /** A shape carries this unknown, forwards or backwards. */
    record Share(int unknown, int sign) {}

    private record End(int element, int shape) {}

    private static final Share[] NONE = {};

    private final Share[][][] shares;
    private int count;

    Unknowns(Structure structure, List<Element> elements) {
        shares = new Share[elements.size()][][];
        End[] lastAtNode = new End[structure.nodeCount()];
        for (int n = 0; n < elements.size(); n++) {
            Element element = elements.get(n);
            Branch branch = element.branch();
            shares[n] = new Share[Basis.shapes(element)][];
            Arrays.fill(shares[n], NONE);
            if (element.start() == branch.start()) {
                meet(new End(n, 0), branch.startNode(), lastAtNode, structure);
            } else {
                join(new End(n - 1, 1), new End(n, 0));
            }
            for (int shape = 2; shape < shares[n].length; shape++) {
                add(new End(n, shape), count++, 1);
            }
            if (element.end() == branch.end()) {
                meet(new End(n, 1), branch.endNode(), lastAtNode, structure);
            }
        }
    }

    private void meet(End end, int node, End[] lastAtNode, Structure structure) {
        if (structure.isGrounded(node)) {
            add(end, count++, 1);
        } else if (lastAtNode[node] != null) {
            join(lastAtNode[node], end);
        }
        lastAtNode[node] = end;
    }

    private void join(End in, End out) {
        add(in, count, in.shape() == 1 ? 1 : -1);
        add(out, count++, out.shape() == 0 ? 1 : -1);
    }

    private void add(End end, int unknown, int sign) {
        Share[] known = shares[end.element()][end.shape()];
        Share[] more = Arrays.copyOf(known, known.length + 1);
        more[known.length] = new Share(unknown, sign);
        shares[end.element()][end.shape()] = more;
    }

    int count() {
        return count;
    }

    /** For each of an element's shapes, the unknowns that it carries. */
    Share[][] of(int element) {
        return shares[element];
    }

    /** The amount of each of an element's shapes in a solution. */
    ComplexArray amounts(int element, ComplexArray solution) {
        ComplexArray amounts = new ComplexArray(shares[element].length);
        for (int shape = 0; shape < amounts.length(); shape++) {
            for (Share share : shares[element][shape]) {
                amounts.re()[shape] += share.sign() * solution.re()[share.unknown()];
                amounts.im()[shape] += share.sign() * solution.im()[share.unknown()];
            }
        }
        return amounts;
    }
}
