package org.slabwave.api.scenario;

import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.slabwave.api.Vacuum;
import org.slabwave.api.antenna.Antenna;
import org.slabwave.api.antenna.Wire;
import org.slabwave.api.internal.Require;
import org.slabwave.api.internal.Rotation;
import org.slabwave.api.problem.Axis;
import org.slabwave.api.problem.DipoleType;
import org.slabwave.api.problem.Direction;

/**
 * What transmits in a scenario, at one height or several: an elementary dipole, whose strength is a moment or a nominal
 * power, or a real {@link #antenna()}. The methods that concern a dipole throw {@link IllegalStateException} for an
 * antenna.
 */
public final class Source {
    private static final double DEFAULT_POWER_W = 1000;

    private final Axis heightsM;
    private final @Nullable Antenna antenna;
    private final DipoleType type;
    private final Direction direction;
    private final double strength;
    private final boolean givenAsPower;

    private Source(
            Axis heightsM,
            @Nullable Antenna antenna,
            DipoleType type,
            Direction direction,
            double strength,
            boolean givenAsPower) {
        this.heightsM = Objects.requireNonNull(heightsM);
        this.antenna = antenna;
        this.type = Objects.requireNonNull(type);
        this.direction = Objects.requireNonNull(direction);
        this.strength = Require.positive(givenAsPower ? "power" : "moment", strength);
        this.givenAsPower = givenAsPower;
    }

    /** A vertical electric dipole of 1 kW at this height. */
    public static Source at(double heightM) {
        return at(Axis.of(heightM));
    }

    /** A vertical electric dipole of 1 kW at each of these heights in turn. */
    public static Source at(Axis heightsM) {
        return new Source(heightsM, null, DipoleType.ELECTRIC, Direction.Z, DEFAULT_POWER_W, true);
    }

    /** A real antenna where its wires say, driven by its feeds' own voltages and currents unless it is given a power. */
    public static Source of(Antenna antenna) {
        return new Source(Axis.of(0), Objects.requireNonNull(antenna), DipoleType.ELECTRIC, Direction.Z, 1, false);
    }

    /** This source at each of these heights in turn. A real antenna is {@linkplain Antenna#raised raised} by each. */
    public Source withHeights(Axis newHeightsM) {
        return new Source(newHeightsM, antenna, type, direction, strength, givenAsPower);
    }

    /** This source turned about the z axis, from x towards y. */
    public Source rotated(double angleDeg) {
        if (antenna != null) {
            return new Source(heightsM, antenna.rotated(angleDeg), type, direction, strength, givenAsPower);
        }
        Rotation rotation = Rotation.ofDegrees(angleDeg);
        return withDirection(Direction.of(
                rotation.x(direction.x(), direction.y()), rotation.y(direction.x(), direction.y()), direction.z()));
    }

    /** This dipole as a wire or a loop. */
    public Source withType(DipoleType newType) {
        requireDipole("type");
        return new Source(heightsM, null, newType, direction, strength, givenAsPower);
    }

    /** This dipole turned to another direction. */
    public Source withDirection(Direction newDirection) {
        requireDipole("direction");
        return new Source(heightsM, null, type, newDirection, strength, givenAsPower);
    }

    /** This dipole with a fixed moment: in A·m if electric, in A·m² if magnetic. */
    public Source withMoment(double moment) {
        requireDipole("moment");
        return new Source(heightsM, null, type, direction, moment, false);
    }

    /**
     * This source with a power. For a real antenna, that is what its feeds together accept. A dipole gets the moment that
     * ITU-R P.368 gives this power, Il = √(3πP/η)/k, or Il/k for a loop, and loses nothing to the medium around it.
     */
    public Source withPower(double powerW) {
        return new Source(heightsM, antenna, type, direction, powerW, true);
    }

    /** The heights above the ground: of the dipole, or of the origin of a real antenna's coordinates. */
    public Axis heightsM() {
        return heightsM;
    }

    /** The real antenna, before it is raised to a height; empty for a dipole. */
    public Optional<Antenna> antenna() {
        return Optional.ofNullable(antenna);
    }

    /** Whether the dipole is a wire or a loop. */
    public DipoleType type() {
        requireDipole("type");
        return type;
    }

    /** The direction of the dipole's current, or the loop's axis. */
    public Direction direction() {
        requireDipole("direction");
        return direction;
    }

    /** The power, unless a dipole has a moment or an antenna is driven as its feeds say. */
    public OptionalDouble powerW() {
        return givenAsPower ? OptionalDouble.of(strength) : OptionalDouble.empty();
    }

    /** The dipole's moment at this frequency. */
    public double moment(double frequencyHz) {
        requireDipole("moment");
        if (!givenAsPower) {
            return strength;
        }
        double wavenumberPerM = Vacuum.wavenumberPerM(frequencyHz);
        double currentMomentAM = Math.sqrt(3 * Math.PI * strength / Vacuum.IMPEDANCE_OHM) / wavenumberPerM;
        return type == DipoleType.ELECTRIC ? currentMomentAM : currentMomentAM / wavenumberPerM;
    }

    /** Whether it is a vertical electric dipole, or an antenna that has only vertical wires above its own z = 0. */
    boolean isVertical() {
        if (antenna == null) {
            return type == DipoleType.ELECTRIC && direction.isVertical();
        }
        return antenna.wires().stream().anyMatch(Source::isVertical)
                && antenna.wires().stream()
                        .allMatch(wire -> isVertical(wire)
                                || Math.max(wire.from().zM(), wire.to().zM()) <= 0);
    }

    private static boolean isVertical(Wire wire) {
        return wire.from().xM() == wire.to().xM()
                && wire.from().yM() == wire.to().yM();
    }

    private void requireDipole(String property) {
        if (antenna != null) {
            throw new IllegalStateException("the source is a real antenna, which has no " + property);
        }
    }
}
