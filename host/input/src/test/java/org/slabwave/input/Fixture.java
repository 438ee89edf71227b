package org.slabwave.input;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.slabwave.api.medium.Interval;
import org.slabwave.api.medium.MediumSpec;
import org.slabwave.api.medium.Parameter;
import org.slabwave.api.problem.Axis;
import org.slabwave.api.scenario.Scenario;
import org.slabwave.input.internal.scenario.FileContents;
import org.slabwave.input.internal.scenario.ScenarioReader;
import org.slabwave.input.internal.scope.InstalledServices;

/** A folder of files, and a reader that knows models like the built-in ones. */
abstract class Fixture {
    static final String HEAD = "frequency: 1 MHz\nsource: {height: 1}\n";
    static final String NEAR = "receivers: {range: 1, height: 1}\n";
    static final InstalledServices SERVICES = InstalledServices.of(models())
            .withSolvers(List.of("exact", "lateral"))
            .withRegions(List.of("half-space"));

    @TempDir
    Path folder;

    ScenarioReader reader = new ScenarioReader(() -> SERVICES);

    static Map<String, List<Parameter>> models() {
        Map<String, List<Parameter>> models = new HashMap<>();
        Stream.of(
                        "isotropic",
                        "uniaxial",
                        "sea-water",
                        "fresh-water",
                        "land",
                        "wet-ground",
                        "perfect-conductor",
                        "thin-forest",
                        "average-forest",
                        "dense-forest")
                .forEach(name -> models.put(name, List.of()));
        Parameter conductivity =
                Parameter.quantity("conductivity", "S/m", "loss").allowing(Interval.NOT_NEGATIVE);
        models.put(
                "table",
                List.of(Parameter.table(
                        "file",
                        List.of(
                                Parameter.quantity("frequency", "Hz", ""),
                                Parameter.quantity("permittivity", "", ""),
                                conductivity),
                        "measurements")));
        models.put(
                "mix",
                List.of(
                        Parameter.quantity("moisture", "%", "water by volume").allowing(new Interval(0, 100)),
                        Parameter.quantity("temperature", "°C", "").optional(),
                        Parameter.quantity("flux", "Wb/acre", "").optional(),
                        conductivity.withDefault(0),
                        Parameter.choice("texture", List.of("sandy-loam", "clay"), "")
                                .optional(),
                        Parameter.medium("host", "").withDefault(MediumSpec.air())));
        return models;
    }

    Path write(String name, String text) {
        return write(name, text.getBytes(StandardCharsets.UTF_8));
    }

    Path write(String name, byte[] bytes) {
        try {
            // Some file systems flush to disk when a file is truncated.
            Files.deleteIfExists(folder.resolve(name));
            return Files.write(folder.resolve(name), bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    FileContents read(String yaml) {
        return reader.read(write("s.yaml", yaml));
    }

    Scenario scenario(String yaml) {
        return read(yaml).scenarios().get(0);
    }

    /** The message, without the folder. */
    String refusal(String yaml) {
        return local(assertThrows(InputException.class, () -> read(yaml)).getMessage());
    }

    List<String> warnings(String yaml) {
        return read(yaml).warnings().stream().map(this::local).toList();
    }

    /** A scenario with one top-level key replaced or added, always on line 1. */
    static String with(String line) {
        String key = line.substring(0, line.indexOf(':') + 1);
        return line + "\n"
                + (HEAD + NEAR + "ground: land\n")
                        .lines()
                        .filter(each -> !each.startsWith(key) && !(key.equals("path:") && each.startsWith("ground")))
                        .collect(Collectors.joining("\n"));
    }

    static void assertStarts(String expected, String actual) {
        assertTrue(actual.startsWith(expected), actual);
    }

    static List<Double> values(Axis axis) {
        return axis.stream().boxed().toList();
    }

    private String local(String message) {
        return message.replace(folder + folder.getFileSystem().getSeparator(), "");
    }
}
