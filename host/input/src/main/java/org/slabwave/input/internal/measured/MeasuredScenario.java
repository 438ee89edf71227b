package org.slabwave.input.internal.measured;

import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.slabwave.api.NumberText;
import org.slabwave.api.problem.Axis;
import org.slabwave.api.scenario.Scenario;
import org.slabwave.input.InputException;
import org.slabwave.input.internal.deck.DeckReader;
import org.slabwave.input.internal.geometry.AxisReader;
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
    private final int farthest;
    private final YamlNode complete;
    private final Scenario scenario;

    private MeasuredScenario(YamlValue document, String defaultName, FileScope scope, MeasurementTable table) {
        place = document.place();
        this.defaultName = defaultName;
        this.scope = scope;
        YamlMapping keys = DocumentReader.keys(document);
        Optional<YamlMapping> receivers = keys.get("receivers").map(ReceiversReader::keys);
        measurements = table.measurements(table.hasHeights() ? OptionalDouble.empty() : onlyHeightM(receivers));
        farthest = table.farthest();
        YamlNode filled = withSourceAndFrequency(document.node());
        scenario = readAtTable(filled, table.place(farthest));
        boolean hasPlaces = receivers.stream()
                .flatMap(given -> given.all().keySet().stream())
                .anyMatch(List.of("range", "azimuth", "x", "y", "points")::contains);
        complete = hasPlaces ? filled : withReceivers(filled, IntStream.range(0, measurements.size()));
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

    private static OptionalDouble onlyHeightM(Optional<YamlMapping> receivers) {
        return receivers.flatMap(keys -> keys.get("height")).map(AxisReader.metres()::read).stream()
                .filter(heightsM -> heightsM.size() == 1)
                .mapToDouble(Axis::min)
                .findFirst();
    }

    private YamlNode withSourceAndFrequency(YamlNode document) {
        YamlNode filled = document;
        if (givesFrequency() && YamlEdits.get(document, "frequency").isEmpty()) {
            filled = YamlEdits.with(filled, "frequency", frequencies());
        }
        YamlNode source = YamlEdits.get(document, "source").orElse(YamlNode.mapping(0, List.of()));
        boolean isMapping = !YamlEdits.isScalar(source) && !YamlEdits.isList(source);
        if (givesSourceHeight() && isMapping && YamlEdits.get(source, "height").isEmpty()) {
            YamlNode heightsM = sweep(distinct(measurements::sourceHeightM), "m");
            filled = YamlEdits.with(filled, "source", YamlEdits.with(source, "height", heightsM));
        }
        return filled;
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

    /** A document with the table's frequencies, at which its media are tried, and its farthest place, which land must reach. */
    YamlNode atTable(YamlNode document) {
        YamlNode placed = withReceivers(document, IntStream.of(farthest));
        return givesFrequency() ? YamlEdits.with(placed, "frequency", frequencies()) : placed;
    }

    private YamlNode withReceivers(YamlNode document, IntStream points) {
        List<YamlNode> places = points.mapToObj(point -> list(
                        DoubleStream.of(measurements.xM(point), measurements.yM(point), measurements.heightM(point)),
                        "m"))
                .distinct()
                .toList();
        YamlNode listed = YamlEdits.mapping("points", YamlEdits.list(places));
        YamlNode receivers = YamlEdits.get(document, "receivers")
                .flatMap(own -> YamlEdits.get(own, "component"))
                .map(component -> YamlEdits.with(listed, "component", component))
                .orElse(listed);
        return YamlEdits.with(document, "receivers", receivers);
    }

    private DoubleStream distinct(IntToDoubleFunction value) {
        return IntStream.range(0, measurements.size()).mapToDouble(value).distinct();
    }

    private YamlNode frequencies() {
        // Moving the decimal point keeps every digit, which dividing might not.
        return sweep(
                distinct(measurements::frequencyHz)
                        .map(hz -> BigDecimal.valueOf(hz).movePointLeft(6).doubleValue()),
                "MHz");
    }

    private static YamlNode sweep(DoubleStream values, String unit) {
        YamlNode list = list(values, unit);
        return list.children().size() == 1 ? list.children().get(0) : list;
    }

    private static YamlNode list(DoubleStream values, String unit) {
        return YamlEdits.list(values.mapToObj(value -> YamlEdits.text(NumberText.exact(value) + " " + unit))
                .toList());
    }

    private Scenario read(YamlNode document, FileScope readIn) {
        return read(document, readIn, (node, value, unit, allowed) -> {});
    }

    Scenario read(YamlNode document, FileScope readIn, YamlValue.QuantityListener listener) {
        return DocumentReader.read(new YamlValue(document, place, readIn.warnings(), listener), defaultName, readIn);
    }

    boolean givesFrequency() {
        return !Double.isNaN(measurements.frequencyHz(0));
    }

    boolean givesSourceHeight() {
        return !Double.isNaN(measurements.sourceHeightM(0));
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
