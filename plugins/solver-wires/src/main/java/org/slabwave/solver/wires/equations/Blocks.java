package org.slabwave.solver.wires.equations;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.slabwave.api.problem.LayerStack;
import org.slabwave.solver.wires.geometry.Element;
import org.slabwave.solver.wires.green.Green;

/**
 * The blocks of a mesh's matrix, row by row. Those of near elements, and all those of a small mesh, are kept for the
 * residual and for the next mesh. Different rows may be visited at once.
 */
public final class Blocks {
    /** About 80 MB. */
    private static final int MOST_KEPT = 100_000;

    /** Takes the block between a row's element and another. */
    interface Visitor {
        void visit(int other, Block block);
    }

    private final Green green;
    private final LayerStack stack;
    private final AtomicInteger keptCount = new AtomicInteger();
    private IdentityHashMap<Element, Map<Element, Block>> kept = new IdentityHashMap<>();
    private List<Element> elements = List.of();

    public Blocks(Green green, LayerStack stack) {
        this.green = green;
        this.stack = stack;
    }

    /** Moves on to a mesh, and forgets the elements that are not in it. */
    void use(List<Element> mesh) {
        IdentityHashMap<Element, Map<Element, Block>> next = new IdentityHashMap<>();
        for (Element element : mesh) {
            Map<Element, Block> row = kept.get(element);
            next.put(element, row == null ? new IdentityHashMap<>() : row);
        }
        next.values().forEach(row -> row.keySet().removeIf(other -> !next.containsKey(other)));
        keptCount.set(next.values().stream().mapToInt(Map::size).sum());
        kept = next;
        elements = mesh;
    }

    /** Visits an element's blocks with each element up to itself, with at least this many shapes beyond their degrees. */
    void visitRow(int row, int moreShapes, Visitor visitor) {
        Reaction reaction = new Reaction(green, stack.wavenumberPerM());
        Block far = new Block();
        Element element = elements.get(row);
        boolean keepsAll = elements.size() * (elements.size() + 1L) / 2 <= MOST_KEPT;
        for (int column = 0; column <= row; column++) {
            Element other = elements.get(column);
            double distanceM = Reaction.distanceM(element, other);
            if (keepsAll || Reaction.areNear(element, other, distanceM)) {
                visitor.visit(column, kept(element, other, distanceM, column == row, reaction));
            } else {
                reaction.far(element, other, distanceM, moreShapes, far);
                visitor.visit(column, far);
            }
        }
    }

    private Block kept(Element element, Element other, double distanceM, boolean isSelf, Reaction reaction) {
        Map<Element, Block> row = kept.getOrDefault(element, Map.of());
        Block block = row.get(other);
        if (block == null) {
            if (Reaction.areNear(element, other, distanceM)) {
                block = reaction.near(element, other);
            } else {
                block = new Block();
                reaction.far(element, other, distanceM, Basis.TEST_SHAPES, block);
            }
            if (isSelf) {
                WireImpedance.of(element.branch().conductor().wire(), stack.frequencyHz())
                        .addTo(block, element);
            }
            if (keptCount.incrementAndGet() <= MOST_KEPT) {
                row.put(other, block);
            }
        }
        return block;
    }
}
