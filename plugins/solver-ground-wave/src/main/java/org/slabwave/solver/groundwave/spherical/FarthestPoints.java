package org.slabwave.solver.groundwave.spherical;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.slabwave.api.problem.Axis;
import org.slabwave.api.problem.Dipole;
import org.slabwave.api.problem.Direction;
import org.slabwave.api.problem.Receivers;

/**
 * The receivers at the greatest range.
 *
 * @param heightsM their heights, or a sample of them that holds the lowest and the highest
 * @param bearing the direction to them, if they all lie along one line through the source
 */
record FarthestPoints(List<Double> heightsM, Optional<Direction> bearing) {
    private static final int MOST_HEIGHTS = 8;
    private static final double NEGLIGIBLE_PART = 1e-6;

    static FarthestPoints of(Receivers receivers) {
        Axis first = receivers.firstAxis();
        Axis second = receivers.secondAxis();
        if (receivers.form() == Receivers.Form.LISTED) {
            int[] farthest = IntStream.range(0, first.size())
                    .filter(index -> Receivers.rangeM(first.get(index), second.get(index)) == receivers.maxRangeM())
                    .toArray();
            return new FarthestPoints(
                    sample(Axis.of(Arrays.stream(farthest)
                            .mapToDouble(receivers.heightsM()::get)
                            .toArray())),
                    farthest.length == 1
                            ? Optional.of(Direction.of(first.get(farthest[0]), second.get(farthest[0]), 0))
                            : Optional.empty());
        }
        return new FarthestPoints(
                sample(receivers.heightsM()), second.size() == 1 ? Optional.of(bearing(receivers)) : Optional.empty());
    }

    private static Direction bearing(Receivers grid) {
        double second = grid.secondAxis().get(0);
        if (grid.form() == Receivers.Form.POLAR) {
            return Direction.of(Math.cos(Math.toRadians(second)), Math.sin(Math.toRadians(second)), 0);
        }
        Axis xM = grid.firstAxis();
        return Direction.of(xM.max() > -xM.min() ? xM.max() : xM.min(), second, 0);
    }

    private static List<Double> sample(Axis heightsM) {
        int stride = (heightsM.size() + MOST_HEIGHTS - 1) / MOST_HEIGHTS;
        DoubleStream spread = IntStream.iterate(0, index -> index < heightsM.size(), index -> index + stride)
                .mapToDouble(heightsM::get);
        return DoubleStream.concat(spread, DoubleStream.of(heightsM.min(), heightsM.max()))
                .distinct()
                .boxed()
                .toList();
    }

    /** The parts of a dipole that send a wave towards these points. A vertical part stands for an end-on one too. */
    List<DipoleWave.Part> partsOf(Dipole source) {
        Direction axis = source.direction();
        double level = Math.hypot(axis.x(), axis.y());
        double across = bearing.map(to -> Math.abs(axis.y() * to.x() - axis.x() * to.y()))
                .orElse(level);
        List<DipoleWave.Part> parts = new ArrayList<>();
        if (across > NEGLIGIBLE_PART) {
            parts.add(DipoleWave.Part.BROADSIDE);
        }
        if (bearing.isEmpty() || across < 1 - NEGLIGIBLE_PART * NEGLIGIBLE_PART) {
            parts.add(Math.abs(axis.z()) > NEGLIGIBLE_PART ? DipoleWave.Part.VERTICAL : DipoleWave.Part.END_ON);
        }
        return parts;
    }
}
