package org.slabwave.pictures.document;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.slabwave.api.NumberText;
import org.slabwave.api.problem.Axis;
import org.slabwave.api.scenario.Scenario;
import org.slabwave.api.scenario.Source;
import org.slabwave.pictures.canvas.SvgCanvas;
import org.slabwave.pictures.chart.RunCharts;
import org.slabwave.pictures.chart.SideView;
import org.slabwave.pictures.mark.Stratum;
import org.slabwave.pictures.plot.Chart;
import org.slabwave.pictures.plot.ChartPainter;
import org.slabwave.pictures.reduction.AntennaSeries;
import org.slabwave.pictures.reduction.Captions;
import org.slabwave.pictures.reduction.ScenarioResults;
import org.slabwave.pictures.text.Markup;
import org.slabwave.pictures.text.Typography;

/** The HTML report. All text passes through {@link Markup}, and the page's policy lets it load and run nothing else. */
public record HtmlReport(
        List<ScenarioResults> scenarios,
        List<AntennaSeries> antennas,
        List<String> notes,
        List<String> warnings,
        Map<String, String> bundleVersions,
        String resolvedInput) {
    private static final int MAX_BYTES = 4_500_000;
    private static final int MAX_COARSENESS = 64;
    private static final int MAX_INPUT_CHARACTERS = 100_000;
    private static final int MAX_TEXT = 500;
    private static final int MAX_ROWS = 100;

    /** With as much detail as fits in {@link #MAX_BYTES}. */
    public byte[] bytes() throws IOException {
        for (int coarseness = 1; ; coarseness *= 2) {
            byte[] page = page(coarseness).getBytes(StandardCharsets.UTF_8);
            if (page.length <= MAX_BYTES || coarseness == MAX_COARSENESS) {
                return page;
            }
        }
    }

    private String page(int coarseness) throws IOException {
        String script = resource("report.js");
        List<String> names = (scenarios.isEmpty()
                        ? antennas.stream().map(AntennaSeries::scenario)
                        : scenarios.stream().map(ScenarioResults::scenario))
                .map(Scenario::name)
                .toList();
        String title = text(names.size() == 1 ? names.get(0) : NumberText.count(names.size(), "scenario"));
        StringBuilder out = new StringBuilder("<!DOCTYPE html>\n<html lang='en'><head><meta charset='utf-8'>\n")
                .append("<meta http-equiv='Content-Security-Policy' content=\"default-src 'none'; img-src data:;")
                .append(" style-src 'unsafe-inline'; script-src 'sha256-%s'\">\n"
                        .formatted(Markup.scriptDigest(script)))
                .append("<meta name='viewport' content='width=device-width, initial-scale=1'>\n")
                .append("<title>%s - Slabwave</title>\n<style>%s</style></head>\n"
                        .formatted(title, resource("report.css")))
                .append("<body><h1>%s</h1>\n".formatted(title));
        notes.forEach(note -> out.append("<p class='alert'>%s</p>\n".formatted(text(note))));
        out.append("<section id='warnings'><h2>Warnings</h2>")
                .append(list(warnings))
                .append("</section>\n");
        if (!scenarios.isEmpty() || antennas.isEmpty()) {
            fields(out, coarseness);
        }
        AntennaSection.append(out, antennas, coarseness);
        out.append("<section id='input'><h2>Resolved input</h2>");
        if (resolvedInput.length() > MAX_INPUT_CHARACTERS) {
            out.append("<p class='alert'>Only the start is shown. JSON output holds it whole.</p>");
        }
        out.append("<pre>%s</pre></section>\n"
                .formatted(Markup.html(Markup.shortened(resolvedInput, MAX_INPUT_CHARACTERS))));
        out.append("<section id='versions'><h2>Bundle versions</h2>");
        table(
                out,
                List.of("Bundle", "Version"),
                bundleVersions.entrySet().stream().map(entry -> List.of(entry.getKey(), entry.getValue())));
        return out.append("</section>\n<div id='tip' role='status' hidden></div>\n<script>%s</script></body></html>\n"
                        .formatted(script))
                .toString();
    }

    private void fields(StringBuilder out, int coarseness) {
        out.append("<section id='plots'><h2>Field</h2><p class='hint'>Point at a plot to read its values.</p>\n");
        RunCharts.of(scenarios, coarseness).forEach(chart -> figure(out, chart, coarseness));
        out.append("</section>\n<section id='accuracy'><h2>Accuracy</h2>");
        accuracy(out);
        out.append("</section>\n<section id='scenarios'>");
        scenarios.forEach(results -> scenario(out, results.scenario(), coarseness));
        out.append("</section>\n");
    }

    static void figure(StringBuilder out, Chart chart, int coarseness) {
        ChartPainter painter = new ChartPainter(chart, SvgCanvas::estimate);
        out.append("<figure><svg viewBox='0 0 %s %s' role='img' aria-label='%s'>"
                .formatted(ChartPainter.WIDTH, Math.ceil(painter.height()), text(chart.title())));
        painter.paint(new SvgCanvas(out, 2.0 / coarseness));
        out.append("<circle class='spot' r='5'/></svg><script type='application/json'>")
                .append(painter.hover())
                .append("</script></figure>\n");
    }

    private void accuracy(StringBuilder out) {
        out.append("<p class='hint'>Errors are the solver's estimates, relative to the length of E or of H. A point is"
                + " inaccurate if it missed a tolerance that its solver promises or, by an approximation, may be off by over 1 dB."
                + " With an error of 1 or more it has no good digit.</p>");
        table(
                out,
                List.of(
                        "Scenario",
                        "Solver",
                        "Region",
                        "Points",
                        "Declined",
                        "Inaccurate",
                        "No good digit",
                        "Worst error",
                        "Tolerance"),
                scenarios.stream()
                        .flatMap(results -> results.accuracy.tallies().stream()
                                .map(tally -> List.of(
                                        results.scenario().name(),
                                        tally.solver.isEmpty() ? "none accepts" : tally.solver,
                                        tally.region,
                                        String.valueOf(tally.points),
                                        String.valueOf(tally.declined),
                                        String.valueOf(tally.doubtful),
                                        String.valueOf(tally.noGoodDigit),
                                        Typography.error(tally.worstError),
                                        tally.promisesTolerance
                                                ? Typography.error(
                                                        results.scenario().tolerance())
                                                : "not promised"))));
        List<List<String>> reasons = scenarios.stream()
                .flatMap(results -> results.accuracy.reasons().entrySet().stream()
                        .map(reason -> List.of(
                                results.scenario().name(), reason.getValue().toString(), reason.getKey())))
                .toList();
        if (!reasons.isEmpty()) {
            table(out, List.of("Scenario", "Declined", "Why"), reasons.stream());
        }
    }

    private static void scenario(StringBuilder out, Scenario scenario, int coarseness) {
        out.append("<h2>Scenario: %s</h2><p>%s</p>"
                .formatted(
                        text(scenario.name()),
                        text("A " + Captions.source(scenario) + sourceHeights(scenario.source()) + ", on "
                                + Captions.span(scenario.frequenciesHz(), "Hz") + ".")));
        figure(out, SideView.of(scenario), coarseness);
        if (scenario.path().isEmpty()) {
            table(
                    out,
                    List.of("Medium", "From height", "To height"),
                    Stratum.of(scenario.site()).stream()
                            .map(stratum -> List.of(
                                    Captions.medium(stratum.medium()),
                                    height(stratum.bottomM()),
                                    height(stratum.topM()))));
        } else {
            table(
                    out,
                    List.of("Length", "Cover, top first", "Ground"),
                    scenario.path().stream()
                            .map(section -> List.of(
                                    Typography.withUnit(section.lengthM(), "m"),
                                    Captions.layers(section.site().cover()),
                                    Captions.joined(
                                            " on ",
                                            Captions.layers(section.site().groundLayers()),
                                            Captions.medium(section.site().ground())))));
        }
    }

    private static String sourceHeights(Source source) {
        Axis heightsM = source.heightsM();
        if (source.antenna().isEmpty()) {
            return " at a height of " + Captions.span(heightsM, "m");
        }
        return heightsM.min() == 0 && heightsM.max() == 0 ? "" : " raised by " + Captions.span(heightsM, "m");
    }

    private static String height(double heightM) {
        return Double.isFinite(heightM) ? Typography.withUnit(heightM, "m") : Typography.plain(heightM);
    }

    private static String list(List<String> items) {
        return items.isEmpty()
                ? "<p>None.</p>"
                : items.stream()
                        .map(item -> "<li>" + text(item) + "</li>")
                        .collect(Collectors.joining("", "<ul class='alert'>", "</ul>"));
    }

    static void table(StringBuilder out, List<String> headings, Stream<List<String>> rows) {
        List<List<String>> some = rows.limit(MAX_ROWS + 1).toList();
        out.append("<table>").append(row("th", headings));
        some.stream().limit(MAX_ROWS).forEach(cells -> out.append(row("td", cells)));
        out.append("</table>")
                .append(some.size() > MAX_ROWS ? "<p>Only the first " + MAX_ROWS + " rows are shown.</p>" : "");
    }

    private static String row(String tag, List<String> cells) {
        return cells.stream()
                .map(cell -> "<" + tag + ">" + text(cell) + "</" + tag + ">")
                .collect(Collectors.joining("", "<tr>", "</tr>"));
    }

    private static String text(String text) {
        return Markup.html(Markup.shortened(text, MAX_TEXT));
    }

    /** With the line ends that a browser will see, since it checks the script against its digest. */
    private static String resource(String name) throws IOException {
        try (InputStream in = Objects.requireNonNull(HtmlReport.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n");
        }
    }
}
