package org.slabwave.composer.internal.superposition;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.slabwave.api.antenna.CurrentElement;
import org.slabwave.api.antenna.Point;
import org.slabwave.api.medium.MediumConstants;
import org.slabwave.api.problem.Direction;
import org.slabwave.api.problem.LayerStack;
import org.slabwave.api.region.ComplexArray;
import org.slabwave.api.region.Polarisation;

/**
 * Dipoles on a grid that make the same field far off as some currents in one layer. A dipole's field is smooth in its
 * position, so it can be interpolated from the grid; each current is therefore shared among the nodes by the weights of
 * that interpolation. The grid depends on the size in wavelengths, and not on the number of currents.
 */
final class EquivalentDipoles {
    /**
     * For a receiver ten antenna radii away, geometric spreading makes the field vary as if the wavenumber were larger
     * by this divided by the antenna's radius.
     */
    private static final double SPREADING = 0.4;
    /** A medium whose index has a larger imaginary part damps its waves by 10 Np within 20 wavelengths. */
    private static final double MOST_GUIDING_LOSS = 0.08;
    /** A larger grid saves nothing, whatever the antenna. */
    private static final long MOST_NODES = 100_000;

    private final List<CurrentElement> currents;
    private final HorizontalAxes axes;
    private final Interpolation along;
    private final Interpolation across;
    private final Interpolation up;

    private EquivalentDipoles(List<CurrentElement> currents, LayerStack stack, double radiusM, double goal) {
        this.currents = currents;
        axes = HorizontalAxes.of(currents);
        double k = stack.wavenumberPerM();
        double horizontalPerM = k * guidingIndex(stack) + SPREADING / radiusM;
        double verticalPerM =
                k * largestIndex(stack.mediumAt(currents.get(0).position().zM())) + SPREADING / radiusM;
        double resolutionM = HorizontalAxes.ROUNDING * radiusM;
        along = new Interpolation(coordinates(axes::alongM), resolutionM, horizontalPerM, goal);
        across = new Interpolation(coordinates(axes::acrossM), resolutionM, horizontalPerM, goal);
        up = new Interpolation(coordinates(Point::zM), 0, verticalPerM, goal);
    }

    /** Those of a whole antenna. Currents on the z axis get a grid of their own, so that a mast does not widen its radials'. */
    static List<DipoleGroup> of(List<CurrentElement> currents, LayerStack stack, double radiusM, double goal) {
        record Part(int layer, boolean isOnAxis) {}
        Map<Part, List<CurrentElement>> parts = new LinkedHashMap<>();
        for (CurrentElement current : currents) {
            Part part = new Part(stack.layerAt(current.position().zM()), Extent.isOnAxis(current));
            parts.computeIfAbsent(part, unused -> new ArrayList<>()).add(current);
        }
        return parts.values().stream()
                .flatMap(part -> new EquivalentDipoles(part, stack, radiusM, goal).cheapest().stream())
                .toList();
    }

    /** The largest index of the media whose waves can reach a far receiver. */
    private static double guidingIndex(LayerStack stack) {
        return stack.media().stream()
                .filter(medium -> !medium.isPerfectConductor())
                .flatMap(medium -> Stream.of(Polarisation.values())
                        .map(each -> each.squaredIndex(medium).sqrt()))
                .filter(index -> Math.abs(index.getImaginary()) < MOST_GUIDING_LOSS)
                .mapToDouble(Complex::abs)
                .max()
                .orElseGet(() -> largestIndex(stack.above()));
    }

    private static double largestIndex(MediumConstants medium) {
        return Math.sqrt(Math.max(
                Polarisation.TE.squaredIndex(medium).abs(),
                Polarisation.TM.squaredIndex(medium).abs()));
    }

    private double[] coordinates(ToDoubleFunction<Point> coordinate) {
        return currents.stream()
                .map(CurrentElement::position)
                .mapToDouble(coordinate)
                .toArray();
    }

    /** The grid, unless the currents themselves are no more work. Each group costs a solve, and each member a point of it. */
    private List<DipoleGroup> cheapest() {
        List<DipoleGroup> own = DipoleGroup.of(currents);
        if ((long) along.size() * across.size() * up.size() > MOST_NODES) {
            return own;
        }
        List<DipoleGroup> grid = axes.directions().stream()
                .flatMap(direction -> groupsAlong(direction).stream())
                .toList();
        return DipoleGroup.count(grid) + grid.size() < DipoleGroup.count(own) + own.size() ? grid : own;
    }

    private List<DipoleGroup> groupsAlong(Direction direction) {
        int nodes = up.size() * across.size() * along.size();
        ComplexArray full = new ComplexArray(nodes);
        ComplexArray coarse = new ComplexArray(nodes);
        for (CurrentElement current : currents) {
            double part = DipoleGroup.partAlong(direction, current);
            if (part != 0) {
                Complex momentAm = current.momentAm().multiply(part);
                Interpolation.Weights u = along.at(axes.alongM(current.position()));
                Interpolation.Weights v = across.at(axes.acrossM(current.position()));
                Interpolation.Weights z = up.at(current.position().zM());
                spread(momentAm, u.full(), v.full(), z.full(), full);
                spread(momentAm, u.coarse(), v.coarse(), z.coarse(), coarse);
            }
        }
        return IntStream.range(0, up.size())
                .mapToObj(level -> new DipoleGroup(up.nodeM(level), direction, members(level, full, coarse)))
                .filter(group -> !group.members().isEmpty())
                .toList();
    }

    private static void spread(
            Complex momentAm, double[] alongWeights, double[] acrossWeights, double[] upWeights, ComplexArray sums) {
        int node = 0;
        for (double upWeight : upWeights) {
            for (double acrossWeight : acrossWeights) {
                for (double alongWeight : alongWeights) {
                    double weight = upWeight * acrossWeight * alongWeight;
                    sums.re()[node] += weight * momentAm.getReal();
                    sums.im()[node++] += weight * momentAm.getImaginary();
                }
            }
        }
    }

    private List<DipoleGroup.Member> members(int level, ComplexArray full, ComplexArray coarse) {
        List<DipoleGroup.Member> members = new ArrayList<>();
        int node = level * across.size() * along.size();
        for (int row = 0; row < across.size(); row++) {
            for (int column = 0; column < along.size(); column++, node++) {
                double alongM = along.nodeM(column);
                double acrossM = across.nodeM(row);
                if (full.get(node).abs() + coarse.get(node).abs() > 0) {
                    members.add(new DipoleGroup.Member(
                            axes.xM(alongM, acrossM), axes.yM(alongM, acrossM), full.get(node), coarse.get(node), 0));
                }
            }
        }
        return members;
    }
}
