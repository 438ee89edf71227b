package org.slabwave.measurements.internal.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.DoubleConsumer;

/**
 * Reports progress after every trial, since one may take seconds. How many are left is only an estimate, which changes. So
 * each trial takes its share of the fraction that is left: the fraction never stalls or falls, and its pace gives the time.
 */
final class SearchProgress {
    /** Any stage may have to be repeated, so at least this share of the trials so far is taken to be left. */
    private static final double LEAST_SHARE_LEFT = 0.3;

    /** Typical numbers of steps, for the first estimate. */
    private static final int STEPS_PER_DESCENT = 6;

    private static final int STEPS_PER_ROUGH_DESCENT = 2;
    private static final int STEPS_PER_HELD_DESCENT = 3;
    private static final int DESCENTS_PER_SCAN = 20;
    private static final int DIPS_PER_SCAN = 1;
    private static final int DESCENTS_PER_END = 5;

    final Stage sampling;
    final Stage descendingRoughly;
    final Stage descending;
    final Stage scanning;
    final Stage profiling;

    private final DoubleConsumer listener;
    private final List<Stage> stages = new ArrayList<>();
    private int trialsSoFar;
    private int trialsOfTask;
    private double fractionDone;

    SearchProgress(Misfit misfit, int starts, DoubleConsumer listener) {
        this.listener = listener;
        int free = misfit.searched().length;
        int perDescent = trials(STEPS_PER_DESCENT, free);
        int perScan = DESCENTS_PER_SCAN * trials(STEPS_PER_ROUGH_DESCENT, free - 1) + DIPS_PER_SCAN * perDescent;
        sampling = plan(1, Starts.sampleSize(starts, free));
        descendingRoughly = plan(free > 0 ? starts - 1 : 0, perDescent);
        descending = plan((starts + 1) / 2, perDescent);
        scanning = plan(free, perScan);
        profiling = plan(2 * misfit.start().length, DESCENTS_PER_END * trials(STEPS_PER_HELD_DESCENT, free - 1));
    }

    /** Each step of a descent takes a trial, and one more for each derivative. */
    private static int trials(int steps, int freeCoordinates) {
        return freeCoordinates > 0 ? steps * (freeCoordinates + 1) : 1;
    }

    /** Tasks of one kind. Each that finishes corrects the estimate of the others. */
    final class Stage {
        private int tasksLeft;

        /** The first guess counts as one finished task. */
        private int tasksDone = 1;

        private double trialsDone;

        private Stage(int tasks, double trialsEach) {
            tasksLeft = tasks;
            trialsDone = trialsEach;
        }

        void expect(int tasks) {
            tasksLeft = tasks;
        }

        void finishTask() {
            tasksLeft = Math.max(0, tasksLeft - 1);
            tasksDone++;
            trialsDone += trialsOfTask;
            trialsOfTask = 0;
        }

        private double trialsEach() {
            return trialsDone / tasksDone;
        }
    }

    /** Adds a stage after the others. */
    private Stage plan(int tasks, double trialsEach) {
        Stage stage = new Stage(tasks, trialsEach);
        stages.add(stage);
        return stage;
    }

    /** The same misfit, with its trials counted. */
    Misfit counting(Misfit misfit) {
        return new Misfit() {
            @Override
            public double[] start() {
                return misfit.start();
            }

            @Override
            public OptionalInt offset() {
                return misfit.offset();
            }

            @Override
            public Optional<Trial> bestSoFarAtOffset(double coordinate) {
                return misfit.bestSoFarAtOffset(coordinate);
            }

            @Override
            public List<Trial> at(List<double[]> positions) {
                List<Trial> trials = misfit.at(positions);
                count(trials.size());
                return trials;
            }
        };
    }

    void finish() {
        listener.accept(1);
    }

    private void count(int trials) {
        trialsSoFar += trials;
        trialsOfTask += trials;
        fractionDone += (1 - fractionDone) * trials / (trials + trialsLeft());
        listener.accept(fractionDone);
    }

    private double trialsLeft() {
        double planned = stages.stream()
                .mapToDouble(stage -> stage.tasksLeft * stage.trialsEach())
                .sum();
        double ofTask = stages.stream()
                .filter(stage -> stage.tasksLeft > 0)
                .mapToDouble(Stage::trialsEach)
                .findFirst()
                .orElse(0);
        return Math.max(planned - Math.min(trialsOfTask, ofTask), 1 + LEAST_SHARE_LEFT * trialsSoFar);
    }
}
