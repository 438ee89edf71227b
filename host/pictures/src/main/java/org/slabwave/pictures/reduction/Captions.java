package org.slabwave.pictures.reduction;

import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.slabwave.api.NumberText;
import org.slabwave.api.medium.MediumSpec;
import org.slabwave.api.problem.Axis;
import org.slabwave.api.problem.DipoleType;
import org.slabwave.api.problem.Direction;
import org.slabwave.api.problem.FieldPart;
import org.slabwave.api.scenario.Scenario;
import org.slabwave.api.scenario.Source;
import org.slabwave.pictures.text.Markup;
import org.slabwave.pictures.text.Typography;

/** A scenario's parts in a few words. */
public final class Captions {
    private Captions() {}

    public static String source(Scenario scenario) {
        Source source = scenario.source();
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
        String component = switch (scenario.component()) {
            case X -> "Ex";
            case Y -> "Ey";
            case Z -> "Ez";
            case RADIAL -> "Radial E";
            case AZIMUTHAL -> "Azimuthal E";
            case TOTAL -> "Total E";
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
        return joined(
                ", ",
                component(scenario) + " of a " + source(scenario),
                axes.common(),
                scenario.earth().isFlat()
                        ? ""
                        : "earth radius " + Typography.withUnit(scenario.earth().radiusM(), "m"));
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
