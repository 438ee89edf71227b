package org.slabwave.input.internal.scenario;

import java.util.List;
import java.util.Optional;
import org.slabwave.api.medium.Interval;
import org.slabwave.api.problem.Axis;
import org.slabwave.api.scenario.FieldQuantity;
import org.slabwave.api.scenario.Scenario;
import org.slabwave.api.scenario.Source;
import org.slabwave.input.internal.antenna.AntennaReader;
import org.slabwave.input.internal.geometry.AxisReader;
import org.slabwave.input.internal.geometry.ReceiversReader;
import org.slabwave.input.internal.geometry.SourceReader;
import org.slabwave.input.internal.scope.FileScope;
import org.slabwave.input.internal.scope.InstalledServices;
import org.slabwave.input.internal.site.MediumReader;
import org.slabwave.input.internal.site.SiteReader;
import org.slabwave.input.internal.terrain.LandReader;
import org.slabwave.input.internal.text.InputLimits;
import org.slabwave.input.internal.yaml.YamlMapping;
import org.slabwave.input.internal.yaml.YamlText;
import org.slabwave.input.internal.yaml.YamlValue;

/** Reads one scenario. */
public final class DocumentReader {
    public static final List<String> KEYS = List.of(
            "$schema",
            "name",
            "frequency",
            "above",
            "cover",
            "ground",
            "path",
            "terrain",
            "area",
            "earth",
            "source",
            "receivers",
            "threshold",
            "solver",
            "region",
            "tolerance");

    private final YamlMapping keys;
    private final FileScope scope;
    private final Scenario.Builder scenario = Scenario.builder();

    DocumentReader(YamlMapping keys, FileScope scope) {
        this.keys = keys;
        this.scope = scope;
    }

    public static Scenario read(YamlValue document, String defaultName, FileScope scope) {
        YamlMapping keys = keys(document);
        keys.get("area").ifPresent(area -> {
            throw area.refuse("this scenario is a map; use 'slabwave map FILE --output map.tif', or MapJob in Java");
        });
        return new DocumentReader(keys, scope).read(defaultName);
    }

    public static YamlMapping keys(YamlValue document) {
        if (document.isScalar()) {
            throw document.refuse(YamlText.expectedKey(document.node().text()));
        }
        return document.keys("a scenario's keys, with a line of --- between scenarios")
                .only(KEYS);
    }

    private Scenario read(String defaultName) {
        Axis frequenciesHz =
                new AxisReader("Hz", Interval.POSITIVE, InputLimits.AXIS_POINTS).read(keys.required("frequency"));
        YamlValue sourceKeys = keys.required("source");
        Source source = source(sourceKeys);
        scenario.frequenciesHz(frequenciesHz).source(source);
        Optional<ReceiversReader.PlacedReceivers> located = source.antenna().isPresent() && !keys.has("receivers")
                ? Optional.empty()
                : Optional.of(readReceivers(
                        (double) frequenciesHz.size() * source.heightsM().size()));

        MediumReader media = new MediumReader(scope, List.of(frequenciesHz.min(), frequenciesHz.max()));
        new LandReader(
                        keys,
                        new SiteReader(scope, media, keys),
                        scope,
                        located.map(placed -> placed.receivers().maxRangeM()).orElse(0.0),
                        located.map(ReceiversReader.PlacedReceivers::farthest).orElse(sourceKeys.place()))
                .readInto(scenario);
        return finish(scenario, defaultName);
    }

    Source source(YamlValue value) {
        if (value.isMapping()) {
            YamlMapping given = value.keys("a source");
            MapReader.PLACE_KEYS.forEach(key -> given.get(key).ifPresent(found -> {
                throw found.refuse("is only for a map, which has the key 'area'");
            }));
        }
        return AntennaReader.isAntenna(value) ? AntennaReader.read(value, scope) : SourceReader.read(value);
    }

    /** Reads the keys that do not concern the geometry. */
    Scenario finish(Scenario.Builder builder, String defaultName) {
        keys.get("$schema").ifPresent(value -> value.text("the schema's file or address"));
        builder.name(keys.get("name")
                .filter(value -> !value.node().isBlank())
                .map(DocumentReader::name)
                .orElse(defaultName));
        readMethod(builder);
        Scenario built = keys.owner().check(builder::build);
        return keys.get("threshold")
                .map(value -> value.check(
                        () -> builder.threshold(ThresholdReader.read(value)).build()))
                .orElse(built);
    }

    private ReceiversReader.PlacedReceivers readReceivers(double problems) {
        YamlMapping receiverKeys = ReceiversReader.keys(keys.required("receivers"));
        ReceiversReader.PlacedReceivers located = ReceiversReader.read(receiverKeys, scope);
        InputLimits.require(
                problems * located.receivers().count(),
                InputLimits.RESULT_ROWS,
                "results in a scenario (frequencies × source heights × receivers)",
                receiverKeys.owner().place());
        scenario.receivers(located.receivers());
        receiverKeys
                .get("component")
                .ifPresent(word ->
                        scenario.quantity(word.choice("component", FieldQuantity.values(), FieldQuantity::key)));
        return located;
    }

    private static String name(YamlValue value) {
        String name = value.text("a name");
        InputLimits.requireShortName(name, value.place());
        return name;
    }

    private void readMethod(Scenario.Builder builder) {
        InstalledServices services = scope.services();
        keys.get("earth").ifPresent(value -> builder.earth(EarthReader.read(value, scope)));
        keys.get("solver")
                .ifPresent(value -> builder.solver(services.solver(value.text("a solver's name"), value.place())));
        keys.get("region")
                .ifPresent(value -> builder.region(services.region(value.text("a region's name"), value.place())));
        keys.get("tolerance")
                .ifPresent(value -> value.check(() -> builder.tolerance(value.quantity("", Interval.ALL))));
    }
}
