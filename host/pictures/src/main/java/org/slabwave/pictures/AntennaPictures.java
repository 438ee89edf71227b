package org.slabwave.pictures;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slabwave.api.NumberText;
import org.slabwave.api.scenario.Scenario;
import org.slabwave.composer.AntennaResult;
import org.slabwave.composer.Summary;
import org.slabwave.pictures.chart.AntennaCharts;
import org.slabwave.pictures.document.HtmlReport;
import org.slabwave.pictures.document.PngSheet;
import org.slabwave.pictures.reduction.AntennaSeries;

/** Collects antennas' results in bounded memory, and draws their wires, patterns and sweeps. Not thread-safe. */
public final class AntennaPictures {
    private static final int MAX_SCENARIOS = 24;
    private static final int MAX_WARNINGS = 1000;

    private final double lineOhm;
    private final List<AntennaSeries> series = new ArrayList<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private final Map<String, String> bundleVersions = new TreeMap<>();
    private @Nullable Scenario current;
    private long scenarios;

    /** Shows the SWR on a line of this impedance. */
    public AntennaPictures(double lineOhm) {
        this.lineOhm = lineOhm;
    }

    /** Takes the next result of {@code Composer.solveAntenna}, with its warnings. */
    public void add(AntennaResult result) {
        if (!result.scenario().equals(current)) {
            current = result.scenario();
            if (++scenarios <= MAX_SCENARIOS) {
                series.add(new AntennaSeries(current, lineOhm));
            }
        }
        if (scenarios <= MAX_SCENARIOS) {
            series.get(series.size() - 1).add(result);
        }
        Stream.concat(result.warnings().stream(), Stream.of(result.note()))
                .filter(text -> !text.isEmpty())
                .forEach(text -> warn(result.scenario().name() + ": " + text));
    }

    /** Takes a job's bundle versions, for the report. */
    public void finished(Summary summary) {
        bundleVersions.putAll(summary.bundleVersions());
    }

    /** Adds a warning that no result holds, such as one about the input. */
    public void warn(String warning) {
        warnings.add(warnings.size() < MAX_WARNINGS ? warning : "There were more warnings.");
    }

    /**
     * Writes the picture, and leaves the stream open.
     *
     * @throws IOException if the stream fails, or there are no fonts
     */
    public void writePng(OutputStream out) throws IOException {
        PngSheet.write(AntennaCharts.of(series), notes(), List.copyOf(warnings), out);
    }

    /**
     * Writes a report in UTF-8 that needs no other file and no network, and leaves the stream open.
     *
     * @param resolvedInput the text to show as the input
     */
    public void writeHtml(OutputStream out, String resolvedInput) throws IOException {
        out.write(new HtmlReport(List.of(), series, notes(), List.copyOf(warnings), bundleVersions, resolvedInput)
                .bytes());
        out.flush();
    }

    private List<String> notes() {
        return scenarios > MAX_SCENARIOS
                ? List.of("Left out: the last " + NumberText.count(scenarios - MAX_SCENARIOS, "scenario") + ".")
                : List.of();
    }

    List<AntennaSeries> series() {
        return series;
    }
}
