package org.slabwave.cli.text;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.slabwave.api.solver.Diagnostic;
import org.slabwave.composer.Explanation;
import org.slabwave.composer.Verdict;

/** An explanation as text: the choice of region and solver, then whatever tables the solvers offer. */
public final class ExplanationText {
    private ExplanationText() {}

    public static List<String> lines(Explanation explanation) {
        List<String> lines = new ArrayList<>(List.of(Headings.problem(explanation.problem())));
        addVerdicts("region", explanation.regions(), lines);
        addVerdicts("solver", explanation.solvers(), lines);
        for (Verdict solver : explanation.solvers()) {
            for (Diagnostic diagnostic : solver.diagnostics()) {
                // Lines are the many vertices of a drawing, which say nothing as text.
                if (diagnostic.shape() != Diagnostic.Shape.LINES) {
                    lines.add("");
                    lines.add(solver.service().name() + ": " + diagnostic.title());
                    lines.addAll(
                            diagnostic.rows().isEmpty()
                                    ? List.of("  none")
                                    : table(diagnostic).lines("  "));
                }
            }
        }
        return lines;
    }

    private static void addVerdicts(String role, List<Verdict> verdicts, List<String> lines) {
        if (verdicts.isEmpty()) {
            return;
        }
        TextTable table =
                new TextTable().left(role).right("rank").left("outcome").left("why");
        for (Verdict verdict : verdicts) {
            table.row(
                    verdict.service().name(),
                    Integer.toString(verdict.service().ranking()),
                    CellText.of(verdict.status()),
                    verdict.reason());
        }
        lines.add("");
        lines.addAll(table.lines("  "));
    }

    private static TextTable table(Diagnostic diagnostic) {
        TextTable table = new TextTable();
        for (int index = 0; index < diagnostic.columns().size(); index++) {
            Diagnostic.Column column = diagnostic.columns().get(index);
            String heading = column.unit().isEmpty() ? column.name() : column.name() + " (" + column.unit() + ")";
            if (diagnostic.rows().get(0).get(index) instanceof String) {
                table.left(heading);
            } else {
                table.right(heading);
            }
        }
        diagnostic
                .rows()
                .forEach(
                        row -> table.row(row.stream().map(ExplanationText::cell).toList()));
        return table;
    }

    private static String cell(Object value) {
        if (value instanceof Double number) {
            return CellText.number(number);
        }
        return value instanceof Complex complex ? CellText.complex(complex) : value.toString();
    }
}
