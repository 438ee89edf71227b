package org.slabwave.python;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.slabwave.api.problem.Axis;
import org.slabwave.api.problem.Receivers;
import org.slabwave.api.scenario.Scenario;
import org.slabwave.composer.Composer;
import org.slabwave.input.ScenarioFile;
import org.slabwave.input.internal.scenario.DocumentReader;
import org.slabwave.input.internal.scope.FileScope;
import org.slabwave.input.internal.scope.InstalledServices;
import org.slabwave.input.internal.text.Names;
import org.slabwave.input.internal.text.Place;
import org.slabwave.input.internal.yaml.YamlNode;
import org.slabwave.input.internal.yaml.YamlValue;
import org.slabwave.output.internal.rows.Levels;

/**
 * A scenario that has been read, and the dimensions of its results, slowest first.
 *
 * @param dict what it was read from; null for a file
 */
public record Input(
        Scenario scenario, List<String> warnings, @Nullable YamlValue dict) {
    /**
     * One dimension of a result.
     *
     * @param axis its values; null if it only counts things
     * @param isKept false if it is left out of the arrays' shape, as a scalar's would be
     */
    public record Dimension(String name, int size, @Nullable Axis axis, boolean isKept) {
        public double @Nullable [] values() {
            return axis == null ? null : axis.stream().toArray();
        }
    }

    static Input of(YamlNode node, Path folder, @Nullable String name, Composer composer) {
        FileScope scope = new FileScope(InstalledServices.of(composer), folder);
        YamlValue dict = new YamlValue(node, Place.of(""), scope.warnings());
        Scenario scenario = DocumentReader.read(dict, "scenario", scope);
        return new Input(
                choose(List.of(scenario), name, Place.of("")), scope.warnings().lines(), dict);
    }

    static Input of(Path path, @Nullable String name, Composer composer) {
        ScenarioFile file = ScenarioFile.read(path, composer);
        return new Input(choose(file.scenarios(), name, Place.of(path.toString())), file.warnings(), null);
    }

    private static Scenario choose(List<Scenario> scenarios, @Nullable String name, Place file) {
        List<String> names = scenarios.stream().map(Scenario::name).toList();
        if (name == null && names.size() > 1) {
            throw file.refuse(
                    "holds several scenarios; choose one with name=, from '" + String.join("', '", names) + "'");
        }
        String chosen = name == null || names.contains(name) ? name : Names.choose("scenario", name, names, file);
        if (names.indexOf(chosen) != names.lastIndexOf(chosen)) {
            throw file.refuse("holds several scenarios named '" + chosen + "'; give each a name of its own");
        }
        return scenarios.get(chosen == null ? 0 : names.indexOf(chosen));
    }

    /** The decibel columns of {@code slabwave run} that are not empty for this scenario. */
    public List<String> decibelColumns() {
        List<String> columns = new ArrayList<>(List.of(FieldArrays.fieldColumn(scenario), "loss_db", "basic_loss_db"));
        if (Levels.addsTotalH(scenario)) {
            columns.add("field_dbua_m");
        }
        scenario.threshold().ifPresent(threshold -> columns.add("margin_db"));
        return columns;
    }

    public List<Dimension> fieldDimensions() {
        Receivers receivers = receivers();
        return switch (receivers.form()) {
            case POLAR -> after(height(), azimuth(), dimension("range_m", receivers.firstAxis(), "receivers.range"));
            case CARTESIAN ->
                after(
                        height(),
                        dimension("y_m", receivers.secondAxis(), "receivers.y"),
                        dimension("x_m", receivers.firstAxis(), "receivers.x"));
            case LISTED -> after(counting("point", receivers.firstAxis().size(), "receivers.points"));
        };
    }

    public List<Dimension> reachDimensions() {
        return after(height(), azimuth());
    }

    public List<Dimension> antennaDimensions() {
        int feeds =
                scenario.source().antenna().map(wires -> wires.feeds().size()).orElse(0);
        return after(counting("feed", feeds, "source.antenna.feeds"));
    }

    private Receivers receivers() {
        if (!scenario.hasReceivers()) {
            throw new IllegalArgumentException(scenario.name()
                    + ": has no receivers. For a field, give it some; for impedance and gain, use slabwave.antenna");
        }
        return scenario.receivers();
    }

    private Dimension height() {
        return dimension("height_m", receivers().heightsM(), "receivers.height");
    }

    private Dimension azimuth() {
        return dimension("azimuth_deg", receivers().secondAxis(), "receivers.azimuth");
    }

    /** The two dimensions that every result starts with, and then these. */
    private List<Dimension> after(Dimension... others) {
        List<Dimension> all = new ArrayList<>();
        all.add(dimension("frequency_hz", scenario.frequenciesHz(), "frequency"));
        all.add(dimension("source_height_m", scenario.source().heightsM(), "source.height"));
        all.addAll(List.of(others));
        return all;
    }

    private Dimension dimension(String name, Axis axis, String key) {
        return new Dimension(name, axis.size(), axis, axis.size() > 1 || isSweep(key));
    }

    private Dimension counting(String name, int size, String key) {
        return new Dimension(name, size, null, size > 1 || isSweep(key));
    }

    private boolean isSweep(String key) {
        Optional<YamlValue> value = Optional.ofNullable(dict);
        for (String part : key.split("\\.", -1)) {
            value = value.filter(YamlValue::isMapping)
                    .flatMap(owner -> owner.keys("keys").get(part));
        }
        return value.filter(found -> !found.unquotedList().isScalar()).isPresent();
    }
}
