package org.slabwave.output.internal.json;

import java.io.OutputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.slabwave.measurements.Fit;
import org.slabwave.measurements.Residuals;
import org.slabwave.output.internal.rows.MeasuredRows;
import tools.jackson.core.JsonGenerator;

/** Writes residuals or a fit as JSON, with the statistics and warnings that CSV has no place for. */
public final class MeasuredJson {
    private static final int FORMAT_VERSION = 1;

    private MeasuredJson() {}

    public static void write(List<Residuals> all, List<String> inputWarnings, OutputStream out) {
        Map<String, Object> content =
                Map.of("scenarios", all.stream().map(MeasuredJson::residuals).toList());
        write("slabwave-residuals", inputWarnings, content, out);
    }

    public static void write(Fit fit, List<String> inputWarnings, OutputStream out) {
        Map<String, Object> content = new LinkedHashMap<>();
        content.put("parameters", objects(MeasuredRows.FIT_HEADINGS, MeasuredRows.of(fit)));
        content.put("ambiguous", fit.isAmbiguous());
        content.put("complete", fit.isComplete());
        content.put(
                "rivals", fit.rivals().stream().map(rival -> rival(fit, rival)).toList());
        content.put("independent_points", fit.independentPoints());
        content.put("warnings", fit.warnings());
        content.put("residuals", residuals(fit.residuals()));
        write("slabwave-fit", inputWarnings, content, out);
    }

    private static void write(
            String format, List<String> inputWarnings, Map<String, Object> content, OutputStream out) {
        JsonGenerator json = JsonTree.generator(out);
        JsonTree tree = new JsonTree(json, () -> true);
        json.writeStartObject();
        tree.property("format", format);
        tree.property("format_version", FORMAT_VERSION);
        tree.property(
                "slabwave_version",
                Objects.requireNonNullElse(MeasuredJson.class.getPackage().getImplementationVersion(), "unpackaged"));
        tree.property("input_warnings", inputWarnings);
        content.forEach(tree::property);
        json.writeEndObject();
        json.writeRaw('\n');
        json.flush();
    }

    private static Map<String, Object> rival(Fit fit, Fit.Candidate rival) {
        Map<String, Object> object = new LinkedHashMap<>();
        object.put(
                "values",
                IntStream.range(0, fit.estimates().size())
                        .mapToObj(rival::value)
                        .toList());
        object.put("rms_db", rival.rmsDb());
        return object;
    }

    private static Map<String, Object> residuals(Residuals residuals) {
        Map<String, Object> object = new LinkedHashMap<>();
        object.put("name", residuals.scenario().name());
        object.put("points", residuals.measurements().size());
        object.put("predicted_points", residuals.count());
        object.put("mean_db", residuals.meanDb());
        object.put("deviation_db", residuals.deviationDb());
        object.put("rms_db", residuals.rmsDb());
        object.put("warnings", residuals.warnings());
        object.put("results", objects(MeasuredRows.RESIDUAL_HEADINGS, MeasuredRows.of(residuals)));
        return object;
    }

    private static List<Map<String, Object>> objects(List<String> headings, Stream<List<Object>> rows) {
        return rows.map(row -> {
                    Map<String, Object> object = new LinkedHashMap<>();
                    IntStream.range(0, row.size()).forEach(column -> object.put(headings.get(column), row.get(column)));
                    return object;
                })
                .toList();
    }
}
