package org.slabwave.composer.internal.superposition;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.slabwave.api.Acceptance;
import org.slabwave.api.problem.Problem;
import org.slabwave.api.problem.Receivers;
import org.slabwave.api.solver.FieldBlock;
import org.slabwave.api.solver.Solution;

/**
 * An antenna's field as the sum of its dipoles' fields. A dipole off the z axis is solved on it, with the receivers
 * shifted the other way. Far receivers get the equivalent dipoles, unless their interpolation has not converged there.
 */
public final class DipoleSum {
    /** Equivalent dipoles are tried beyond this many radii of the antenna. */
    private static final double FAR_RADII = 3;
    /** Up to this many receivers are computed at once, so that they share solves; more are computed block by block. */
    private static final int MOST_POINTS_AT_ONCE = 65_536;
    /** These two bound the memory. */
    private static final int MOST_POINTS_A_SOLVE = 65_536;

    private static final int GROUPS_AT_ONCE = 4;

    private final Currents currents;
    private final Problem problem;
    private final DipoleSolver solver;

    public DipoleSum(Currents currents, Problem problem, DipoleSolver solver) {
        this.currents = currents;
        this.problem = problem;
        this.solver = solver;
    }

    public Acceptance accepts() {
        Acceptance answer = Acceptance.accept();
        for (DipoleGroup group : currents.far()) {
            answer = answer.and(() -> solver.accepts(
                    problem.toBuilder().source(group.unitDipole()).build()));
        }
        // Shifting the receivers would also shift the path's sections and terrain.
        boolean isUniform = problem.path().isEmpty() && problem.terrain().isEmpty();
        return answer.and(
                isUniform || currents.extent().rangeM() == 0, "takes only wires on the z axis with a path or terrain");
    }

    public Solution solve() {
        if (problem.receivers().count() > MOST_POINTS_AT_ONCE) {
            return block -> write(sumsAt(block), 0, block);
        }
        FieldSum[] all = sumsAt(FieldBlock.of(problem.receivers()));
        return block -> write(all, (int) block.firstIndex(), block);
    }

    private static void write(FieldSum[] sums, int first, FieldBlock block) {
        for (int point = 0; point < block.size(); point++) {
            sums[first + point].writeTo(block, point);
        }
    }

    private FieldSum[] sumsAt(FieldBlock places) {
        Extent extent = currents.extent();
        FieldSum[] sums = emptySums(places.size());
        IntPredicate isFar = point -> extent.distanceM(places, point) > FAR_RADII * extent.radiusM();
        sum(
                currents.far(),
                places,
                IntStream.range(0, sums.length).filter(isFar).toArray(),
                sums);
        IntStream.Builder near = IntStream.builder();
        for (int point = 0; point < sums.length; point++) {
            if (extent.touches(places, point)) {
                sums[point].addNote(Currents.ON_WIRE, true);
            } else if (!isFar.test(point) || !sums[point].isSettled(currents.goal())) {
                sums[point] = new FieldSum();
                near.add(point);
            }
        }
        sum(currents.near(), places, near.build().toArray(), sums);
        return sums;
    }

    /** Groups are solved side by side and added in order, so that the result does not depend on the threads. */
    private void sum(List<DipoleGroup> groups, FieldBlock places, int[] points, FieldSum[] sums) {
        for (int first = 0; first < groups.size() && points.length > 0; first += GROUPS_AT_ONCE) {
            List<DipoleGroup> some = groups.subList(first, Math.min(groups.size(), first + GROUPS_AT_ONCE));
            FieldSum[][] parts = new FieldSum[some.size()][];
            solver.context()
                    .forEachInParallel(some.size(), index -> parts[index] = sumOf(some.get(index), places, points));
            for (FieldSum[] part : parts) {
                for (int index = 0; index < points.length; index++) {
                    sums[points[index]].add(part[index]);
                }
            }
        }
    }

    private FieldSum[] sumOf(DipoleGroup group, FieldBlock places, int[] points) {
        FieldSum[] sums = emptySums(points.length);
        int members = group.members().size();
        int step = Math.max(1, MOST_POINTS_A_SOLVE / members);
        for (int from = 0; from < points.length; from += step) {
            int first = from;
            Receivers shifted =
                    shifted(group, places, Arrays.copyOfRange(points, from, Math.min(points.length, from + step)));
            solver.stream(
                    problem.toBuilder()
                            .source(group.unitDipole())
                            .receivers(shifted)
                            .build(),
                    unit -> {
                        for (int point = 0; point < unit.size(); point++) {
                            int pair = (int) unit.firstIndex() + point;
                            sums[first + pair / members].add(
                                    group.members().get(pair % members), group.heightM(), unit, point);
                        }
                    });
        }
        return sums;
    }

    /** Each point as each member sees it, with the members varying fastest. */
    private static Receivers shifted(DipoleGroup group, FieldBlock places, int[] points) {
        double[] xM = new double[points.length * group.members().size()];
        double[] yM = new double[xM.length];
        double[] heightsM = new double[xM.length];
        int pair = 0;
        for (int point : points) {
            for (DipoleGroup.Member member : group.members()) {
                xM[pair] = places.xM(point) - member.xM();
                yM[pair] = places.yM(point) - member.yM();
                heightsM[pair++] = places.heightM(point);
            }
        }
        return Receivers.listed(xM, yM, heightsM);
    }

    private static FieldSum[] emptySums(int count) {
        return Stream.generate(FieldSum::new).limit(count).toArray(FieldSum[]::new);
    }
}
