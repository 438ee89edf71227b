package org.slabwave.cli.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import org.slabwave.api.NumberText;
import org.slabwave.api.scenario.FieldQuantity;
import org.slabwave.api.scenario.Scenario;
import org.slabwave.api.solver.FieldBlock;
import org.slabwave.composer.ProblemInfo;
import org.slabwave.output.internal.rows.Levels;

/** One scenario's results as a short table. What all rows share is said once, above it. */
public final class FieldTable {
    private final Scenario scenario;
    private final Set<String> solversChosenByNameOnly;
    private final ShownReceivers places;
    private final List<Row> rows = new ArrayList<>();
    private double worstError;
    private boolean hasField;

    private record Row(
            String frequency, String sourceHeight, String solver, String region, List<String> cells, String note) {}

    public FieldTable(Scenario scenario, Set<String> solversChosenByNameOnly) {
        this.scenario = scenario;
        this.solversChosenByNameOnly = solversChosenByNameOnly;
        places = new ShownReceivers(
                scenario.receivers(),
                scenario.frequenciesHz().size(),
                scenario.source().heightsM().size());
    }

    /** Takes the scenario's next block. */
    public void add(ProblemInfo problem, FieldBlock block) {
        places.choose(block, point -> rows.add(row(problem, block, point)));
        for (int point = 0; point < block.size(); point++) {
            if (block.error(point) > worstError) {
                worstError = block.error(point);
            }
        }
    }

    private Row row(ProblemInfo problem, FieldBlock block, int point) {
        Levels levels = Levels.of(problem);
        double fieldDb = levels.quantity().fieldDb(block, point);
        double error = block.error(point);
        // Such a solver applies a rule, whose figure is wanted however far it is from the true field.
        boolean isRule = solversChosenByNameOnly.contains(problem.solver());
        DoubleFunction<String> decibels =
                valueDb -> isRule ? CellText.decibelsByRule(valueDb, error) : CellText.decibels(valueDb, error);
        List<String> cells = new ArrayList<>(places.cells(block, point));
        hasField |= !Double.isNaN(fieldDb);
        cells.add(field(levels.quantity(), block, point, decibels));
        cells.add(Levels.addsTotalH(scenario) ? field(FieldQuantity.H_TOTAL, block, point, decibels) : "");
        cells.add(decibels.apply(levels.marginDb(fieldDb)));
        cells.add(decibels.apply(levels.basicLossDb(fieldDb)));
        cells.add(decibels.apply(levels.lossDb(fieldDb)));
        cells.add(CellText.relativeError(error));
        return new Row(
                NumberText.frequency(problem.frequencyHz()),
                NumberText.length(problem.sourceHeightM()),
                problem.solver(),
                problem.region(),
                cells,
                block.note(point));
    }

    private static String field(FieldQuantity quantity, FieldBlock block, int point, DoubleFunction<String> decibels) {
        return quantity.magnitude(block, point) == 0 ? "zero" : decibels.apply(quantity.fieldDb(block, point));
    }

    /** The table, given how many rows the scenario has in all. */
    public List<String> lines(long rowCount) {
        List<String> lines = new ArrayList<>();
        lines.add(scenario.name() + ": " + shared("", Row::frequency, ", ") + Headings.source(scenario.source())
                + (varies(Row::sourceHeight)
                        ? ""
                        : Headings.height(
                                scenario.source(), scenario.source().heightsM().get(0))));
        lines.add(Headings.component(scenario)
                + shared(", solver ", Row::solver, "")
                + shared(", region ", Row::region, ""));
        lines.addAll(Headings.threshold(scenario));
        lines.add("");
        Footnotes notes = new Footnotes();
        lines.addAll(table(notes).lines("  "));
        lines.addAll(notes.lines());
        if (rows.stream().anyMatch(row -> row.cells.contains(CellText.NO_GOOD_DIGIT))) {
            lines.add(CellText.NO_GOOD_DIGIT_NOTE);
        } else if (rows.stream()
                .flatMap(row -> row.cells.stream())
                .anyMatch(cell -> cell.endsWith(CellText.NO_GOOD_DIGIT))) {
            lines.add(CellText.BY_RULE_NOTE);
        }
        if (hasField) {
            lines.add("");
            lines.add("Basic loss is referred to free space. Loss is ITU-R P.368's, and 6 dB more.");
        }
        if (places.shownCount() < rowCount) {
            lines.add("");
            lines.add(places.shownCount() + " of " + NumberText.count(rowCount, "row")
                    + ". For all of them, add --output FILE.csv");
            if (worstError > 0) {
                lines.add("The worst error of them all is " + CellText.relativeError(worstError));
            }
        }
        return lines;
    }

    private TextTable table(Footnotes notes) {
        TextTable table = places.addColumns(new TextTable().right("frequency").right("source"))
                .right(Headings.field(scenario.quantity()))
                .right("total " + Headings.field(FieldQuantity.H_TOTAL))
                .right("margin dB")
                .right("basic loss dB")
                .right("loss dB")
                .right("error")
                .left("solver")
                .left("region")
                .left("note");
        for (Row row : rows) {
            List<String> cells = new ArrayList<>(List.of(own(row, Row::frequency), own(row, Row::sourceHeight)));
            cells.addAll(row.cells);
            cells.addAll(List.of(own(row, Row::solver), own(row, Row::region), notes.mark(row.note)));
            table.row(cells);
        }
        return table;
    }

    private boolean varies(Function<Row, String> part) {
        return rows.stream().map(part).distinct().count() > 1;
    }

    private String own(Row row, Function<Row, String> part) {
        return varies(part) ? part.apply(row) : "";
    }

    private String shared(String before, Function<Row, String> part, String after) {
        String text = part.apply(rows.get(0));
        return varies(part) || text.isEmpty() ? "" : before + text + after;
    }
}
