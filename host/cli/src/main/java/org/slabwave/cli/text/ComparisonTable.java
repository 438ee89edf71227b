package org.slabwave.cli.text;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.slabwave.api.NumberText;
import org.slabwave.api.scenario.Scenario;
import org.slabwave.api.solver.FieldBlock;
import org.slabwave.composer.ComparedBlock;
import org.slabwave.composer.Comparison;
import org.slabwave.composer.ProblemInfo;
import org.slabwave.composer.ServiceInfo;
import org.slabwave.composer.Verdict;

/** One problem's solvers side by side: a sample of the points, then each solver's totals over all of them. */
public final class ComparisonTable {
    private final Scenario scenario;
    private final int solverCount;
    private final ShownReceivers places;
    private final TextTable points = new TextTable();
    private boolean showsNoGoodDigit;

    public ComparisonTable(ProblemInfo problem, List<ServiceInfo> solvers) {
        scenario = problem.scenario();
        solverCount = solvers.size();
        places = new ShownReceivers(scenario.receivers(), 1, 1);
        places.addColumns(points);
        for (int solver = 0; solver < solverCount; solver++) {
            if (solver == 0) {
                points.right(
                        solvers.get(solver).name() + " " + scenario.quantity().decibelUnit());
            } else {
                points.right(solvers.get(solver).name() + " dB").right("deg");
            }
        }
    }

    /** Takes the problem's next block. */
    public void add(ComparedBlock block) {
        FieldBlock reference = block.fields(0);
        places.choose(reference, point -> {
            List<String> cells = new ArrayList<>(places.cells(reference, point));
            String field = CellText.decibels(scenario.quantity().fieldDb(reference, point), reference.error(point));
            showsNoGoodDigit |= field.equals(CellText.NO_GOOD_DIGIT);
            cells.add(field.isEmpty() ? "-" : field);
            for (int solver = 1; solver < solverCount; solver++) {
                cells.add(orDash(block.differenceDb(solver, point)));
                cells.add(orDash(block.differenceDeg(solver, point)));
            }
            points.row(cells);
        });
    }

    private static String orDash(double value) {
        return Double.isNaN(value) ? "-" : CellText.hundredths(value);
    }

    public List<String> lines(Comparison comparison) {
        List<String> lines = new ArrayList<>(List.of(Headings.problem(comparison.problem())));
        if (!comparison.entries().isEmpty()) {
            lines.add(Headings.component(scenario) + ", as differences in strength and phase from "
                    + comparison.problem().solver());
            lines.add("");
            lines.addAll(points.lines("  "));
            if (showsNoGoodDigit) {
                lines.add(CellText.NO_GOOD_DIGIT_NOTE);
            }
            lines.add("");
            lines.add("Over " + NumberText.count(scenario.receivers().count(), "point") + ":");
            lines.addAll(totals(comparison.entries()).lines("  "));
        }
        if (!comparison.declined().isEmpty()) {
            lines.add("");
            lines.add("Not compared:");
        }
        for (Verdict verdict : comparison.declined()) {
            lines.add("  " + verdict.service().name() + " " + verdict.reason());
        }
        return lines;
    }

    private static TextTable totals(List<Comparison.Entry> entries) {
        TextTable totals = new TextTable()
                .left("solver")
                .right("time")
                .right("compared")
                .right("worst dB")
                .right("worst deg")
                .left("within 1 dB");
        Comparison.Entry reference = entries.get(0);
        totals.row(reference.solver().name(), CellText.time(reference.time()), "", "", "", "(the reference)");
        for (Comparison.Entry entry : entries.subList(1, entries.size())) {
            totals.row(
                    entry.solver().name(),
                    CellText.time(entry.time()),
                    Long.toString(entry.comparedPoints()),
                    orDash(entry.worstDifferenceDb()),
                    orDash(entry.worstDifferenceDeg()),
                    agreement(entry));
        }
        return totals;
    }

    private static String agreement(Comparison.Entry entry) {
        if (entry.failure().isPresent()) {
            return "failed";
        }
        if (entry.comparedPoints() == 0) {
            return "no value to compare";
        }
        OptionalDouble fromM = entry.within1DbFromM();
        return fromM.isPresent()
                ? "from " + NumberText.length(fromM.getAsDouble()) + " outwards"
                : "not at the farthest range";
    }
}
