package org.slabwave.input.internal.measured;

import java.util.List;
import java.util.Optional;
import org.slabwave.api.NumberText;
import org.slabwave.api.medium.Medium;
import org.slabwave.api.medium.MediumConstants;
import org.slabwave.api.medium.MediumSpec;
import org.slabwave.api.medium.Parameter;
import org.slabwave.input.internal.scope.InstalledServices;
import org.slabwave.input.internal.text.Names;
import org.slabwave.input.internal.yaml.YamlEdits;
import org.slabwave.input.internal.yaml.YamlNode;

/** The numbers that a medium has though they are not written: the constants behind its name, and its defaults. */
final class ImpliedValues {
    private static final List<String> CONSTANTS = List.of("permittivity", "conductivity", "permeability");

    /** Fewer than a double holds, so that a conductivity comes back from a complex permittivity as it was typed. */
    private static final int DIGITS = 12;

    /** A medium whose constants are the same at a frequency and at this multiple of it is taken not to be dispersive. */
    private static final double FREQUENCY_RATIO = 1.01;

    private final InstalledServices services;
    private final double frequencyHz;

    ImpliedValues(InstalledServices services, double frequencyHz) {
        this.services = services;
        this.frequencyHz = frequencyHz;
    }

    /** The names of the numbers that this node may imply. */
    List<String> names(YamlNode node) {
        if (constants(node).isPresent() || isConstants(node)) {
            return CONSTANTS;
        }
        return parameters(node).stream().map(Parameter::name).toList();
    }

    Optional<Parameter> parameter(YamlNode node, String name) {
        return parameters(node).stream()
                .filter(parameter -> Names.fold(parameter.name()).equals(name))
                .findFirst();
    }

    /** The same medium, written in a way that comes closer to showing this name; empty if there is none. */
    Optional<YamlNode> writtenOut(YamlNode node, String name) {
        if (isConstants(node)) {
            if (name.equals("conductivity")
                    && YamlEdits.get(node, "resistivity").isEmpty()) {
                return Optional.of(YamlEdits.with(node, name, YamlEdits.text("0")));
            }
            return Optional.of(YamlEdits.with(node, name, YamlEdits.text("1")))
                    .filter(unused -> name.equals("permeability"));
        }
        Optional<YamlNode> constants = constants(node).filter(unused -> CONSTANTS.contains(name));
        if (constants.isPresent()) {
            return constants.map(own -> YamlEdits.get(node, "thickness")
                    .map(thickness -> YamlEdits.with(own, "thickness", thickness))
                    .orElse(own));
        }
        YamlNode mapping = YamlEdits.isScalar(node) ? YamlEdits.mapping("model", node) : node;
        return parameter(node, name)
                .flatMap(Parameter::defaultValue)
                .flatMap(ImpliedValues::text)
                .map(value -> YamlEdits.with(mapping, name, YamlEdits.text(value)));
    }

    private static Optional<String> text(Object defaultValue) {
        if (defaultValue instanceof MediumSpec medium) {
            return medium.equals(MediumSpec.air())
                    ? Optional.of("air")
                    : Optional.of(medium.model())
                            .filter(name -> medium.arguments().isEmpty());
        }
        return defaultValue instanceof Double number ? Optional.of(NumberText.exact(number)) : Optional.empty();
    }

    private static boolean isConstants(YamlNode node) {
        return YamlEdits.get(node, "permittivity").isPresent()
                && YamlEdits.get(node, "model").isEmpty();
    }

    private Optional<String> model(YamlNode node) {
        String name = YamlEdits.get(node, "model").orElse(node).text();
        return Names.fold(name).equals("air") ? Optional.of("air") : Names.find(name, services.modelNames());
    }

    private List<Parameter> parameters(YamlNode node) {
        return model(node).map(services::parameters).orElse(List.of());
    }

    /** Those of a named medium that has no parameters, if they hold at every frequency. */
    private Optional<YamlNode> constants(YamlNode node) {
        return model(node)
                .filter(name -> services.parameters(name).isEmpty())
                .map(name -> name.equals("air") ? MediumSpec.air() : MediumSpec.named(name))
                .flatMap(spec -> services.media().map(maker -> maker.apply(spec)))
                .filter(medium -> !medium.at(frequencyHz).isPerfectConductor())
                .filter(medium ->
                        constants(medium, frequencyHz).equals(constants(medium, FREQUENCY_RATIO * frequencyHz)))
                .map(medium -> constants(medium, frequencyHz));
    }

    private static YamlNode constants(Medium medium, double frequencyHz) {
        MediumConstants constants = medium.at(frequencyHz);
        YamlNode permittivity = oneOrPair(
                constants.horizontalPermittivity().getReal(),
                constants.verticalPermittivity().getReal(),
                "");
        YamlNode conductivity = oneOrPair(
                MediumConstants.conductivitySPerM(constants.horizontalPermittivity(), frequencyHz),
                MediumConstants.conductivitySPerM(constants.verticalPermittivity(), frequencyHz),
                " S/m");
        YamlNode node = YamlEdits.with(YamlEdits.mapping("permittivity", permittivity), "conductivity", conductivity);
        return constants.permeability() == 1
                ? node
                : YamlEdits.with(node, "permeability", YamlEdits.text(NumberText.exact(constants.permeability())));
    }

    private static YamlNode oneOrPair(double horizontal, double vertical, String unit) {
        String text = NumberText.of(horizontal, DIGITS) + unit;
        return horizontal == vertical ? YamlEdits.text(text) : pair(text, NumberText.of(vertical, DIGITS) + unit);
    }

    static YamlNode pair(String horizontal, String vertical) {
        return YamlEdits.with(
                YamlEdits.mapping("horizontal", YamlEdits.text(horizontal)), "vertical", YamlEdits.text(vertical));
    }
}
