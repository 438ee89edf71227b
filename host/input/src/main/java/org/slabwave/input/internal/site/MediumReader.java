package org.slabwave.input.internal.site;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.slabwave.api.medium.Medium;
import org.slabwave.api.medium.MediumSpec;
import org.slabwave.api.medium.Parameter;
import org.slabwave.api.medium.Table;
import org.slabwave.input.internal.quantity.Resistivity;
import org.slabwave.input.internal.scope.FileScope;
import org.slabwave.input.internal.table.ParsedTable;
import org.slabwave.input.internal.table.TableColumn;
import org.slabwave.input.internal.table.TableFormat;
import org.slabwave.input.internal.text.InputLimits;
import org.slabwave.input.internal.text.Names;
import org.slabwave.input.internal.text.Place;
import org.slabwave.input.internal.text.Quoting;
import org.slabwave.input.internal.text.TextFile;
import org.slabwave.input.internal.yaml.YamlMapping;
import org.slabwave.input.internal.yaml.YamlNode;
import org.slabwave.input.internal.yaml.YamlValue;

/** Reads a medium in any of its forms: a name, constants, or a model with its parameters. */
public final class MediumReader {
    private static final String FORMS = "a medium's name, {permittivity, conductivity} or {model, ...}";
    private static final String PERFECT_CONDUCTOR = "perfect-conductor";

    private final FileScope scope;
    private final List<Double> trialFrequenciesHz;
    private final Map<MediumSpec, Boolean> perfectConductors = new HashMap<>();

    /** A reader that tries each medium at these frequencies, if the services can make media. */
    public MediumReader(FileScope scope, List<Double> trialFrequenciesHz) {
        this.scope = scope;
        this.trialFrequenciesHz = trialFrequenciesHz;
    }

    public MediumSpec medium(YamlValue value) {
        return medium(value, List.of());
    }

    /** The medium of a value that may also hold these other keys, which the caller reads. */
    public MediumSpec medium(YamlValue value, List<String> otherKeys) {
        if (value.isScalar()) {
            return named(value.text(FORMS), value.place());
        }
        YamlMapping keys = value.keys(FORMS);
        if (keys.has("model")) {
            return tried(modelled(keys, otherKeys), value.place());
        }
        if (keys.has("medium")) {
            keys.exclusive("medium", ConstantsReader.KEYS.toArray(String[]::new));
            return medium(keys.only(plus(otherKeys, List.of("medium"))).required("medium"));
        }
        keys.only(plus(otherKeys, plus(ConstantsReader.KEYS, List.of("medium", "model"))));
        return constants(ConstantsReader.read(keys), value.place());
    }

    public MediumSpec named(String name, Place place) {
        return medium(new YamlValue(
                YamlNode.mapping(
                        place.line(),
                        List.of(
                                YamlNode.scalar(place.line(), "model"),
                                YamlNode.scalar(place.line(), model(name, place)))),
                place,
                scope.warnings()));
    }

    /** Checks that the bundle which makes these constants is installed. */
    public MediumSpec constants(MediumSpec spec, Place place) {
        if (!scope.services().modelNames().contains(spec.model())) {
            throw place.refuse(
                    spec.model().equals("uniaxial")
                            ? "different horizontal and vertical constants need the medium model 'uniaxial', which is"
                                    + " missing: install the models-anisotropic bundle"
                            : "constants need the medium model 'isotropic', which is missing: install the"
                                    + " models-isotropic bundle");
        }
        return spec;
    }

    /** Refuses a perfect conductor, where the field has to pass through. */
    public MediumSpec penetrable(MediumSpec spec, Place place) {
        if (spec.model().equals(PERFECT_CONDUCTOR) || perfectConductors.getOrDefault(spec, false)) {
            throw place.refuse(
                    "a perfect conductor can only be the lowest ground; for a metal sheet, give a layer its conductivity");
        }
        return spec;
    }

    private String model(String name, Place place) {
        Set<String> known = scope.services().modelNames();
        if (Names.fold(name).equals("air")) {
            return "air";
        }
        return Names.find(name, known).orElseThrow(() -> {
            Optional<String> near = Names.nearest(name, plus(List.of("air"), List.copyOf(known)));
            return place.refuse("unknown medium " + Quoting.quote(name) + "; "
                    + near.map(each -> "did you mean '" + each + "'? ").orElse("")
                    + "'slabwave media' lists those installed");
        });
    }

    private MediumSpec modelled(YamlMapping keys, List<String> otherKeys) {
        YamlValue name = keys.required("model");
        String model = model(name.text("a model's name"), name.place());
        List<Parameter> parameters = scope.services().parameters(model);
        List<String> known =
                new ArrayList<>(parameters.stream().map(Parameter::name).toList());
        parameters.forEach(parameter -> Resistivity.nameFor(parameter).ifPresent(known::add));
        keys.only(plus(known, plus(otherKeys, List.of("model"))));
        MediumSpec spec = model.equals("air") ? MediumSpec.air() : MediumSpec.named(model);
        for (Parameter parameter : parameters) {
            // A layer's thickness is never also its model's.
            Optional<YamlValue> given =
                    keys.get(parameter.name()).filter(value -> !otherKeys.contains(parameter.name()));
            Optional<String> inverse = Resistivity.nameFor(parameter)
                    .filter(keys::has)
                    .filter(key -> known.indexOf(key) >= parameters.size());
            if (inverse.isPresent()) {
                keys.exclusive(parameter.name(), inverse.get());
                spec = spec.with(
                        parameter.name(),
                        ConstantsReader.reciprocal(keys.required(inverse.get()), parameter.allowed()));
            } else if (given.isPresent()) {
                spec = with(spec, parameter, given.get());
            } else if (parameter.isRequired()) {
                String unit = parameter.unit().isEmpty() ? "" : ", in " + parameter.unit();
                throw keys.owner()
                        .refuse("the model '" + model + "' needs '" + parameter.name() + "' (" + parameter.description()
                                + unit + ")");
            }
        }
        return spec;
    }

    private MediumSpec with(MediumSpec spec, Parameter parameter, YamlValue value) {
        String name = parameter.name();
        return switch (parameter.kind()) {
            case QUANTITY -> spec.with(name, value.quantity(parameter.unit(), parameter.allowed()));
            case CHOICE -> spec.with(name, value.choice(name, parameter.choices()));
            case MEDIUM -> spec.with(name, medium(value));
            case TABLE -> spec.with(name, scope.load(value, parameter, Table.class, file -> table(file, parameter)));
        };
    }

    private Table table(TextFile file, Parameter parameter) {
        List<TableColumn> columns =
                parameter.columns().stream().map(TableColumn::of).toList();
        ParsedTable rows = scope.tables()
                .read(file, new TableFormat(columns, columns, InputLimits.MEASURED_ROWS, "rows in a measured table"));
        Map<String, double[]> cells = new LinkedHashMap<>();
        columns.stream().filter(rows::has).forEach(column -> cells.put(column.name(), rows.numbers(column)));
        return Table.of(cells);
    }

    private MediumSpec tried(MediumSpec spec, Place place) {
        Optional<Function<MediumSpec, Medium>> maker = scope.services().media();
        if (maker.isPresent() && !perfectConductors.containsKey(spec)) {
            perfectConductors.put(spec, isPerfectConductor(maker.get(), spec, place));
        }
        return spec;
    }

    private boolean isPerfectConductor(Function<MediumSpec, Medium> maker, MediumSpec spec, Place place) {
        try {
            Medium medium = maker.apply(spec);
            boolean perfect = false;
            for (double frequencyHz : trialFrequenciesHz) {
                perfect |= medium.at(frequencyHz).isPerfectConductor();
            }
            return perfect;
        } catch (IllegalArgumentException e) {
            throw place.refuse(String.valueOf(e.getMessage()));
        } catch (RuntimeException | LinkageError e) {
            // A broken plugin is no fault of the input; the run reports it, by name.
            return false;
        }
    }

    private static List<String> plus(List<String> first, List<String> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
