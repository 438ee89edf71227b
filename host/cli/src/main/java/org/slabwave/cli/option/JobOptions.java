package org.slabwave.cli.option;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.slabwave.api.medium.Interval;
import org.slabwave.api.scenario.Scenario;
import org.slabwave.cli.status.CommandException;
import org.slabwave.input.internal.quantity.Quantities;
import org.slabwave.input.internal.scope.InstalledServices;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of every command that computes. */
public class JobOptions {
    private static final int MOST_THREADS = 1024;

    @Option(names = "--region", paramLabel = "NAME", description = "Use this region, or auto, whatever the files say.")
    @Nullable
    String region;

    @Option(names = "--tolerance", paramLabel = "T", description = "The relative error allowed, such as 1e-6.")
    @Nullable
    String tolerance;

    @Option(names = "--threads", paramLabel = "N", description = "Threads to use. Default: one a processor.")
    public int threads = Runtime.getRuntime().availableProcessors();

    @Mixin
    public HostOptions host = new HostOptions();

    public void checkThreads() {
        if (threads < 1 || threads > MOST_THREADS) {
            throw CommandException.badInput("--threads: must be 1 to " + MOST_THREADS + ", not " + threads);
        }
    }

    public boolean hasTolerance() {
        return tolerance != null;
    }

    /** The scenario with these options applied. */
    public Scenario overridden(Scenario scenario, Optional<String> solver, InstalledServices installed) {
        if (solver.isEmpty() && region == null && tolerance == null) {
            return scenario;
        }
        Scenario.Builder changed = scenario.toBuilder();
        solver.ifPresent(name -> changed.solver(installed.solver("--solver", name)));
        if (region != null) {
            changed.region(installed.region("--region", region));
        }
        if (tolerance != null) {
            try {
                changed.tolerance(Quantities.parse("--tolerance", tolerance, "", Interval.ALL, none -> {}));
            } catch (IllegalArgumentException outOfRange) {
                throw CommandException.badInput("--tolerance: " + outOfRange.getMessage());
            }
        }
        return changed.build();
    }
}
