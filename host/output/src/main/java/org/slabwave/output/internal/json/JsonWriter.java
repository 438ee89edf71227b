package org.slabwave.output.internal.json;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.slabwave.api.scenario.Scenario;
import org.slabwave.composer.ProblemInfo;
import org.slabwave.composer.Refusal;
import org.slabwave.composer.Summary;
import org.slabwave.output.internal.rows.BatchWriter;
import org.slabwave.output.internal.rows.ResultColumn;
import org.slabwave.output.internal.rows.Rows;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.io.SerializedString;

/** Writes JSON: the units, then for each scenario what was asked, its rows, its warnings and the bundles that ran it. */
public final class JsonWriter extends BatchWriter {
    private static final int FORMAT_VERSION = 1;

    private final JsonGenerator json;
    private final List<SerializedString> keys = ResultColumn.ALL.stream()
            .map(column -> new SerializedString(column.heading()))
            .toList();
    private final JsonTree tree;
    private final List<Object> antennaStates = new ArrayList<>();
    private final ResolvedScenario resolved;

    /** Takes the warnings that reading the input gave. */
    public JsonWriter(OutputStream out, List<String> inputWarnings, ResolvedScenario resolved) {
        this.resolved = resolved;
        json = JsonTree.generator(out);
        tree = new JsonTree(json, () -> true);
        json.writeStartObject();
        json.writeStringProperty("format", "slabwave-results");
        json.writeNumberProperty("format_version", FORMAT_VERSION);
        json.writeStringProperty(
                "slabwave_version",
                Objects.requireNonNullElse(JsonWriter.class.getPackage().getImplementationVersion(), "unpackaged"));
        json.writeObjectPropertyStart("units");
        ResultColumn.NUMBERS.forEach(column -> json.writeStringProperty(column.heading(), column.unit()));
        json.writeEndObject();
        tree.property("input_warnings", inputWarnings);
        json.writeArrayPropertyStart("scenarios");
    }

    @Override
    public void begin(Scenario scenario) {
        json.writeStartObject();
        json.writeStringProperty("name", scenario.name());
        tree.property("scenario", resolved.of(scenario));
        json.writeArrayPropertyStart("results");
    }

    @Override
    protected void started(ProblemInfo problem) {
        problem.antenna().ifPresent(solution -> antennaStates.add(ResolvedAntenna.state(problem, solution)));
    }

    @Override
    protected Rows writeBatch(Rows batch) {
        for (int row = 0; row < batch.size(); row++) {
            writeRow(batch, row);
        }
        return batch;
    }

    private void writeRow(Rows batch, int row) {
        json.writeStartObject();
        for (int index = 0; index < keys.size(); index++) {
            ResultColumn column = ResultColumn.ALL.get(index);
            json.writeName(keys.get(index));
            if (column.isText()) {
                json.writeString(batch.texts(column)[row]);
            } else if (Double.isNaN(batch.numbers(column)[row])) {
                json.writeNull();
            } else {
                json.writeNumber(batch.numbers(column)[row]);
            }
        }
        json.writeEndObject();
        json.writeRaw('\n');
    }

    @Override
    public void end(Summary summary) throws IOException {
        flushBatch();
        json.writeEndArray();
        json.writeNumberProperty("points", summary.points());
        json.writeNumberProperty("declined_points", summary.declinedPoints());
        json.writeNumberProperty("missed_points", summary.missedPoints());
        tree.property(
                "refusals", summary.refusals().stream().map(Refusal::message).toList());
        if (!antennaStates.isEmpty()) {
            tree.property("antenna", antennaStates);
            antennaStates.clear();
        }
        tree.property("warnings", summary.warnings());
        tree.property("bundles", summary.bundleVersions());
        json.writeEndObject();
    }

    @Override
    public void finish() {
        json.writeEndArray();
        json.writeEndObject();
        json.writeRaw('\n');
        json.flush();
    }
}
