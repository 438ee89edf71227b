package org.slabwave.input.internal.scenario;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.slabwave.api.medium.MediumSpec;
import org.slabwave.api.scenario.Scenario;
import org.slabwave.input.InputException;
import org.slabwave.input.internal.deck.DeckReader;
import org.slabwave.input.internal.scope.FileScope;
import org.slabwave.input.internal.scope.InstalledServices;
import org.slabwave.input.internal.site.MediumReader;
import org.slabwave.input.internal.text.Characters;
import org.slabwave.input.internal.text.InputLimits;
import org.slabwave.input.internal.text.Place;
import org.slabwave.input.internal.text.Quoting;
import org.slabwave.input.internal.text.TextFile;
import org.slabwave.input.internal.yaml.YamlNode;
import org.slabwave.input.internal.yaml.YamlParser;
import org.slabwave.input.internal.yaml.YamlValue;

/** Reads scenario files. Every method gives a result or throws an {@link InputException}. */
public final class ScenarioReader {
    private final Supplier<InstalledServices> services;

    /** A reader that asks for the installed services once a file, after parsing its YAML, so that plugins can start meanwhile. */
    public ScenarioReader(Supplier<InstalledServices> services) {
        this.services = services;
    }

    /** Reads a file. The files that it names are found beside it. */
    public FileContents read(Path file) {
        Path folder = file.getParent();
        return read(
                TextFile.read(file, InputLimits.SCENARIO_FILE_MB, Place.of(file.toString())),
                stem(file),
                folder == null ? Path.of("") : folder);
    }

    /** Reads a file's text, which messages and unnamed scenarios call {@code scenario}. */
    public FileContents parse(String text, Path folder) {
        InputStream bytes = new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
        return read(TextFile.read(bytes, "scenario", InputLimits.SCENARIO_FILE_MB), "scenario", folder);
    }

    /** Reads standard input to its end, leaving it open. The files that it names are found in the working directory. */
    public FileContents readStandardInput(InputStream in) {
        return read(TextFile.read(in, "stdin", InputLimits.SCENARIO_FILE_MB), "stdin", Path.of(""));
    }

    /** Reads the file of a map. The files that it names are found beside it. */
    public MapContents readMap(Path file) {
        Path folder = file.getParent();
        return readMap(
                TextFile.read(file, InputLimits.SCENARIO_FILE_MB, Place.of(file.toString())),
                stem(file),
                folder == null ? Path.of("") : folder);
    }

    /** Reads the text of a map's file to its end. Messages, and a map with no name, use this name. */
    public MapContents readMap(InputStream in, String name, Path folder) {
        return readMap(TextFile.read(in, name, InputLimits.SCENARIO_FILE_MB), name, folder);
    }

    private MapContents readMap(TextFile text, String stem, Path folder) {
        List<YamlNode> documents = YamlParser.parse(text.content(), text.place());
        if (documents.size() != 1) {
            throw text.place()
                    .atLine(documents.isEmpty() ? 1 : documents.get(1).line())
                    .refuse("a map's file holds one scenario, and this holds " + documents.size());
        }
        FileScope scope = new FileScope(services.get(), folder);
        text.warnIfEncodingIsDoubtful(scope.warnings());
        YamlNode document = documents.get(0);
        YamlValue value = new YamlValue(document, text.place().atLine(document.line()), scope.warnings());
        return MapReader.read(value, stem, text.content(), scope);
    }

    /**
     * Reads a medium from the command line: a model's name and {@code key=value} words. A value may be a quantity, a
     * choice, a table's file, a medium's name, or a medium in braces.
     */
    public MediumSpec medium(String model, List<String> words, Consumer<String> warnings) {
        List<YamlNode> entries = new ArrayList<>(List.of(YamlNode.scalar(0, "model"), YamlNode.scalar(0, model)));
        for (String word : words) {
            int equals = word.indexOf('=');
            if (equals < 1) {
                throw Place.option(model).refuse("expected key=value, not " + Quoting.quote(word));
            }
            String key = word.substring(0, equals);
            String value = Characters.trim(word.substring(equals + 1));
            entries.add(YamlNode.scalar(0, key));
            entries.add(
                    value.startsWith("{")
                            ? YamlParser.parse(value, Place.option(key)).get(0)
                            : YamlNode.scalar(0, value));
        }
        FileScope scope = new FileScope(services.get(), Path.of(""));
        MediumSpec medium = new MediumReader(scope, List.of())
                .medium(new YamlValue(YamlNode.mapping(0, entries), Place.option(""), scope.warnings()));
        scope.warnings().lines().forEach(warnings);
        return medium;
    }

    private FileContents read(TextFile text, String stem, Path folder) {
        if (DeckReader.isDeck(text)) {
            return DeckScenarios.read(text, stem);
        }
        List<YamlNode> documents = YamlParser.parse(text.content(), text.place());
        if (documents.isEmpty()) {
            throw text.place().atLine(1).refuse("holds no scenario; 'slabwave init' writes one to start from");
        }
        FileScope scope = new FileScope(services.get(), folder);
        text.warnIfEncodingIsDoubtful(scope.warnings());
        List<Scenario> scenarios = new ArrayList<>();
        List<String> locations = new ArrayList<>();
        Set<String> names = new HashSet<>();
        for (YamlNode document : documents) {
            Place place = text.place().atLine(document.line());
            String defaultName = scenarios.isEmpty() ? stem : stem + "-" + (scenarios.size() + 1);
            Scenario scenario =
                    DocumentReader.read(new YamlValue(document, place, scope.warnings()), defaultName, scope);
            if (!names.add(scenario.name())) {
                scope.warn(place, "an earlier scenario is also named " + Quoting.quote(scenario.name()));
            }
            scenarios.add(scenario);
            locations.add(place.fileAndLine());
        }
        return new FileContents(
                List.copyOf(scenarios), List.copyOf(locations), scope.warnings().lines(), scope.files());
    }

    public static String stem(Path file) {
        String name = String.valueOf(file.getFileName());
        int dot = name.lastIndexOf('.');
        return dot > 0 ? name.substring(0, dot) : name;
    }
}
