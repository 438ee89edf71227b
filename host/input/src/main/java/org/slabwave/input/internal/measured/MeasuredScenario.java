package org.slabwave.input.internal.measured;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.slabwave.api.scenario.Scenario;
import org.slabwave.input.InputException;
import org.slabwave.input.internal.deck.DeckReader;
import org.slabwave.input.internal.geometry.ReceiversReader;
import org.slabwave.input.internal.scenario.DocumentReader;
import org.slabwave.input.internal.scenario.ScenarioReader;
import org.slabwave.input.internal.scope.FileScope;
import org.slabwave.input.internal.scope.InstalledServices;
import org.slabwave.input.internal.text.InputLimits;
import org.slabwave.input.internal.text.Place;
import org.slabwave.input.internal.text.TextFile;
import org.slabwave.input.internal.yaml.YamlEdits;
import org.slabwave.input.internal.yaml.YamlMapping;
import org.slabwave.input.internal.yaml.YamlNode;
import org.slabwave.input.internal.yaml.YamlParser;
import org.slabwave.input.internal.yaml.YamlValue;
import org.slabwave.measurements.Measurements;

/** A scenario beside a table of measurements. It may leave its receivers, frequency and source height to the table. */
public final class MeasuredScenario {
    private final Place place;
    private final String defaultName;
    private final FileScope scope;
    private final Measurements measurements;
    private final TableValues tableValues;
    private final int farthest;
    private final YamlNode complete;
    private final Scenario scenario;

    private MeasuredScenario(YamlValue document, String defaultName, FileScope scope, MeasurementTable table) {
        place = document.place();
        this.defaultName = defaultName;
        this.scope = scope;
        YamlMapping keys = DocumentReader.keys(document);
        Optional<YamlMapping> receivers = keys.get("receivers").map(ReceiversReader::keys);
        PlaceDefaults defaults =
                receivers.map(own -> PlaceDefaults.of(own, scope)).orElse(PlaceDefaults.NO_RECEIVERS);
        if (!table.hasAzimuths() && defaults.azimuthDeg().isEmpty()) {
            keys.required("receivers")
                    .warn("do not share one azimuth, and the table has no column 'azimuth', so 0° is assumed");
        }
        measurements =
                table.measurements(defaults.heightM(), defaults.azimuthDeg().orElse(0));
        tableValues = new TableValues(measurements);
        farthest = table.farthest();
        YamlNode filled = tableValues.filledIn(document.node());
        scenario = readAtTable(filled, table.place(farthest));
        warnIfPowerIsAssumed(filled);
        boolean hasPlaces = receivers.filter(PlaceDefaults::hasPlaces).isPresent();
        complete = hasPlaces ? filled : tableValues.withReceivers(filled, IntStream.range(0, measurements.size()));
        if (hasPlaces) {
            // Its own receivers and frequencies are not used here, but a fault in them is still a fault.
            read(complete, scope);
        }
    }

    /** The scenarios of a file. The files that it names are found beside it. */
    public static List<MeasuredScenario> read(Path file, MeasurementTable table, InstalledServices services) {
        Path folder = file.getParent();
        return read(
                TextFile.read(file, InputLimits.SCENARIO_FILE_MB, Place.of(file.toString())),
                ScenarioReader.stem(file),
                new FileScope(services, folder == null ? Path.of("") : folder),
                table);
    }

    public static List<MeasuredScenario> readStandardInput(
            InputStream in, MeasurementTable table, InstalledServices services) {
        TextFile text = TextFile.read(in, "stdin", InputLimits.SCENARIO_FILE_MB);
        return read(text, "stdin", new FileScope(services, Path.of("")), table);
    }

    private static List<MeasuredScenario> read(TextFile text, String stem, FileScope scope, MeasurementTable table) {
        if (DeckReader.isDeck(text)) {
            throw text.place().refuse("is a NEC deck; name it in a scenario, as 'antenna: {file: NAME.nec}'");
        }
        text.warnIfEncodingIsDoubtful(scope.warnings());
        List<MeasuredScenario> all = new ArrayList<>();
        for (YamlNode document : YamlParser.parse(text.content(), text.place())) {
            YamlValue value = new YamlValue(document, text.place().atLine(document.line()), scope.warnings());
            all.add(new MeasuredScenario(value, all.isEmpty() ? stem : stem + "-" + (all.size() + 1), scope, table));
        }
        if (all.isEmpty()) {
            throw text.place().atLine(1).refuse("holds no scenario; 'slabwave init' writes one to start from");
        }
        return all;
    }

    // A loss does not depend on the power, but a field does.
    private void warnIfPowerIsAssumed(YamlNode document) {
        boolean isStated = YamlEdits.get(document, "source").stream()
                .flatMap(source -> Stream.of("power", "moment", "antenna").map(key -> YamlEdits.get(source, key)))
                .anyMatch(Optional::isPresent);
        if (!isStated && measurements.kind() != Measurements.Kind.BASIC_LOSS) {
            scope.warn(place, "the table holds fields, and the source has no 'power', so 1 kW is assumed");
        }
    }

    private Scenario readAtTable(YamlNode document, Place farthestRow) {
        try {
            return read(atTable(document), scope);
        } catch (InputException fault) {
            String message = String.valueOf(fault.getMessage());
            String key = "receivers.points[0]: ";
            throw message.contains(key)
                    ? farthestRow.refuse(message.substring(message.indexOf(key) + key.length()))
                    : fault;
        }
    }

    /** The document at the table's frequencies and farthest place, so that reading it checks its media and terrain there. */
    YamlNode atTable(YamlNode document) {
        return tableValues.withFrequencies(tableValues.withReceivers(document, IntStream.of(farthest)));
    }

    private Scenario read(YamlNode document, FileScope readIn) {
        return read(document, readIn, (node, value, unit, allowed) -> {});
    }

    Scenario read(YamlNode document, FileScope readIn, YamlValue.QuantityListener listener) {
        return DocumentReader.read(new YamlValue(document, place, readIn.warnings(), listener), defaultName, readIn);
    }

    TableValues tableValues() {
        return tableValues;
    }

    /** The document as it was written, with what it left to the table filled in. */
    YamlNode complete() {
        return complete;
    }

    FileScope scope() {
        return scope;
    }

    public Scenario scenario() {
        return scenario;
    }

    public Measurements measurements() {
        return measurements;
    }

    public List<String> warnings() {
        return scope.warnings().lines();
    }

    public List<Path> namedFiles() {
        return scope.files();
    }
}
