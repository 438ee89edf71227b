package org.slabwave.python;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.slabwave.api.problem.Receivers;
import org.slabwave.api.scenario.FieldQuantity;
import org.slabwave.api.scenario.Scenario;
import org.slabwave.api.solver.FieldBlock;
import org.slabwave.api.solver.FieldComponent;
import org.slabwave.composer.Composer;
import org.slabwave.composer.ProblemInfo;
import org.slabwave.composer.ResultListener;
import org.slabwave.composer.RunOptions;
import org.slabwave.composer.ServiceInfo;
import org.slabwave.composer.Summary;
import org.slabwave.output.internal.rows.Levels;
import org.slabwave.output.internal.rows.PointWarnings;

/** Streams a scenario's fields into NumPy's arrays, in the order of the rows of {@code slabwave run}. */
public final class FieldArrays implements ResultListener {
    private static final int PARTS_OF_A_VECTOR = 6;
    private static final PointWarnings.Advice ADVICE = new PointWarnings.Advice(
            "To try other solvers, leave out the key 'solver'",
            "Loosen the key 'tolerance', or try another 'solver'",
            "another 'solver' may do better");

    private final Scenario scenario;
    private final NumpyArrays arrays;
    private final PointWarnings pointWarnings;
    private final List<String> solvers = new ArrayList<>();
    private final Map<String, Integer> noteNumbers = new LinkedHashMap<>(Map.of("", 0));
    private double[] scratch = new double[0];
    private @Nullable ProblemInfo problem;
    private int row;

    private FieldArrays(Scenario scenario, NumpyArrays arrays, Set<String> promisingSolvers) {
        this.scenario = scenario;
        this.arrays = arrays;
        pointWarnings = new PointWarnings(promisingSolvers, ADVICE);
    }

    static Answer<FieldArrays> compute(Composer composer, Scenario scenario, RunOptions options, NumpyArrays arrays) {
        Set<String> promisingSolvers = composer.services().stream()
                .filter(service -> service.promisesTolerance() && !service.isShadowed())
                .map(ServiceInfo::name)
                .collect(Collectors.toSet());
        FieldArrays fields = new FieldArrays(scenario, arrays, promisingSolvers);
        Summary summary = composer.run(scenario, options, fields);
        return Answer.of(fields, scenario, summary, fields.pointWarnings.messages(summary));
    }

    static String fieldColumn(Scenario scenario) {
        return scenario.quantity().isMagnetic() ? "field_dbua_m" : "field_dbuv_m";
    }

    public String component() {
        return scenario.quantity().key();
    }

    /** The solver of each problem. */
    public List<String> solvers() {
        return solvers;
    }

    /** The texts that the array {@code note} numbers. The first is empty. */
    public List<String> notes() {
        return List.copyOf(noteNumbers.keySet());
    }

    @Override
    public void started(ProblemInfo next) {
        problem = next;
        solvers.add(next.solver());
    }

    @Override
    public void block(FieldBlock block) {
        ProblemInfo current = Objects.requireNonNull(problem);
        if (scratch.length < PARTS_OF_A_VECTOR * block.size()) {
            scratch = new double[PARTS_OF_A_VECTOR * block.size()];
        }
        putPlaces(block);
        putVector("e", block, FieldComponent.EX, FieldComponent.EY, FieldComponent.EZ);
        putVector("h", block, FieldComponent.HX, FieldComponent.HY, FieldComponent.HZ);
        putDecibels(block, Levels.of(current));
        put("error", block.errors());
        putNotes(block);
        pointWarnings.add(current, block);
        row += block.size();
    }

    /** Every problem, and every height of a grid, has the same x, y and range, so they are written once. */
    private void putPlaces(FieldBlock block) {
        Receivers receivers = scenario.receivers();
        boolean listed = receivers.form() == Receivers.Form.LISTED;
        long places = receivers.count() / (listed ? 1 : receivers.heightsM().size());
        int count = (int) Math.min(block.size(), places - row);
        if (count > 0) {
            arrays.put("x_m", row, block.xsM(), count);
            arrays.put("y_m", row, block.ysM(), count);
            arrays.put("range_m", row, block.rangesM(), count);
            if (listed) {
                arrays.put("height_m", row, block.heightsM(), count);
            }
        }
    }

    private void putVector(String name, FieldBlock block, FieldComponent x, FieldComponent y, FieldComponent z) {
        double[] parts = scratch;
        for (int point = 0, at = 0; point < block.size(); point++, at += PARTS_OF_A_VECTOR) {
            // Adding zero turns −0.0 into 0.0, so that a field that is zero has no phase.
            parts[at] = block.re(point, x) + 0.0;
            parts[at + 1] = block.im(point, x) + 0.0;
            parts[at + 2] = block.re(point, y) + 0.0;
            parts[at + 3] = block.im(point, y) + 0.0;
            parts[at + 4] = block.re(point, z) + 0.0;
            parts[at + 5] = block.im(point, z) + 0.0;
        }
        arrays.put(name, PARTS_OF_A_VECTOR * row, parts, PARTS_OF_A_VECTOR * block.size());
    }

    private void putDecibels(FieldBlock block, Levels levels) {
        double[] fieldsDb = levels.quantity().fieldsDb(block);
        put(fieldColumn(scenario), fieldsDb);
        if (Levels.addsTotalH(scenario)) {
            put("field_dbua_m", FieldQuantity.H_TOTAL.fieldsDb(block));
        }
        int count = fieldsDb.length;
        for (int point = 0; point < count; point++) {
            scratch[point] = levels.lossDb(fieldsDb[point]);
        }
        arrays.put("loss_db", row, scratch, count);
        for (int point = 0; point < count; point++) {
            scratch[point] = levels.basicLossDb(fieldsDb[point]);
        }
        arrays.put("basic_loss_db", row, scratch, count);
        if (scenario.threshold().isPresent()) {
            for (int point = 0; point < count; point++) {
                scratch[point] = levels.marginDb(fieldsDb[point]);
            }
            arrays.put("margin_db", row, scratch, count);
        }
    }

    private void putNotes(FieldBlock block) {
        for (int point = 0; point < block.size(); point++) {
            String note = block.note(point);
            if (!note.isEmpty()) {
                arrays.putInt("note", row + point, noteNumbers.computeIfAbsent(note, text -> noteNumbers.size()));
            }
        }
    }

    private void put(String name, double[] values) {
        arrays.put(name, row, values, values.length);
    }
}
