package org.slabwave.composer.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ObjIntConsumer;
import org.slabwave.api.Service;
import org.slabwave.api.medium.Arguments;
import org.slabwave.api.medium.Medium;
import org.slabwave.api.medium.MediumConstants;
import org.slabwave.api.medium.MediumModel;
import org.slabwave.api.medium.MediumSpec;
import org.slabwave.api.scenario.Scenario;
import org.slabwave.composer.AntennaResult;
import org.slabwave.composer.ComparisonListener;
import org.slabwave.composer.Composer;
import org.slabwave.composer.Explanation;
import org.slabwave.composer.GreenTensor;
import org.slabwave.composer.Point;
import org.slabwave.composer.Reach;
import org.slabwave.composer.Registration;
import org.slabwave.composer.Result;
import org.slabwave.composer.ResultListener;
import org.slabwave.composer.RunOptions;
import org.slabwave.composer.ServiceInfo;
import org.slabwave.composer.ServiceInfo.Role;
import org.slabwave.composer.Summary;
import org.slabwave.composer.TensorRequest;
import org.slabwave.composer.internal.antenna.AntennaSweep;
import org.slabwave.composer.internal.compare.Comparer;
import org.slabwave.composer.internal.explain.Explainer;
import org.slabwave.composer.internal.job.Job;
import org.slabwave.composer.internal.problem.ProblemTask;
import org.slabwave.composer.internal.reach.ReachSearch;
import org.slabwave.composer.internal.registry.Origin;
import org.slabwave.composer.internal.registry.Plugin;
import org.slabwave.composer.internal.registry.Registry;
import org.slabwave.composer.internal.registry.Snapshot;
import org.slabwave.composer.internal.run.InMemory;
import org.slabwave.composer.internal.run.ManyScenarios;
import org.slabwave.composer.internal.run.ScenarioRun;
import org.slabwave.composer.internal.run.Tensors;
import org.slabwave.composer.internal.threads.ThreadPool;

/** The composer over one registry. It needs no OSGi itself. */
public final class DefaultComposer implements Composer, AutoCloseable {
    private record NamedMedium(String name, Medium medium) implements MediumModel {
        @Override
        public String description() {
            return "A medium of the embedding program";
        }

        @Override
        public Medium create(Arguments arguments) {
            return medium;
        }
    }

    private final Registry registry;
    private final ThreadPool pool = new ThreadPool("slabwave-worker");

    public DefaultComposer(Registry registry) {
        this.registry = registry;
    }

    @Override
    public Summary run(Scenario scenario, RunOptions options, ResultListener listener) {
        return inJob(options, job -> ScenarioRun.run(job, scenario, listener));
    }

    @Override
    public Result compute(Scenario scenario, RunOptions options) {
        return inJob(options, job -> InMemory.compute(job, scenario));
    }

    @Override
    public Summary computeEach(
            int count, IntFunction<Scenario> scenarios, RunOptions options, ObjIntConsumer<Result> listener) {
        return inJob(options, job -> ManyScenarios.compute(job, count, scenarios, listener));
    }

    @Override
    public List<GreenTensor> greenTensors(
            TensorRequest request, Point source, List<Point> receivers, RunOptions options) {
        return inJob(options, job -> Tensors.compute(job, request, source, List.copyOf(receivers)));
    }

    @Override
    public Summary explain(Scenario scenario, RunOptions options, Consumer<Explanation> listener) {
        return inJob(options, job -> Explainer.explain(job, ProblemTask.withReceivers(scenario), listener));
    }

    @Override
    public Summary compare(Scenario scenario, RunOptions options, ComparisonListener listener) {
        return inJob(options, job -> Comparer.compare(job, ProblemTask.withReceivers(scenario), listener));
    }

    @Override
    public Summary reach(Scenario scenario, RunOptions options, Consumer<Reach> listener) {
        return inJob(options, job -> ReachSearch.run(job, ProblemTask.withReceivers(scenario), listener));
    }

    @Override
    public Summary solveAntenna(Scenario scenario, RunOptions options, Consumer<AntennaResult> listener) {
        return inJob(options, job -> AntennaSweep.run(job, scenario, listener));
    }

    @Override
    public MediumConstants constants(MediumSpec medium, double frequencyHz) {
        return inJob(RunOptions.defaults(), job -> InMemory.constants(job, medium, frequencyHz));
    }

    private <T> T inJob(RunOptions options, Function<Job, T> work) {
        Snapshot services = registry.hold();
        try {
            return work.apply(new Job(services, options, pool));
        } finally {
            registry.release(services);
        }
    }

    @Override
    public List<ServiceInfo> services() {
        return registry.services();
    }

    @Override
    public Registration register(Service service) {
        List<Plugin<Service>> plugins = new ArrayList<>();
        for (Role role : Role.values()) {
            if (Plugin.typeOf(role).isInstance(service)) {
                plugins.add(describe(role, service));
            }
        }
        if (plugins.isEmpty()) {
            throw new IllegalArgumentException(
                    service.getClass().getName() + " is not a MediumModel, SourceRegion, FieldSolver or AntennaSolver");
        }
        Runnable withdraw = registry.register(plugins);
        return withdraw::run;
    }

    private static Plugin<Service> describe(Role role, Service service) {
        try {
            return Plugin.of(role, service, Origin.CALLER);
        } catch (RuntimeException thrown) {
            throw new IllegalArgumentException(
                    service.getClass().getName() + " cannot describe itself: " + thrown, thrown);
        }
    }

    @Override
    public Registration register(String name, Medium medium) {
        return register(new NamedMedium(name, Objects.requireNonNull(medium)));
    }

    /** Cancels the jobs under way, and ends the worker threads. */
    @Override
    public void close() {
        pool.close();
    }
}
