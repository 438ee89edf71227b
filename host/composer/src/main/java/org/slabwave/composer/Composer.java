package org.slabwave.composer;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.ObjIntConsumer;
import org.osgi.annotation.versioning.ProviderType;
import org.slabwave.api.Service;
import org.slabwave.api.medium.Medium;
import org.slabwave.api.medium.MediumConstants;
import org.slabwave.api.medium.MediumModel;
import org.slabwave.api.medium.MediumSpec;
import org.slabwave.api.region.SourceRegion;
import org.slabwave.api.scenario.Scenario;
import org.slabwave.api.solver.FieldSolver;

/**
 * Composes media, a region and a solver by ranking and acceptance, and runs them. It is a service in any OSGi container;
 * outside one, {@code Slabwave.composer()} gives it.
 *
 * <p>Any number of threads may call it at once. Each call is a <em>job</em>: it takes the services as they are when it
 * begins, and keeps them to its end. A job that is {@linkplain RunOptions#cancelledWhen cancelled}, or whose calling
 * thread is interrupted, throws {@link CancellationException} and leaves the interrupt set. What a listener or the
 * cancelling condition throws ends the job and reaches the caller unchanged. Once the host is closed, jobs throw
 * {@link IllegalStateException}.
 */
@ProviderType
public interface Composer {
    /** The most points, over all a scenario's problems, that {@link #compute} keeps. */
    int MAX_POINTS_IN_MEMORY = 5_000_000;

    /**
     * Streams a scenario's fields in bounded memory: one problem for each frequency and, within that, each source height.
     * A problem that is declined or fails does not stop the others.
     */
    Summary run(Scenario scenario, RunOptions options, ResultListener listener);

    /**
     * Computes a scenario's fields and keeps them in memory.
     *
     * @throws JobException if a whole problem is declined, or a plugin fails
     * @throws IllegalArgumentException if there are more than {@link #MAX_POINTS_IN_MEMORY} points
     */
    Result compute(Scenario scenario, RunOptions options);

    /** {@link #compute(Scenario, RunOptions)} with the default options. */
    default Result compute(Scenario scenario) {
        return compute(scenario, RunOptions.defaults());
    }

    /**
     * Computes many scenarios as one job, such as the radials of a map or the trials of a fit. They are solved side by side,
     * so all the threads work even where a solver uses only one. Memory does not grow with their number, and each result
     * has the same bits as if its scenario were computed alone. Progress counts every scenario alike.
     *
     * <p>A problem that is declined or fails does not stop the job: its points are declined, and its result's summary
     * says why.
     *
     * @param count the number of scenarios
     * @param scenarios makes the scenario with each index from 0 up. It is called once for each, in order and on the calling
     *     thread, a few scenarios ahead of the listener. What it throws ends the job after the results before it
     * @param options the threads, progress and cancellation of the whole job
     * @param listener gets each result and its index, in order and on the calling thread, and may keep it
     * @return the summaries of all the results, merged
     * @throws IllegalArgumentException if one scenario has more than {@link #MAX_POINTS_IN_MEMORY} points
     */
    Summary computeEach(
            int count, IntFunction<Scenario> scenarios, RunOptions options, ObjIntConsumer<Result> listener);

    /**
     * The coupling from the six dipoles at one point to the field at each of some others. One call costs less than one for
     * each receiver.
     *
     * @throws JobException if a point is declined, as the total field is at the source itself, or a plugin fails
     */
    List<GreenTensor> greenTensors(TensorRequest request, Point source, List<Point> receivers, RunOptions options);

    /** {@link #greenTensors} for one receiver, on the calling thread. */
    default GreenTensor greenTensor(TensorRequest request, Point source, Point receiver) {
        return greenTensors(
                        request,
                        source,
                        List.of(receiver),
                        RunOptions.defaults().withThreads(1))
                .get(0);
    }

    /** Explains each of a scenario's problems, in the order of {@link #run} and on the calling thread. */
    Summary explain(Scenario scenario, RunOptions options, Consumer<Explanation> listener);

    /**
     * Runs every solver that accepts each problem, whichever the scenario names, side by side and in bounded memory. The
     * reference is the best-ranked solver that promises the tolerance or, if there is none, the best-ranked. The summary
     * counts the reference's points, and lists any solver's failure.
     */
    Summary compare(Scenario scenario, RunOptions options, ComparisonListener listener);

    /**
     * Finds where the field falls below the scenario's threshold, between its nearest and its farthest range; the ranges
     * between those do not count. The listener gets one answer for each frequency, source height, receiver height and
     * azimuth, the last varying fastest, on the calling thread. The summary's points are these radials: one is declined
     * if its reach is {@linkplain Reach.Outcome#UNKNOWN unknown}, and missed if its field ripples too fast to follow.
     *
     * @throws IllegalArgumentException if there is no threshold, or the receivers are not a polar grid
     */
    Summary reach(Scenario scenario, RunOptions options, Consumer<Reach> listener);

    /**
     * Finds the currents, impedance, efficiency and pattern of a scenario's real antenna, which needs no receivers. The
     * listener gets one result for each frequency and, within that, each source height, on the calling thread. One that is
     * declined or fails does not stop the others. The summary's points are these results.
     *
     * @throws IllegalArgumentException if the source is an elementary dipole
     */
    Summary solveAntenna(Scenario scenario, RunOptions options, Consumer<AntennaResult> listener);

    /**
     * {@link #solveAntenna(Scenario, RunOptions, Consumer)} with the default options, kept in memory. Each result has a
     * solution.
     *
     * @throws JobException if the antenna is declined, or a plugin fails
     */
    default List<AntennaResult> solveAntenna(Scenario scenario) {
        List<AntennaResult> results = new ArrayList<>();
        solveAntenna(scenario, RunOptions.defaults(), result -> {
            if (result.refusal().isPresent()) {
                throw new JobException(result.refusal().get());
            }
            results.add(result);
        });
        return List.copyOf(results);
    }

    /** The current services: by role, then best-ranked first, then by name. */
    List<ServiceInfo> services();

    /**
     * A medium's constants at a frequency, with their warnings.
     *
     * @throws IllegalArgumentException if its model is missing or refuses the arguments or the frequency
     * @throws JobException if the model fails
     */
    MediumConstants constants(MediumSpec medium, double frequencyHz);

    /**
     * Puts the caller's own object in service, with no bundle, in each role that it has.
     *
     * @param service a {@link MediumModel}, {@link SourceRegion}, {@link FieldSolver} or {@link
     *     org.slabwave.api.antenna.AntennaSolver}
     * @throws IllegalArgumentException if it is none of those, or cannot describe itself
     */
    Registration register(Service service);

    /** Puts the caller's own medium in service, as a model with this name and no parameters. */
    Registration register(String name, Medium medium);
}
