package org.slabwave.solver.contour;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.slabwave.api.NumberText;
import org.slabwave.api.problem.Axis;
import org.slabwave.api.problem.Receivers;
import org.slabwave.api.region.HalfSpace;
import org.slabwave.api.solver.Diagnostic;
import org.slabwave.api.solver.FieldBlock;
import org.slabwave.api.solver.FieldComponent;
import org.slabwave.api.solver.SolverContext;

/** How much of E each kind of wave carries, at a sample of a problem's ranges and heights. */
final class WaveShares {
    private static final int MOST_RANGES = 40;
    private static final int MOST_HEIGHTS = 3;

    private final List<Diagnostic> tables = new ArrayList<>();
    private int stripsUsed;

    WaveShares(Receivers receivers, DoubleFunction<HeightSolver> solvers, SolverContext context) {
        Collection<double[]> places = places(receivers);
        double[] xM = places.stream().mapToDouble(place -> place[0]).toArray();
        double[] yM = places.stream().mapToDouble(place -> place[1]).toArray();
        Axis heightsM = receivers.heightsM();
        sample(heightsM.size(), MOST_HEIGHTS)
                .mapToDouble(index -> heightsM.get((int) index))
                .distinct()
                .forEach(heightM -> {
                    double[] sameHeightM = new double[xM.length];
                    Arrays.fill(sameHeightM, heightM);
                    tables.add(table(
                            solvers.apply(heightM), FieldBlock.of(Receivers.listed(xM, yM, sameHeightM)), context));
                });
    }

    List<Diagnostic> tables() {
        return tables;
    }

    /** The number of strips that the sample's most demanding point needed. */
    int stripsUsed() {
        return stripsUsed;
    }

    /** The x and y of some receivers, in order of range. */
    private static Collection<double[]> places(Receivers receivers) {
        long rows = receivers.form() == Receivers.Form.CARTESIAN
                ? receivers.secondAxis().size()
                : 1;
        Map<Double, double[]> byRange = new TreeMap<>();
        FieldBlock one = new FieldBlock(1);
        sample(rows * receivers.firstAxis().size(), MOST_RANGES).forEach(index -> {
            one.load(receivers, index, 1);
            byRange.putIfAbsent(one.rangeM(0), new double[] {one.xM(0), one.yM(0)});
        });
        return byRange.values();
    }

    /** Evenly spread indices, the first and last among them. */
    private static LongStream sample(long size, int most) {
        long count = Math.min(size, most);
        return LongStream.range(0, count).map(n -> Math.round((size - 1) * (n / Math.max(1.0, count - 1.0))));
    }

    private Diagnostic table(HeightSolver solver, FieldBlock block, SolverContext context) {
        String height = NumberText.length(solver.heightM());
        Diagnostic.Builder table = Diagnostic.builder(
                        "Share of each wave in E, at a height of " + height, Diagnostic.Shape.CURVES)
                .column("range", "m")
                .column("lateral wave", "%")
                .column("wave through the ground", "%")
                .column("pole waves", "%");
        for (int point = 0; point < block.size(); point++) {
            context.checkCancelled();
            double[] lengths = {Double.NaN, Double.NaN, Double.NaN};
            ContourSum sum = solver.answer(block, point).orElse(null);
            if (sum != null) {
                stripsUsed = Math.max(stripsUsed, sum.strips());
                lengths[0] = lengthOfE(sum.cutWave(HalfSpace.UPPER), solver, block, point);
                lengths[1] = lengthOfE(sum.cutWave(HalfSpace.LOWER), solver, block, point);
                lengths[2] = lengthOfE(sum.poleWaves(), solver, block, point);
            }
            double all = lengths[0] + lengths[1] + lengths[2];
            table.row(block.rangeM(point), lengths[0] / all * 100, lengths[1] / all * 100, lengths[2] / all * 100);
        }
        return table.build();
    }

    private static double lengthOfE(FieldTerms wave, HeightSolver solver, FieldBlock block, int point) {
        solver.write(wave, block, point);
        return Stream.of(FieldComponent.EX, FieldComponent.EY, FieldComponent.EZ)
                .mapToDouble(component -> block.magnitude(point, component))
                .reduce(0, Math::hypot);
    }
}
