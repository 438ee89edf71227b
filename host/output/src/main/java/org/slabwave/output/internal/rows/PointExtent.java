package org.slabwave.output.internal.rows;

import java.util.DoubleSummaryStatistics;
import java.util.function.DoubleFunction;
import org.slabwave.api.NumberText;
import org.slabwave.api.solver.FieldBlock;
import org.slabwave.composer.ProblemInfo;

/** Counts some of a scenario's points, and says within what bounds they lie. */
final class PointExtent {
    private final DoubleSummaryStatistics frequenciesHz = new DoubleSummaryStatistics();
    private final DoubleSummaryStatistics sourceHeightsM = new DoubleSummaryStatistics();
    private final DoubleSummaryStatistics rangesM = new DoubleSummaryStatistics();
    private final DoubleSummaryStatistics heightsM = new DoubleSummaryStatistics();
    private boolean sweepsFrequency;
    private boolean sweepsSourceHeight;

    static String of(ProblemInfo problem, FieldBlock block, int point) {
        PointExtent one = new PointExtent();
        one.add(problem, block, point);
        return one.describe();
    }

    void add(ProblemInfo problem, FieldBlock block, int point) {
        sweepsFrequency = problem.scenario().frequenciesHz().size() > 1;
        sweepsSourceHeight = problem.scenario().source().heightsM().size() > 1;
        frequenciesHz.accept(problem.frequencyHz());
        sourceHeightsM.accept(problem.sourceHeightM());
        rangesM.accept(block.rangeM(point));
        heightsM.accept(block.heightM(point));
    }

    long count() {
        return rangesM.getCount();
    }

    String describe() {
        return (sweepsFrequency ? span(frequenciesHz, NumberText::frequency) + ", " : "")
                + (sweepsSourceHeight ? "source height " + span(sourceHeightsM, NumberText::length) + ", " : "")
                + "range " + span(rangesM, NumberText::length) + ", height " + span(heightsM, NumberText::length);
    }

    private static String span(DoubleSummaryStatistics values, DoubleFunction<String> text) {
        String least = text.apply(values.getMin());
        String most = text.apply(values.getMax());
        return least.equals(most) ? least : least + " to " + most;
    }
}
