package org.slabwave.output.internal.rows;

import java.util.Arrays;
import org.slabwave.api.scenario.FieldQuantity;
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
        addOtherField(problem.scenario(), block, first, count);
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
                texts(ResultColumn.COMPONENT), size, end, scenario.quantity().key());
        Arrays.fill(texts(ResultColumn.SOLVER), size, end, problem.solver());
        Arrays.fill(texts(ResultColumn.REGION), size, end, problem.region());
        Arrays.fill(numbers(ResultColumn.FREQUENCY_HZ), size, end, problem.frequencyHz());
        Arrays.fill(numbers(ResultColumn.SOURCE_HEIGHT_M), size, end, problem.sourceHeightM());
        Arrays.fill(
                numbers(ResultColumn.MOMENT),
                size,
                end,
                scenario.source().antenna().isPresent()
                        ? Double.NaN
                        : scenario.source().moment(problem.frequencyHz()));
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
        Levels levels = Levels.of(problem);
        FieldQuantity quantity = levels.quantity();
        double[] fieldsDb = numbers(quantity.isMagnetic() ? ResultColumn.FIELD_DBUA_M : ResultColumn.FIELD_DBUV_M);
        double[] lossesDb = numbers(ResultColumn.LOSS_DB);
        double[] basicLossesDb = numbers(ResultColumn.BASIC_LOSS_DB);
        double[] marginsDb = numbers(ResultColumn.MARGIN_DB);
        for (int point = first, row = size; point < first + count; point++, row++) {
            double fieldDb = quantity.fieldDb(block, point);
            fieldsDb[row] = fieldDb;
            lossesDb[row] = levels.lossDb(fieldDb);
            basicLossesDb[row] = levels.basicLossDb(fieldDb);
            marginsDb[row] = levels.marginDb(fieldDb);
        }
    }

    /** The column of E if the scenario's quantity is of H, and the reverse. */
    private void addOtherField(Scenario scenario, FieldBlock block, int first, int count) {
        double[] fieldsDb =
                numbers(scenario.quantity().isMagnetic() ? ResultColumn.FIELD_DBUV_M : ResultColumn.FIELD_DBUA_M);
        if (Levels.addsTotalH(scenario)) {
            for (int point = first, row = size; point < first + count; point++, row++) {
                fieldsDb[row] = FieldQuantity.H_TOTAL.fieldDb(block, point);
            }
        } else {
            Arrays.fill(fieldsDb, size, size + count, Double.NaN);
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
