package org.slabwave.api.antenna;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slabwave.api.NumberText;
import org.slabwave.api.internal.Require;

/**
 * A straight, round wire: bare and perfectly conducting unless it is said otherwise. Current is positive from
 * {@link #from} to {@link #to}. Where a property changes along a wire, give two wires. Immutable.
 */
public final class Wire {
    private final Point from;
    private final Point to;
    private final double radiusM;
    private final String name;
    private final double conductivitySPerM;
    private final @Nullable Insulation insulation;
    private final List<Load> loadsPerMetre;

    private Wire(
            Point from,
            Point to,
            double radiusM,
            String name,
            double conductivitySPerM,
            @Nullable Insulation insulation,
            List<Load> loadsPerMetre) {
        Require.positive("a wire's length", from.distanceM(to));
        this.from = from;
        this.to = to;
        this.radiusM = Require.positive("a wire's radius", radiusM);
        this.name = Objects.requireNonNull(name);
        this.conductivitySPerM = conductivitySPerM;
        this.insulation = insulation;
        this.loadsPerMetre = loadsPerMetre;
    }

    /** A wire between two points. */
    public static Wire of(Point from, Point to, double radiusM) {
        return new Wire(from, to, radiusM, "", Double.POSITIVE_INFINITY, null, List.of());
    }

    /** This wire with the name by which messages call it, such as "wire 3 (line 12)". */
    public Wire withName(String newName) {
        return new Wire(from, to, radiusM, newName, conductivitySPerM, insulation, loadsPerMetre);
    }

    /** This wire made of a non-magnetic metal of this conductivity, which may be infinite. */
    public Wire withConductivity(double newConductivitySPerM) {
        if (newConductivitySPerM != Double.POSITIVE_INFINITY) {
            Require.positive("a wire's conductivity", newConductivitySPerM);
        }
        return new Wire(from, to, radiusM, name, newConductivitySPerM, insulation, loadsPerMetre);
    }

    /** This wire in a sleeve. */
    public Wire withInsulation(Insulation sleeve) {
        if (sleeve.outerRadiusM() <= radiusM) {
            throw new IllegalArgumentException("the insulation's radius must be above the wire's, "
                    + NumberText.length(radiusM) + ", not " + NumberText.length(sleeve.outerRadiusM()));
        }
        return new Wire(from, to, radiusM, name, conductivitySPerM, sleeve, loadsPerMetre);
    }

    /** This wire with one more load spread along it: each metre has the load's impedance in series. */
    public Wire withLoadPerMetre(Load load) {
        List<Load> all = Stream.concat(loadsPerMetre.stream(), Stream.of(Objects.requireNonNull(load)))
                .toList();
        return new Wire(from, to, radiusM, name, conductivitySPerM, insulation, all);
    }

    Wire moved(UnaryOperator<Point> motion) {
        return new Wire(
                motion.apply(from), motion.apply(to), radiusM, name, conductivitySPerM, insulation, loadsPerMetre);
    }

    /** The first end. */
    public Point from() {
        return from;
    }

    /** The second end. */
    public Point to() {
        return to;
    }

    /** The distance between the ends. */
    public double lengthM() {
        return from.distanceM(to);
    }

    /** The point at this distance from the first end. */
    public Point pointAt(double distanceM) {
        return from.towards(to, distanceM / lengthM());
    }

    /** The distance from the first end of the wire's point that is nearest to this one. */
    public double nearestDistanceM(Point point) {
        double along = (point.xM() - from.xM()) * (to.xM() - from.xM())
                + (point.yM() - from.yM()) * (to.yM() - from.yM())
                + (point.zM() - from.zM()) * (to.zM() - from.zM());
        double lengthM = lengthM();
        return Math.max(0, Math.min(lengthM, along / lengthM));
    }

    /** The conductor's radius. */
    public double radiusM() {
        return radiusM;
    }

    /** What messages call it. An {@link Antenna} gives a wire that has no name its number, as in "wire 1". */
    public String name() {
        return name;
    }

    /** The metal's conductivity; infinite if it has no loss. */
    public double conductivitySPerM() {
        return conductivitySPerM;
    }

    /** The sleeve, if there is one. */
    public Optional<Insulation> insulation() {
        return Optional.ofNullable(insulation);
    }

    /** The loads that are spread along it, all in series. */
    public List<Load> loadsPerMetre() {
        return loadsPerMetre;
    }

    private List<Object> values() {
        return List.of(from, to, radiusM, name, conductivitySPerM, insulation(), loadsPerMetre);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Wire that && values().equals(that.values());
    }

    @Override
    public int hashCode() {
        return values().hashCode();
    }

    @Override
    public String toString() {
        return (name.isEmpty() ? "wire" : name) + " from " + from + " to " + to;
    }
}
