package org.slabwave.pictures;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.slabwave.composer.ComparedBlock;
import org.slabwave.composer.Comparison;
import org.slabwave.composer.ComparisonListener;
import org.slabwave.composer.Composer;
import org.slabwave.composer.ProblemInfo;
import org.slabwave.composer.ServiceInfo;
import org.slabwave.pictures.chart.ComparisonCharts;
import org.slabwave.pictures.document.PngSheet;
import org.slabwave.pictures.plot.Chart;
import org.slabwave.pictures.reduction.PlottedValue;

/**
 * Collects one or more comparisons in bounded memory, and draws the solvers over one another, with their differences
 * beneath. Pass it to {@link Composer#compare}, or forward the calls of another listener. Not thread-safe.
 */
public final class ComparisonPictures implements ComparisonListener {
    private static final int MAX_SCENARIOS = 8;

    private final List<ComparisonCharts> scenarios = new ArrayList<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private @Nullable ComparisonCharts current;
    private boolean leftOut;

    private final PlottedValue plotted;

    /** Starts with nothing collected. */
    public ComparisonPictures(PlottedValue plotted) {
        this.plotted = plotted;
    }

    @Override
    public void started(ProblemInfo problem, List<ServiceInfo> solvers) {
        if (current == null || !current.awaits(problem.scenario())) {
            leftOut = scenarios.size() == MAX_SCENARIOS;
            current = leftOut ? null : new ComparisonCharts(problem.scenario(), plotted);
            if (current != null) {
                scenarios.add(current);
            }
        }
        if (current != null) {
            current.startProblem(problem, solvers);
        }
    }

    @Override
    public void block(ComparedBlock block) {
        if (current != null) {
            current.add(block);
        }
    }

    @Override
    public void finished(Comparison comparison) {
        comparison.refusal().ifPresent(refusal -> warn(refusal.message()));
    }

    /** Adds a warning, such as one of a summary's, to go under the picture. */
    public void warn(String warning) {
        if (warnings.size() < 1000) {
            warnings.add(warning);
        }
    }

    /**
     * Writes the picture, and leaves the stream open.
     *
     * @throws IOException if the stream fails, or there are {@linkplain Fonts no fonts}
     */
    public void writePng(OutputStream out) throws IOException {
        String note = leftOut
                ? "Only the first " + MAX_SCENARIOS + " scenarios are drawn."
                : scenarios.isEmpty() ? "There are no results to draw." : "";
        PngSheet.write(charts(), List.of(note), List.copyOf(warnings), out);
    }

    List<Chart> charts() {
        return scenarios.stream()
                .flatMap(scenario -> scenario.charts().stream())
                .toList();
    }
}
