package org.slabwave.pictures;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slabwave.api.NumberText;
import org.slabwave.api.scenario.Scenario;
import org.slabwave.api.solver.FieldBlock;
import org.slabwave.composer.AntennaResult;
import org.slabwave.composer.Composer;
import org.slabwave.composer.ProblemInfo;
import org.slabwave.composer.ResultListener;
import org.slabwave.composer.ServiceInfo;
import org.slabwave.composer.Summary;
import org.slabwave.pictures.chart.RunCharts;
import org.slabwave.pictures.document.HtmlReport;
import org.slabwave.pictures.document.PngSheet;
import org.slabwave.pictures.plot.Chart;
import org.slabwave.pictures.reduction.Captions;
import org.slabwave.pictures.reduction.FieldSampler;
import org.slabwave.pictures.reduction.PlottedValue;
import org.slabwave.pictures.reduction.ScenarioResults;
import org.slabwave.pictures.text.Markup;

/**
 * Collects the results of one or more runs in bounded memory, and draws the picture that fits them. Pass it to {@link
 * Composer#run}, or forward the calls of another listener, and hand it each run's summary. Not thread-safe.
 */
public final class RunPictures implements ResultListener {
    private static final int MAX_SCENARIOS = 24;
    private static final int MAX_CELLS = 1_500_000;
    private static final int MAX_WARNINGS = 1000;
    private static final double USUAL_LINE_OHM = 50;

    private final Set<String> promisingSolvers;
    private final PlottedValue plotted;
    private final AntennaPictures antennas = new AntennaPictures(USUAL_LINE_OHM);
    private final List<ScenarioResults> scenarios = new ArrayList<>();
    private final Set<Warning> warnings = new LinkedHashSet<>();
    private final Map<String, String> bundleVersions = new TreeMap<>();
    private @Nullable ProblemInfo problem;
    private @Nullable ScenarioResults current;
    private long leftOut;
    private long leftOutIncomplete;

    private record Warning(String scenario, String text) {}

    /** Takes {@link Composer#services}, to know which solvers promise the tolerance. */
    public RunPictures(List<ServiceInfo> services, PlottedValue plotted) {
        this.plotted = plotted;
        promisingSolvers = services.stream()
                .filter(service -> service.promisesTolerance() && !service.isShadowed())
                .map(ServiceInfo::name)
                .collect(Collectors.toSet());
    }

    @Override
    public void started(ProblemInfo next) {
        if (problem == null || !problem.scenario().equals(next.scenario())) {
            startScenario(next.scenario());
        }
        problem = next;
        if (current != null) {
            current.startProblem();
        }
    }

    private void startScenario(Scenario scenario) {
        if (scenarios.size() < MAX_SCENARIOS
                && scenarios.stream().mapToInt(ScenarioResults::cells).sum() < MAX_CELLS) {
            current = new ScenarioResults(scenario, plotted);
            scenarios.add(current);
        } else {
            current = null;
            leftOut++;
        }
    }

    @Override
    public void block(FieldBlock block) {
        if (problem == null) {
            throw new IllegalStateException("a block came before its problem was started");
        }
        if (current != null) {
            current.add(
                    problem, new FieldSampler(problem, plotted, promisingSolvers.contains(problem.solver())), block);
        }
    }

    /** Ends a scenario, and takes its warnings and bundle versions. */
    public void finished(Summary summary) {
        String name = problem == null ? "" : problem.scenario().name();
        summary.warnings().forEach(text -> add(new Warning(name, text)));
        bundleVersions.putAll(summary.bundleVersions());
        leftOutIncomplete += current == null && !summary.isCompleteApartFromSource() ? 1 : 0;
        problem = null;
    }

    /** Adds to what the report shows of the scenarios' antennas. */
    public void addAntenna(AntennaResult antenna) {
        antennas.add(antenna);
    }

    /** Adds a warning that no summary holds, such as one about the input. */
    public void warn(String warning) {
        add(new Warning("", warning));
    }

    private void add(Warning warning) {
        boolean fits = warnings.size() < MAX_WARNINGS || warnings.contains(warning);
        warnings.add(fits ? warning : new Warning("", "There were more warnings."));
    }

    /** In a report the notes under the plots are far down the page, so they head its warnings too. */
    private Stream<Warning> troubledPoints() {
        return scenarios.stream()
                .flatMap(results -> results.accuracy.notes().stream()
                        .map(note -> new Warning(results.scenario().name(), note)));
    }

    private List<String> texts(Stream<Warning> chosen) {
        return chosen.map(warning -> Captions.joined(
                        ": ", scenarios.size() > 1 ? Markup.shortened(warning.scenario(), 70) : "", warning.text()))
                .toList();
    }

    /**
     * Writes the picture, and leaves the stream open.
     *
     * @throws IOException if the stream fails, or there are {@linkplain Fonts no fonts}
     */
    public void writePng(OutputStream out) throws IOException {
        PngSheet.write(RunCharts.of(scenarios, 1), notes(), texts(warnings.stream()), out);
    }

    /**
     * Writes a report in UTF-8 that needs no other file and no network, and leaves the stream open.
     *
     * @param resolvedInput the scenarios with their defaults filled in, as JSON; a very long text is cut short
     */
    public void writeHtml(OutputStream out, String resolvedInput) throws IOException {
        List<String> all = texts(Stream.concat(troubledPoints(), warnings.stream()));
        out.write(new HtmlReport(scenarios, antennas.series(), notes(), all, bundleVersions, resolvedInput).bytes());
        out.flush();
    }

    private List<String> notes() {
        if (leftOut == 0) {
            return scenarios.isEmpty() ? List.of("There are no results to draw.") : List.of();
        }
        return List.of("Left out: the last " + NumberText.count(leftOut, "scenario")
                + (leftOutIncomplete == 0
                        ? "."
                        : ", " + leftOutIncomplete + " of them with declined or inaccurate points."));
    }

    List<Chart> charts() {
        return RunCharts.of(scenarios, 1);
    }
}
