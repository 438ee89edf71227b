package org.slabwave.input.internal.scenario;

import java.util.List;
import org.slabwave.api.NumberText;
import org.slabwave.api.medium.Interval;
import org.slabwave.api.problem.Axis;
import org.slabwave.api.scenario.FieldQuantity;
import org.slabwave.api.scenario.Scenario;
import org.slabwave.api.scenario.Section;
import org.slabwave.api.scenario.Source;
import org.slabwave.input.internal.geometry.AxisReader;
import org.slabwave.input.internal.geometry.ReceiversReader;
import org.slabwave.input.internal.geometry.SourceReader;
import org.slabwave.input.internal.profile.TerrainProfile;
import org.slabwave.input.internal.scope.FileScope;
import org.slabwave.input.internal.scope.InstalledServices;
import org.slabwave.input.internal.site.MediumReader;
import org.slabwave.input.internal.site.SiteReader;
import org.slabwave.input.internal.terrain.TerrainReader;
import org.slabwave.input.internal.text.InputLimits;
import org.slabwave.input.internal.text.Place;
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

    // As the API allows, for lengths that were summed or converted.
    private static final double LENGTH_ROUNDING = 1e-12;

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
        Source source = SourceReader.read(keys.required("source"));
        YamlMapping receiverKeys = ReceiversReader.keys(keys.required("receivers"));
        ReceiversReader.PlacedReceivers located = ReceiversReader.read(receiverKeys, scope);
        InputLimits.require(
                (double) frequenciesHz.size()
                        * source.heightsM().size()
                        * located.receivers().count(),
                InputLimits.RESULT_ROWS,
                "results in a scenario (frequencies × source heights × receivers)",
                receiverKeys.owner().place());
        scenario.frequenciesHz(frequenciesHz).source(source).receivers(located.receivers());
        receiverKeys
                .get("component")
                .ifPresent(word ->
                        scenario.quantity(word.choice("component", FieldQuantity.values(), FieldQuantity::key)));
        readLand(new MediumReader(scope, List.of(frequenciesHz.min(), frequenciesHz.max())), located);
        readMethod();
        Scenario built = keys.owner().check(scenario::build);
        return keys.get("threshold")
                .map(value -> value.check(
                        () -> scenario.threshold(ThresholdReader.read(value)).build()))
                .orElse(built);
    }

    private static String name(YamlValue value) {
        String name = value.text("a name");
        InputLimits.requireShortName(name, value.place());
        return name;
    }

    private void readLand(MediumReader media, ReceiversReader.PlacedReceivers receivers) {
        SiteReader sites = new SiteReader(scope, media, keys);
        keys.exclusive("path", "cover", "ground");
        List<Section> sections = List.of();
        if (keys.has("terrain")) {
            TerrainReader terrain = new TerrainReader(keys.required("terrain"), scope);
            TerrainProfile profile = terrain.profile();
            requireWithin(receivers, "terrain", profile.terrain().lengthM(), profile.end());
            scenario.terrain(profile.terrain());
            sections = terrain.sections(keys, sites);
        }
        if (sections.size() == 1) {
            scenario.site(sections.get(0).site());
        } else if (!sections.isEmpty()) {
            scenario.path(sections);
        } else if (keys.has("path")) {
            YamlValue path = keys.required("path");
            sections = sites.path(path);
            requireWithin(
                    receivers,
                    "path",
                    sections.stream().mapToDouble(Section::lengthM).sum(),
                    path.place());
            scenario.path(sections);
        } else {
            scenario.site(sites.site(keys));
        }
    }

    private static void requireWithin(ReceiversReader.PlacedReceivers located, String what, double lengthM, Place end) {
        double rangeM = located.receivers().maxRangeM();
        if (rangeM > lengthM * (1 + LENGTH_ROUNDING)) {
            throw located.farthest()
                    .refuse("a receiver at " + NumberText.exact(rangeM) + " m lies past the end of the " + what
                            + ", at " + NumberText.exact(lengthM) + " m (" + end.fileAndLine() + ")");
        }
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
