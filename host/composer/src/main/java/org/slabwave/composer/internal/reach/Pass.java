package org.slabwave.composer.internal.reach;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.slabwave.api.problem.Axis;
import org.slabwave.api.problem.Receivers;
import org.slabwave.api.scenario.FieldQuantity;
import org.slabwave.api.scenario.Scenario;
import org.slabwave.api.solver.FieldBlock;
import org.slabwave.composer.ProblemInfo;
import org.slabwave.composer.ResultListener;
import org.slabwave.composer.internal.job.Job;
import org.slabwave.composer.internal.problem.ProblemTask;
import org.slabwave.composer.internal.run.ProblemRun;

/** One solve, at all the ranges that some radials of one problem want next. */
final class Pass implements ResultListener {
    private final Scenario scenario;
    private final InitialRanges sampling;
    private final List<Radial> radials;
    private final List<double[]> wantedM;
    private final double[] rangesM;
    private final double[] xM;
    private final double[] yM;
    private final double[] heightsM;
    private final List<Sample> samples = new ArrayList<>();
    private @Nullable ProblemInfo problem;
    private double threshold;

    Pass(Scenario scenario, InitialRanges sampling, List<Radial> radials) {
        this.scenario = scenario;
        this.sampling = sampling;
        this.radials = radials;
        wantedM = radials.stream().map(Radial::nextRangesM).toList();
        int count = wantedM.stream().mapToInt(each -> each.length).sum();
        rangesM = new double[count + 2];
        xM = new double[count + 2];
        yM = new double[count + 2];
        heightsM = new double[count + 2];
    }

    /** Solves the scenario's problem with this number, and gives each radial its new samples. */
    ProblemInfo solve(Job job, long number, double shareOfJob) {
        ProblemTask task =
                new ProblemTask(job, scenario.toBuilder().receivers(receivers()).build(), number, shareOfJob);
        ProblemRun.run(task, this);
        job.summary().add(task.report());
        int first = 0;
        for (int radial = 0; radial < radials.size(); radial++) {
            int end = first + wantedM.get(radial).length;
            radials.get(radial).add(samples.subList(first, end));
            first = end;
        }
        return Objects.requireNonNull(problem);
    }

    private Receivers receivers() {
        int first = 0;
        for (int radial = 0; radial < radials.size(); radial++) {
            place(first, radials.get(radial), wantedM.get(radial));
            first += wantedM.get(radial).length;
        }
        // With both ends of the span in every pass, solvers see the same extent, and so choose and mesh alike.
        place(first, radials.get(0), sampling.fromM(), sampling.toM());
        return Receivers.listed(xM, yM, heightsM);
    }

    private void place(int first, Radial radial, double... alongM) {
        FieldBlock direction = FieldBlock.of(Receivers.polar(Axis.of(1), Axis.of(radial.azimuthDeg()), Axis.of(0)));
        for (int index = 0; index < alongM.length; index++) {
            int point = first + index;
            rangesM[point] = alongM[index];
            heightsM[point] = radial.heightM();
            double lengthM = alongM[index];
            // Rounding must not put the last range past the end of a path.
            do {
                xM[point] = lengthM * direction.cosAzimuth(0);
                yM[point] = lengthM * direction.sinAzimuth(0);
                lengthM = Math.nextDown(lengthM);
            } while (Receivers.rangeM(xM[point], yM[point]) > sampling.toM());
        }
    }

    @Override
    public void started(ProblemInfo info) {
        problem = info;
        threshold = 1e-6 * Math.pow(10, scenario.thresholdDb(info.frequencyHz()) / 20);
    }

    @Override
    public void block(FieldBlock block) {
        FieldQuantity quantity = scenario.quantity();
        for (int point = 0; point < block.size(); point++) {
            samples.add(Sample.of(rangesM[samples.size()], block, point, quantity, threshold));
        }
    }
}
