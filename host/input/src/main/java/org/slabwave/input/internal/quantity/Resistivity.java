package org.slabwave.input.internal.quantity;

import java.util.Optional;
import org.slabwave.api.NumberText;
import org.slabwave.api.medium.Interval;
import org.slabwave.api.medium.Parameter;
import org.slabwave.input.internal.text.Place;

/** Resistivity may be given wherever a conductivity is wanted. */
public final class Resistivity {
    public static final String UNIT = "Ω·m";

    private Resistivity() {}

    /** The name under which this parameter's reciprocal may be given, if it is a conductivity. */
    public static Optional<String> nameFor(Parameter parameter) {
        return nameFor(parameter.name(), parameter.unit());
    }

    public static Optional<String> nameFor(String name, String unit) {
        return unit.equals("S/m") && name.contains("conductivity")
                ? Optional.of(name.replace("conductivity", "resistivity"))
                : Optional.empty();
    }

    public static double conductivity(double resistivityOhmM, Interval allowed, Place place) {
        double conductivitySPerM = 1 / resistivityOhmM;
        if (!Double.isFinite(conductivitySPerM) || !allowed.contains(conductivitySPerM)) {
            throw place.refuse("gives a conductivity of " + NumberText.of(conductivitySPerM)
                    + " S/m, which must be finite and " + allowed);
        }
        return conductivitySPerM;
    }
}
