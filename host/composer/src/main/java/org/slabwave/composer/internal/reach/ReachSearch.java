package org.slabwave.composer.internal.reach;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.slabwave.api.NumberText;
import org.slabwave.api.problem.Axis;
import org.slabwave.api.problem.Receivers;
import org.slabwave.api.scenario.Scenario;
import org.slabwave.composer.ProblemInfo;
import org.slabwave.composer.Reach;
import org.slabwave.composer.Reach.Outcome;
import org.slabwave.composer.Summary;
import org.slabwave.composer.internal.job.Job;
import org.slabwave.composer.internal.job.ProblemReport;
import org.slabwave.composer.internal.problem.ProblemTask;

/** Finds the reach of each radial. One solve may cost as much as the whole path, so many radials share each. */
public final class ReachSearch {
    private static final int RADIALS_AT_ONCE = 36;

    private final Job job;
    private final Scenario scenario;
    private final Consumer<Reach> listener;
    private final InitialRanges sampling;
    private long radials;
    private long unknown;
    private long withGaps;
    private long unsettled;

    private ReachSearch(Job job, Scenario scenario, Consumer<Reach> listener) {
        this.job = job;
        this.scenario = scenario;
        this.listener = listener;
        sampling = new InitialRanges(scenario);
    }

    public static Summary run(Job job, Scenario scenario, Consumer<Reach> listener) {
        if (scenario.threshold().isEmpty()) {
            throw new IllegalArgumentException(
                    "reach needs a threshold: give the scenario one, such as 0.5 mV/m or -110 dBm");
        }
        if (scenario.receivers().form() != Receivers.Form.POLAR) {
            throw new IllegalArgumentException("reach searches along radials: give the receivers as the nearest and"
                    + " the farthest range, with azimuths, in place of x and y or a list of points");
        }
        return new ReachSearch(job, scenario, listener).searchAll();
    }

    private Summary searchAll() {
        Axis azimuthsDeg = scenario.receivers().secondAxis();
        Axis heightsM = scenario.receivers().heightsM();
        long problems = ProblemTask.countIn(scenario);
        long count = (long) azimuthsDeg.size() * heightsM.size();
        for (long problem = 0; problem < problems; problem++) {
            for (long first = 0; first < count; first += RADIALS_AT_ONCE) {
                List<Radial> group = new ArrayList<>();
                for (long number = first; number < Math.min(count, first + RADIALS_AT_ONCE); number++) {
                    group.add(new Radial(
                            heightsM.get((int) (number / azimuthsDeg.size())),
                            azimuthsDeg.get((int) (number % azimuthsDeg.size())),
                            sampling));
                }
                search(problem, group, (double) group.size() / count / problems);
            }
        }
        warn();
        job.summary().replaceCounts(radials, unknown, unsettled);
        return job.finish();
    }

    private void search(long problem, List<Radial> group, double shareOfJob) {
        // The number of passes is not known, so each takes half of the progress that is left.
        double shareLeft = shareOfJob / 2;
        ProblemInfo info = new Pass(scenario, sampling, group).solve(job, problem, shareLeft);
        while (group.stream().anyMatch(radial -> radial.nextRangesM().length > 0)) {
            shareLeft /= 2;
            new Pass(scenario, sampling, group).solve(job, problem, shareLeft);
        }
        job.advance(shareLeft);
        for (Radial radial : group) {
            job.checkCancelled();
            Reach reach = radial.reach(info);
            boolean isUnknown =
                    reach.first().outcome() == Outcome.UNKNOWN || reach.last().outcome() == Outcome.UNKNOWN;
            radials++;
            unknown += isUnknown ? 1 : 0;
            withGaps += reach.hasGaps() && !isUnknown ? 1 : 0;
            unsettled += radial.isSettled() ? 0 : 1;
            listener.accept(reach);
        }
    }

    private void warn() {
        ProblemReport report = new ProblemReport();
        if (unknown > 0) {
            report.remarks().warn("the reach is unknown on " + share(unknown) + "; the notes say why");
        }
        if (withGaps > 0) {
            report.remarks()
                    .warn("some ranges have no usable field on " + share(withGaps)
                            + ", so it may cross the threshold there too; the notes say where");
        }
        if (unsettled > 0) {
            report.remarks()
                    .warn("the field ripples too fast to follow on " + share(unsettled)
                            + "; search a shorter span of ranges");
        }
        job.summary().add(report);
    }

    private String share(long count) {
        return radials == 1 ? "the radial" : NumberText.count(count) + " of " + NumberText.count(radials, "radial");
    }
}
