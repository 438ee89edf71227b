package org.slabwave.api.scenario;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.slabwave.api.internal.Require;
import org.slabwave.api.medium.Medium;
import org.slabwave.api.medium.MediumConstants;
import org.slabwave.api.medium.MediumSpec;
import org.slabwave.api.problem.Axis;
import org.slabwave.api.problem.Dipole;
import org.slabwave.api.problem.Earth;
import org.slabwave.api.problem.FieldPart;
import org.slabwave.api.problem.PathSection;
import org.slabwave.api.problem.Problem;
import org.slabwave.api.problem.Receivers;
import org.slabwave.api.problem.Terrain;

/** A job as a user states it. A host turns it into one {@link Problem} for each frequency and source height. */
public final class Scenario {
    private final Builder parts;
    private final Axis frequenciesHz;
    private final Site site;
    private final Source source;

    private Scenario(Builder builder) {
        parts = builder.copy();
        frequenciesHz = given(parts.frequenciesHz, "a frequency");
        site = given(parts.site, "a site or a path");
        source = given(parts.source, "a source");
        if (source.antenna().isEmpty()) {
            given(parts.receivers, "receivers");
        }
        // Free space stands in for the media, so that the geometry is checked before any plugin is asked.
        Function<MediumSpec, Medium> air = spec -> frequencyHz -> MediumConstants.AIR;
        if (hasReceivers()) {
            double heightM = source.heightsM().get(0);
            problem(
                    frequenciesHz.get(0),
                    source.antenna().isPresent()
                            ? Dipole.verticalElectric(heightM)
                            : dipole(frequenciesHz.get(0), heightM),
                    air);
        } else {
            site.at(frequenciesHz.get(0), air);
        }
        // Refuses a threshold of E with a quantity of H, and the reverse.
        thresholdDb(frequenciesHz.get(0));
    }

    private static <T> T given(@Nullable T part, String what) {
        if (part == null) {
            throw new IllegalArgumentException("a scenario needs " + what);
        }
        return part;
    }

    /** Starts a scenario. It needs a frequency, a site or a path, a source and, for a dipole, receivers. */
    public static Builder builder() {
        return new Builder();
    }

    /** A builder that holds this scenario, from which to make a related one. */
    public Builder toBuilder() {
        return parts.copy();
    }

    /** The name under which results appear. */
    public String name() {
        return parts.name;
    }

    /** The frequencies. */
    public Axis frequenciesHz() {
        return frequenciesHz;
    }

    /** The layers at the source. Unless there is a {@link #path()}, they are the same everywhere. */
    public Site site() {
        return site;
    }

    /** The sections from the source outwards; empty if the site never changes. */
    public List<Section> path() {
        return parts.path;
    }

    /** The dipole or the real antenna. */
    public Source source() {
        return source;
    }

    /** Whether there are {@link #receivers()}. Only a scenario with a real antenna may lack them. */
    public boolean hasReceivers() {
        return parts.receivers != null;
    }

    /**
     * Where the field is wanted.
     *
     * @throws IllegalStateException if there are no receivers
     */
    public Receivers receivers() {
        if (parts.receivers == null) {
            throw new IllegalStateException("the scenario has no receivers");
        }
        return parts.receivers;
    }

    /**
     * What to report in decibels. Unless set, it is the total H if the threshold is a magnetic field, Ez for a vertical
     * electric dipole or an antenna whose wires above ground are all vertical, and otherwise the total E.
     */
    public FieldQuantity quantity() {
        if (parts.quantity != null) {
            return parts.quantity;
        }
        if (parts.threshold instanceof Threshold.MagneticField) {
            return FieldQuantity.H_TOTAL;
        }
        return source.isVertical() ? FieldQuantity.EZ : FieldQuantity.E_TOTAL;
    }

    /** The {@link #quantity()}'s part of the vector. Its methods give E, even where the quantity is of H. */
    public Component component() {
        return quantity().component();
    }

    /** The weakest usable signal, if one was given. */
    public Optional<Threshold> threshold() {
        return Optional.ofNullable(parts.threshold);
    }

    /** The threshold at this frequency, in the {@link #quantity()}'s decibels; NaN if there is none. */
    public double thresholdDb(double frequencyHz) {
        return parts.threshold == null ? Double.NaN : parts.threshold.fieldDb(quantity(), frequencyHz);
    }

    /** How far a field, in the {@link #quantity()}'s decibels, is above the threshold; NaN if there is none. */
    public double marginDb(double frequencyHz, double fieldDb) {
        return fieldDb - thresholdDb(frequencyHz);
    }

    /** Flat or curved. */
    public Earth earth() {
        return parts.earth;
    }

    /** The ground's elevation, if it varies. */
    public Optional<Terrain> terrain() {
        return Optional.ofNullable(parts.terrain);
    }

    /** The total field or the scattered field. */
    public FieldPart part() {
        return parts.part;
    }

    /** The error allowed, relative to the magnitude of the vector E and to that of H. */
    public double tolerance() {
        return parts.tolerance;
    }

    /** The solver asked for by name; empty to let the host choose. */
    public Optional<String> solver() {
        return Optional.ofNullable(parts.solver);
    }

    /** The region asked for by name; empty to let the host choose. */
    public Optional<String> region() {
        return Optional.ofNullable(parts.region);
    }

    /**
     * The problem at one frequency and source height, with each medium made by {@code media}.
     *
     * @throws IllegalStateException if the source is a real antenna, which no single dipole represents
     */
    public Problem problem(double frequencyHz, double sourceHeightM, Function<MediumSpec, Medium> media) {
        return problem(frequencyHz, dipole(frequencyHz, sourceHeightM), media);
    }

    private Dipole dipole(double frequencyHz, double heightM) {
        return Dipole.of(source.type(), source.direction(), heightM).withMoment(source.moment(frequencyHz));
    }

    private Problem problem(double frequencyHz, Dipole dipole, Function<MediumSpec, Medium> media) {
        Problem.Builder problem = Problem.builder(site.at(frequencyHz, media), dipole, receivers())
                .earth(parts.earth)
                .terrain(parts.terrain)
                .part(parts.part)
                .tolerance(parts.tolerance);
        if (!parts.path.isEmpty()) {
            problem.path(parts.path.stream()
                    .map(section ->
                            PathSection.of(section.lengthM(), section.site().at(frequencyHz, media)))
                    .toList());
        }
        return problem.build();
    }

    /** Collects a scenario's parts. */
    public static final class Builder {
        private String name = "scenario";
        private @Nullable Axis frequenciesHz;
        private @Nullable Site site;
        private List<Section> path = List.of();
        private @Nullable Source source;
        private @Nullable Receivers receivers;
        private @Nullable FieldQuantity quantity;
        private @Nullable Threshold threshold;
        private Earth earth = Earth.FLAT;
        private @Nullable Terrain terrain;
        private FieldPart part = FieldPart.TOTAL;
        private double tolerance = Problem.DEFAULT_TOLERANCE;
        private @Nullable String solver;
        private @Nullable String region;

        private Builder() {}

        private Builder copy() {
            Builder copy = new Builder();
            copy.name = name;
            copy.frequenciesHz = frequenciesHz;
            copy.site = site;
            copy.path = path;
            copy.source = source;
            copy.receivers = receivers;
            copy.quantity = quantity;
            copy.threshold = threshold;
            copy.earth = earth;
            copy.terrain = terrain;
            copy.part = part;
            copy.tolerance = tolerance;
            copy.solver = solver;
            copy.region = region;
            return copy;
        }

        /** Sets the name under which results appear. */
        public Builder name(String text) {
            name = Objects.requireNonNull(text);
            return this;
        }

        /** Sets one frequency. */
        public Builder frequencyHz(double value) {
            return frequenciesHz(Axis.of(value));
        }

        /** Sets a sweep of frequencies. */
        public Builder frequenciesHz(Axis values) {
            Require.positive("frequency", values.min());
            frequenciesHz = values;
            return this;
        }

        /** Uses these layers everywhere, in place of any path. */
        public Builder site(Site layers) {
            site = Objects.requireNonNull(layers);
            path = List.of();
            return this;
        }

        /** Uses these sections, from the source outwards, in place of any site. */
        public Builder path(List<Section> sections) {
            Require.that(!sections.isEmpty(), "a path needs a section");
            path = List.copyOf(sections);
            site = path.get(0).site();
            return this;
        }

        /** Sets the dipole or the real antenna. */
        public Builder source(Source antenna) {
            source = Objects.requireNonNull(antenna);
            return this;
        }

        /** Sets where the field is wanted. */
        public Builder receivers(Receivers points) {
            receivers = Objects.requireNonNull(points);
            return this;
        }

        /** Sets the part of E to report in decibels. */
        public Builder component(Component reported) {
            return quantity(FieldQuantity.electric(reported));
        }

        /** Sets the part of E or of H to report in decibels. */
        public Builder quantity(FieldQuantity reported) {
            quantity = Objects.requireNonNull(reported);
            return this;
        }

        /** Sets the weakest usable signal; null for none. If it is a field, the quantity must be of its kind. */
        public Builder threshold(@Nullable Threshold weakest) {
            threshold = weakest;
            return this;
        }

        /** Sets the earth's shape; flat unless set. */
        public Builder earth(Earth shape) {
            earth = Objects.requireNonNull(shape);
            return this;
        }

        /** Sets the terrain; null for none. */
        public Builder terrain(@Nullable Terrain profile) {
            terrain = profile;
            return this;
        }

        /** Asks for the total field, as is the default, or the scattered field. */
        public Builder part(FieldPart fieldPart) {
            part = Objects.requireNonNull(fieldPart);
            return this;
        }

        /** Sets the relative error allowed; {@link Problem#DEFAULT_TOLERANCE} unless set. */
        public Builder tolerance(double relativeError) {
            tolerance = Require.tolerance(relativeError);
            return this;
        }

        /** Names the solver; {@code auto}, the default, lets the host choose. */
        public Builder solver(String solverName) {
            solver = unlessAuto(solverName);
            return this;
        }

        /** Names the region; {@code auto}, the default, lets the host choose. */
        public Builder region(String regionName) {
            region = unlessAuto(regionName);
            return this;
        }

        private static @Nullable String unlessAuto(String serviceName) {
            return serviceName.equalsIgnoreCase("auto") ? null : serviceName.toLowerCase(Locale.ROOT);
        }

        /** Makes the scenario. */
        public Scenario build() {
            return new Scenario(this);
        }
    }
}
