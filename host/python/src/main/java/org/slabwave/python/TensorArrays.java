package org.slabwave.python;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.slabwave.api.NumberText;
import org.slabwave.api.problem.FieldPart;
import org.slabwave.api.scenario.Scenario;
import org.slabwave.api.solver.FieldBlock;
import org.slabwave.composer.Composer;
import org.slabwave.composer.GreenTensor;
import org.slabwave.composer.Point;
import org.slabwave.composer.RunOptions;
import org.slabwave.composer.TensorRequest;
import org.slabwave.output.internal.rows.Levels;

/** Writes the Green's tensors from a scenario's source to its receivers into NumPy's arrays. */
final class TensorArrays {
    private static final int ORDER = 6;

    private final NumpyArrays arrays;
    private final List<String> notes = new ArrayList<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private final List<String> shortfalls = new ArrayList<>();

    private TensorArrays(NumpyArrays arrays) {
        this.arrays = arrays;
    }

    /** The answer's value is each tensor's note. */
    static Answer<List<String>> compute(
            Composer composer, Scenario scenario, boolean scattered, RunOptions options, NumpyArrays arrays) {
        requireFlatLayers(scenario);
        FieldBlock places = FieldBlock.of(scenario.receivers());
        List<Point> receivers = IntStream.range(0, places.size())
                .mapToObj(point -> new Point(places.xM(point), places.yM(point), places.heightM(point)))
                .toList();
        TensorArrays all = new TensorArrays(arrays);
        for (double frequencyHz : scenario.frequenciesHz().stream().toArray()) {
            TensorRequest request = TensorRequest.of(scenario.site(), frequencyHz)
                    .withPart(scattered ? FieldPart.SCATTERED : FieldPart.TOTAL)
                    .withTolerance(scenario.tolerance())
                    .withSolver(scenario.solver().orElse("auto"));
            for (double heightM : scenario.source().heightsM().stream().toArray()) {
                all.add(
                        composer.greenTensors(request, new Point(0, 0, heightM), receivers, options),
                        Answer.where(frequencyHz, heightM));
            }
        }
        return new Answer<>(all.notes, List.copyOf(all.warnings), all.shortfalls);
    }

    private static void requireFlatLayers(Scenario scenario) {
        refuseIf(!scenario.path().isEmpty(), "path");
        refuseIf(scenario.terrain().isPresent(), "terrain");
        refuseIf(!scenario.earth().isFlat(), "earth");
        refuseIf(scenario.source().antenna().isPresent(), "antenna");
        refuseIf(scenario.region().isPresent(), "region");
    }

    private static void refuseIf(boolean given, String key) {
        if (given) {
            throw new IllegalArgumentException("Green's tensors are those of elementary dipoles in flat layers, in the"
                    + " region that suits each; remove the key '" + key + "'");
        }
    }

    private void add(List<GreenTensor> tensors, String where) {
        tensors.forEach(this::put);
        warnings.addAll(tensors.get(0).summary().warnings());
        double worst = tensors.stream().mapToDouble(GreenTensor::error).max().orElseThrow();
        if (!tensors.get(0).summary().isComplete() || Levels.hasNoGoodDigit(worst)) {
            shortfalls.add(where + "some tensors missed the tolerance; the worst error is " + NumberText.of(worst, 2));
        }
    }

    private void put(GreenTensor tensor) {
        double[] parts = new double[2 * ORDER * ORDER];
        for (int element = 0; element < ORDER * ORDER; element++) {
            Complex value = tensor.get(element / ORDER, element % ORDER);
            parts[2 * element] = value.getReal();
            parts[2 * element + 1] = value.getImaginary();
        }
        int index = notes.size();
        arrays.put("tensor", parts.length * index, parts, parts.length);
        arrays.put("error", index, new double[] {tensor.error()}, 1);
        notes.add(tensor.note());
    }
}
