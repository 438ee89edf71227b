package org.slabwave.output.internal.rows;

import java.util.Arrays;
import java.util.Locale;
import org.slabwave.api.scenario.Component;
import org.slabwave.api.scenario.Scenario;
import org.slabwave.api.solver.FieldBlock;
import org.slabwave.api.solver.FieldComponent;
import org.slabwave.composer.ProblemInfo;

/** A reusable batch of result rows, stored by column. A number that was not computed is NaN. */
@SuppressWarnings("EnumOrdinal") // Columns index primitive arrays in the hottest loops.
public final class Rows {
    static final int CAPACITY = 1024;
    private static final FieldComponent[] COMPONENTS = FieldComponent.values();

    private final double[][] numbers = new double[ResultColumn.ALL.size()][0];
    private final String[][] texts = new String[ResultColumn.ALL.size()][0];
    private int size;

    public Rows() {
        ResultColumn.NUMBERS.forEach(column -> numbers[column.ordinal()] = new double[CAPACITY]);
        ResultColumn.TEXTS.forEach(column -> texts[column.ordinal()] = new String[CAPACITY]);
    }

    public int size() {
        return size;
    }

    public boolean isFull() {
        return size == CAPACITY;
    }

    void clear() {
        size = 0;
    }

    /** Empty for a column of text. */
    public double[] numbers(ResultColumn column) {
        return numbers[column.ordinal()];
    }

    public String[] texts(ResultColumn column) {
        return texts[column.ordinal()];
    }

    /** Adds as many points as fit, from {@code first} on, and returns the number of the next. */
    public int add(ProblemInfo problem, FieldBlock block, int first) {
        int count = Math.min(block.size() - first, CAPACITY - size);
        addShared(problem, count);
        addPlaces(block, first, count);
        addDecibels(problem, block, first, count);
        for (FieldComponent component : COMPONENTS) {
            addComponent(component, block, first, count);
        }
        size += count;
        return first + count;
    }

    private void addShared(ProblemInfo problem, int count) {
        Scenario scenario = problem.scenario();
        int end = size + count;
        Arrays.fill(texts(ResultColumn.SCENARIO), size, end, scenario.name());
        Arrays.fill(
                texts(ResultColumn.COMPONENT),
                size,
                end,
                scenario.component().name().toLowerCase(Locale.ROOT));
        Arrays.fill(texts(ResultColumn.SOLVER), size, end, problem.solver());
        Arrays.fill(texts(ResultColumn.REGION), size, end, problem.region());
        Arrays.fill(numbers(ResultColumn.FREQUENCY_HZ), size, end, problem.frequencyHz());
        Arrays.fill(numbers(ResultColumn.SOURCE_HEIGHT_M), size, end, problem.sourceHeightM());
        Arrays.fill(numbers(ResultColumn.MOMENT), size, end, scenario.source().moment(problem.frequencyHz()));
    }

    private void addPlaces(FieldBlock block, int first, int count) {
        double[] xM = numbers(ResultColumn.X_M);
        double[] yM = numbers(ResultColumn.Y_M);
        double[] rangeM = numbers(ResultColumn.RANGE_M);
        double[] heightM = numbers(ResultColumn.HEIGHT_M);
        double[] errors = numbers(ResultColumn.ERROR);
        String[] notes = texts(ResultColumn.NOTE);
        for (int point = first, row = size; point < first + count; point++, row++) {
            xM[row] = block.xM(point);
            yM[row] = block.yM(point);
            rangeM[row] = block.rangeM(point);
            heightM[row] = block.heightM(point);
            errors[row] = block.error(point);
            notes[row] = block.note(point);
        }
    }

    private void addDecibels(ProblemInfo problem, FieldBlock block, int first, int count) {
        Component component = problem.scenario().component();
        double lossAtZeroDb =
                problem.problem().map(made -> Component.lossDb(made, 0)).orElse(Double.NaN);
        double[] fieldsDbuvM = numbers(ResultColumn.FIELD_DBUV_M);
        double[] lossesDb = numbers(ResultColumn.LOSS_DB);
        for (int point = first, row = size; point < first + count; point++, row++) {
            fieldsDbuvM[row] = component.fieldDbuvM(block, point);
            lossesDb[row] = lossAtZeroDb - fieldsDbuvM[row];
        }
    }

    private void addComponent(FieldComponent component, FieldBlock block, int first, int count) {
        double[] re = numbers[ResultColumn.EX_RE.ordinal() + 2 * component.ordinal()];
        double[] im = numbers[ResultColumn.EX_IM.ordinal() + 2 * component.ordinal()];
        for (int point = first, row = size; point < first + count; point++, row++) {
            // Adding zero turns −0.0 into 0.0.
            re[row] = block.re(point, component) + 0.0;
            im[row] = block.im(point, component) + 0.0;
        }
    }
}
