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

    private DocumentReader(YamlMapping keys, FileScope scope) {
        this.keys = keys;
        this.scope = scope;
    }

    static Scenario read(YamlValue document, String defaultName, FileScope scope) {
        if (document.isScalar()) {
            throw document.refuse(YamlText.expectedKey(document.node().text()));
        }
        YamlMapping keys = document.keys("a scenario's keys, with a line of --- between scenarios")
                .only(KEYS);
        return new DocumentReader(keys, scope).read(defaultName);
    }

    private Scenario read(String defaultName) {
        keys.get("$schema").ifPresent(value -> value.text("the schema's file or address"));
        scenario.name(keys.get("name")
                .filter(value -> !value.node().isBlank())
                .map(DocumentReader::name)
                .orElse(defaultName));
        Axis frequenciesHz =
                new AxisReader("Hz", Interval.POSITIVE, InputLimits.AXIS_POINTS).read(keys.required("frequency"));
        YamlValue sourceKeys = keys.required("source");
        Source source = AntennaReader.isAntenna(sourceKeys)
                ? AntennaReader.read(sourceKeys, scope)
                : SourceReader.read(sourceKeys);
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
        readMethod();
        Scenario built = keys.owner().check(scenario::build);
        return keys.get("threshold")
                .map(value -> value.check(
                        () -> scenario.threshold(ThresholdReader.read(value)).build()))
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

    private void readMethod() {
        InstalledServices services = scope.services();
        keys.get("earth").ifPresent(value -> scenario.earth(EarthReader.read(value, scope)));
        keys.get("solver")
                .ifPresent(value -> scenario.solver(services.solver(value.text("a solver's name"), value.place())));
        keys.get("region")
                .ifPresent(value -> scenario.region(services.region(value.text("a region's name"), value.place())));
        keys.get("tolerance")
                .ifPresent(value -> value.check(() -> scenario.tolerance(value.quantity("", Interval.ALL))));
    }
}
