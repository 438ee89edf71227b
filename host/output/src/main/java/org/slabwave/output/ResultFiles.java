package org.slabwave.output;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.slabwave.api.scenario.Scenario;
import org.slabwave.composer.Composer;
import org.slabwave.composer.Result;
import org.slabwave.composer.RunOptions;
import org.slabwave.composer.ServiceInfo;
import org.slabwave.composer.Summary;
import org.slabwave.output.internal.csv.CsvWriter;
import org.slabwave.output.internal.file.AtomicFile;
import org.slabwave.output.internal.json.JsonWriter;
import org.slabwave.output.internal.json.ResolvedScenario;
import org.slabwave.output.internal.npz.NpzWriter;
import org.slabwave.output.internal.rows.ResultWriter;
import tools.jackson.core.exc.JacksonIOException;

/**
 * Writes results to a file in a format of the {@code slabwave run} command, which the name's ending chooses: {@code .csv},
 * {@code .json} or {@code .npz}.
 *
 * <p>The file appears whole or not at all: after a failure, any earlier file of that name is as it was.
 */
public final class ResultFiles {
    private ResultFiles() {}

    /**
     * Writes results that are in memory, in this order.
     *
     * @throws IllegalArgumentException if the name has another ending
     */
    public static void write(Path file, List<Result> results) throws IOException {
        List<Scenario> scenarios = results.stream()
                .map(result -> result.problems().get(0).scenario())
                .toList();
        List<ServiceInfo> services = results.stream()
                .flatMap(result -> result.summary().services().stream())
                .toList();
        try (AtomicFile draft = AtomicFile.create(file);
                ResultWriter writer = writer(file, draft, scenarios, services, 1)) {
            for (Result result : results) {
                writer.begin(result.problems().get(0).scenario());
                for (int problem = 0; problem < result.problems().size(); problem++) {
                    writer.write(result.problems().get(problem), result.fields(problem));
                }
                writer.end(result.summary());
            }
            writer.finish();
            draft.commit();
        } catch (JacksonIOException failure) {
            throw failure.getCause();
        }
    }

    /**
     * Runs scenarios in turn and writes their rows as they come, so that memory does not grow with their number. A point or
     * problem that is declined keeps its rows, with a note. The options' progress starts again with each scenario.
     *
     * @return a summary for each scenario
     * @throws IllegalArgumentException if the name has another ending
     */
    public static List<Summary> runAndWrite(Path file, Composer composer, List<Scenario> scenarios, RunOptions options)
            throws IOException {
        try (AtomicFile draft = AtomicFile.create(file);
                ResultWriter writer = writer(file, draft, scenarios, composer.services(), options.threads())) {
            List<Summary> summaries = new ArrayList<>();
            for (Scenario scenario : scenarios) {
                summaries.add(writer.run(composer, scenario, options));
            }
            writer.finish();
            draft.commit();
            return List.copyOf(summaries);
        } catch (JacksonIOException failure) {
            throw failure.getCause();
        }
    }

    private static ResultWriter writer(
            Path file, AtomicFile draft, List<Scenario> scenarios, List<ServiceInfo> services, int threads)
            throws IOException {
        String name = file.toString().toLowerCase(Locale.ROOT);
        if (name.endsWith(".csv")) {
            return new CsvWriter(draft.stream(), threads);
        } else if (name.endsWith(".json")) {
            return new JsonWriter(draft.stream(), List.of(), new ResolvedScenario(services));
        } else if (name.endsWith(".npz")) {
            return new NpzWriter(draft, scenarios);
        }
        throw new IllegalArgumentException(file + ": the name must end in .csv, .json or .npz");
    }
}
