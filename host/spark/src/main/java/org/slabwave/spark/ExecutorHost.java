package org.slabwave.spark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.SparkFiles;
import org.apache.spark.TaskContext;
import org.jspecify.annotations.Nullable;
import org.slabwave.composer.RunOptions;
import org.slabwave.coverage.internal.job.LocalSolver;
import org.slabwave.coverage.internal.job.MapPlan;
import org.slabwave.coverage.internal.job.Sector;
import org.slabwave.coverage.internal.land.LandWarnings;
import org.slabwave.runtime.Slabwave;

/** The one host and plan of an executor, which its tasks share. An executor serves one map, and ends with it. */
final class ExecutorHost {
    private record Opened(MapPlan plan, String digest) {}

    private static @Nullable Opened opened;

    private ExecutorHost() {}

    static byte[] solve(MapRequest request, Sector sector) throws IOException {
        Opened here = open(request);
        if (!here.plan()
                .sector(here.digest(), sector.site(), sector.firstRadial(), new LandWarnings())
                .equals(sector)) {
            throw new IllegalStateException("an executor's "
                    + (here.digest().equals(request.digest()) ? "rasters or sites" : "plugins or tables")
                    + " differ from the driver's");
        }
        List<byte[]> result = new ArrayList<>();
        RunOptions options = RunOptions.defaults().withThreads(1).cancelledWhen(TaskContext.get()::isInterrupted);
        LocalSolver.solve(here.plan(), List.of(sector), options, (same, fields) -> result.add(fields.toBytes()));
        return result.get(0);
    }

    private static synchronized Opened open(MapRequest request) throws IOException {
        if (opened == null) {
            Slabwave host =
                    request.openHost(Files.createTempDirectory(Path.of(SparkFiles.getRootDirectory()), "plugins"));
            Runtime.getRuntime().addShutdownHook(new Thread(host::close));
            MapPlan plan = request.plan(host);
            opened = new Opened(plan, plan.digest());
        }
        return opened;
    }
}
