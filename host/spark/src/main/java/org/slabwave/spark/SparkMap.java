package org.slabwave.spark;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaFutureAction;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.slabwave.cli.Main;
import org.slabwave.cli.command.MapCommand;
import org.slabwave.cli.status.CommandException;
import org.slabwave.cli.status.ExitStatus;
import org.slabwave.composer.RunOptions;
import org.slabwave.coverage.internal.job.MapPlan;
import org.slabwave.coverage.internal.job.Sector;
import org.slabwave.coverage.internal.radial.SectorFields;

/** {@code slabwave map} with its sectors computed by Spark's executors. The driver does all else, as on one machine. */
public final class SparkMap {
    // Sectors go out in batches, so that the driver holds few results at once. With two running, no core waits.
    private static final int SECTORS_FOR_EACH_CORE = 4;
    private static final int BATCHES_RUNNING = 2;
    private static final long POLL_MS = 200;

    private record Batch(List<Sector> sectors, JavaFutureAction<List<byte[]>> results) {}

    private SparkMap() {}

    /** Takes the arguments of {@code slabwave map}. */
    public static void main(String[] arguments) {
        Main.runInstead(
                new MapCommand(SparkMap::solve),
                Stream.concat(Stream.of("map"), Stream.of(arguments)).toList());
    }

    private static void solve(
            MapPlan plan, List<Sector> sectors, RunOptions options, BiConsumer<Sector, SectorFields> listener) {
        try (JavaSparkContext spark = new JavaSparkContext(new SparkConf())) {
            Broadcast<MapRequest> request = spark.broadcast(MapRequest.of(plan));
            Deque<Batch> running = new ArrayDeque<>();
            int sent = 0;
            int done = 0;
            while (done < sectors.size()) {
                while (running.size() < BATCHES_RUNNING && sent < sectors.size()) {
                    int end = Math.min(sectors.size(), sent + SECTORS_FOR_EACH_CORE * spark.defaultParallelism());
                    running.add(start(spark, request, new ArrayList<>(sectors.subList(sent, end))));
                    sent = end;
                }
                Batch batch = running.remove();
                Iterator<byte[]> results = await(batch, options).iterator();
                batch.sectors().forEach(sector -> listener.accept(sector, SectorFields.of(results.next())));
                done += batch.sectors().size();
                options.progress().accept((double) done / sectors.size());
            }
        }
    }

    private static Batch start(JavaSparkContext spark, Broadcast<MapRequest> request, List<Sector> sectors) {
        return new Batch(
                sectors,
                spark.parallelize(sectors, sectors.size())
                        .map(sector -> ExecutorHost.solve(request.value(), sector))
                        .collectAsync());
    }

    private static List<byte[]> await(Batch batch, RunOptions options) {
        try {
            while (!batch.results().isDone()) {
                if (options.cancellation().getAsBoolean()) {
                    throw new CancellationException();
                }
                Thread.sleep(POLL_MS);
            }
            return batch.results().get();
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } catch (ExecutionException failed) {
            Throwable cause = failed;
            while (cause.getCause() != null) {
                cause = cause.getCause();
            }
            String why = String.valueOf(cause.getMessage()).lines().findFirst().orElse("");
            throw new CommandException(ExitStatus.INCOMPLETE, "Spark gave up on a sector: " + why);
        }
    }
}
