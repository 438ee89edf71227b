package org.slabwave.pictures.reduction;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.slabwave.api.NumberText;
import org.slabwave.api.medium.MediumSpec;
import org.slabwave.api.problem.Axis;
import org.slabwave.api.problem.DipoleType;
import org.slabwave.api.problem.Direction;
import org.slabwave.api.problem.Earth;
import org.slabwave.api.problem.FieldPart;
import org.slabwave.api.scenario.Scenario;
import org.slabwave.api.scenario.Section;
import org.slabwave.api.scenario.Site;
import org.slabwave.api.scenario.Source;
import org.slabwave.pictures.text.Markup;
import org.slabwave.pictures.text.Typography;

/** A scenario's parts in a few words. */
public final class Captions {
    private static final int MAX_KINDS = 3;
    private static final int MAX_SITE_CHARACTERS = 130;

    private Captions() {}

    public static String source(Scenario scenario) {
        Source source = scenario.source();
        if (source.antenna().isPresent()) {
            String power = source.powerW().isPresent()
                    ? Typography.withUnit(source.powerW().getAsDouble(), "W") + " "
                    : "";
            return power + "wire antenna";
        }
        boolean loop = source.type() == DipoleType.MAGNETIC;
        String strength = source.powerW().isPresent()
                ? Typography.withUnit(source.powerW().getAsDouble(), "W")
                : Typography.withUnit(source.moment(scenario.frequenciesHz().get(0)), loop ? "A·m²" : "A·m");
        String dipole = loop ? "magnetic dipole" : "electric dipole";
        return strength
                + (source.direction().isVertical()
                        ? " vertical " + dipole
                        : " " + dipole + " along " + axis(source.direction()));
    }

    private static String axis(Direction direction) {
        if (direction.x() == 1 || direction.y() == 1) {
            return direction.x() == 1 ? "x" : "y";
        }
        return DoubleStream.of(direction.x(), direction.y(), direction.z())
                .mapToObj(part -> Typography.plain(part, 3))
                .collect(Collectors.joining(", ", "[", "]"));
    }

    static String component(Scenario scenario) {
        String field = scenario.quantity().isMagnetic() ? "H" : "E";
        String component = switch (scenario.quantity().component()) {
            case X -> field + "x";
            case Y -> field + "y";
            case Z -> field + "z";
            case RADIAL -> "Radial " + field;
            case AZIMUTHAL -> "Azimuthal " + field;
            case TOTAL -> "Total " + field;
        };
        return component + (scenario.part() == FieldPart.TOTAL ? "" : " (scattered part)");
    }

    /** The heading of one slice's plot. */
    public static String title(PlotAxes axes, int slice) {
        return joined(": ", Markup.shortened(axes.scenario.name(), 70), axes.label(slice));
    }

    /** What field a picture shows. */
    public static String field(PlotAxes axes) {
        Scenario scenario = axes.scenario;
        return joined(", ", component(scenario) + " of a " + source(scenario), axes.common(), earth(scenario.earth()));
    }

    private static String earth(Earth earth) {
        if (earth.refractivityProfile().isPresent()) {
            return "with a refractivity profile";
        }
        return earth.isFlat() ? "" : "earth radius " + Typography.withUnit(earth.radiusM(), "m");
    }

    /** The cover and the ground or, on a path, the first few kinds of them. */
    public static String site(Scenario scenario) {
        List<Site> sites = scenario.path().isEmpty()
                ? List.of(scenario.site())
                : scenario.path().stream().map(Section::site).toList();
        MediumSpec above = scenario.site().above();
        return joined(
                "; ",
                above.equals(MediumSpec.air()) ? "" : "above: " + medium(above),
                some("cover: ", sites.stream().map(site -> layers(site.cover()))),
                some(
                        "ground: ",
                        sites.stream()
                                .map(site -> joined(" on ", layers(site.groundLayers()), medium(site.ground())))));
    }

    private static String some(String heading, Stream<String> names) {
        List<String> kinds = names.filter(name -> !name.isEmpty()).distinct().toList();
        String first = kinds.stream().limit(MAX_KINDS).collect(Collectors.joining(" / "));
        return kinds.isEmpty()
                ? ""
                : heading
                        + Markup.shortened(first, MAX_SITE_CHARACTERS)
                        + (kinds.size() > MAX_KINDS ? " and " + (kinds.size() - MAX_KINDS) + " more" : "");
    }

    /** Top first. */
    public static String layers(List<Site.Layer> layers) {
        return layers.stream()
                .map(layer -> Typography.withUnit(layer.thicknessM(), "m") + " of " + medium(layer.medium()))
                .collect(Collectors.joining(" on "));
    }

    /** A scenario's threshold; empty if it has none. */
    public static String threshold(Scenario scenario) {
        return scenario.threshold()
                .map(threshold -> threshold.describe(scenario.quantity()))
                .orElse("");
    }

    /** Its name or, if it is given by constants, those: horizontal, then vertical. */
    public static String medium(MediumSpec medium) {
        String permittivity = values(medium, "permittivity", "");
        if (permittivity.isEmpty()
                || !(medium.model().equals("isotropic") || medium.model().equals("uniaxial"))) {
            return medium.model();
        }
        String conductivity = values(medium, "conductivity", "S/m");
        String permeability = values(medium, "permeability", "");
        return joined(
                ", ",
                "ε " + permittivity,
                conductivity.isEmpty() ? "" : "σ " + conductivity,
                permeability.isEmpty() || permeability.equals("1") ? "" : "μ " + permeability);
    }

    private static String values(MediumSpec medium, String name, String unit) {
        return Stream.of(name, "horizontal-" + name, "vertical-" + name)
                .flatMap(key -> medium.arguments().get(key) instanceof Double value ? Stream.of(value) : Stream.empty())
                .map(value -> Typography.withUnit(value, unit))
                .distinct()
                .collect(Collectors.joining(" | "));
    }

    public static String span(Axis axis, String unit) {
        return axis.size() == 1
                ? Typography.withUnit(axis.get(0), unit)
                : Typography.withUnit(axis.min(), unit) + " to " + Typography.withUnit(axis.max(), unit) + " ("
                        + NumberText.count(axis.size(), "value") + ")";
    }

    /** Those of the parts that are not empty. */
    public static String joined(String separator, String... parts) {
        return Arrays.stream(parts).filter(part -> !part.isEmpty()).collect(Collectors.joining(separator));
    }
}
