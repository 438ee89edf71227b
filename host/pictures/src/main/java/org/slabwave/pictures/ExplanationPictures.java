package org.slabwave.pictures;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.slabwave.api.NumberText;
import org.slabwave.api.solver.Diagnostic;
import org.slabwave.composer.Composer;
import org.slabwave.composer.Explanation;
import org.slabwave.composer.ProblemInfo;
import org.slabwave.composer.Verdict;
import org.slabwave.pictures.chart.DiagnosticCharts;
import org.slabwave.pictures.document.PngSheet;
import org.slabwave.pictures.plot.Chart;
import org.slabwave.pictures.reduction.Captions;
import org.slabwave.pictures.reduction.Dimension;
import org.slabwave.pictures.text.Markup;

/**
 * Draws the solvers' {@linkplain Diagnostic diagnostics}, each as its shape asks. Pass it to {@link Composer#explain}, or
 * forward the calls of another listener. Not thread-safe.
 */
public final class ExplanationPictures implements Consumer<Explanation> {
    private static final int MAX_CHARTS = 8;

    private final List<Chart> charts = new ArrayList<>();
    private long problemsLeftOut;

    /** Starts with nothing collected. */
    public ExplanationPictures() {}

    @Override
    public void accept(Explanation explanation) {
        if (charts.size() >= MAX_CHARTS) {
            problemsLeftOut++;
            return;
        }
        ProblemInfo problem = explanation.problem();
        String heading = String.join(
                ", ",
                Markup.shortened(problem.scenario().name(), 70),
                Dimension.FREQUENCY.describe(problem.frequencyHz()),
                Dimension.SOURCE_HEIGHT.describe(problem.sourceHeightM()));
        for (Verdict verdict : explanation.solvers()) {
            String subtitle = Captions.joined(
                    "; ",
                    heading,
                    Captions.site(problem.scenario()),
                    "solver " + verdict.service().name());
            charts.addAll(DiagnosticCharts.of(verdict.diagnostics(), subtitle));
        }
    }

    /**
     * Writes the picture, and leaves the stream open.
     *
     * @throws IOException if the stream fails, or there are {@linkplain Fonts no fonts}
     */
    public void writePng(OutputStream out) throws IOException {
        String note = charts.isEmpty()
                ? "No solver that accepts this scenario has a diagnostic to draw."
                : problemsLeftOut > 0 ? "Left out: the last " + NumberText.count(problemsLeftOut, "problem") + "." : "";
        PngSheet.write(charts, List.of(note), List.of(), out);
    }
}
