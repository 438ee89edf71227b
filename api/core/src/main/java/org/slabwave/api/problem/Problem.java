package org.slabwave.api.problem;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.slabwave.api.Acceptance;
import org.slabwave.api.NumberText;
import org.slabwave.api.internal.Require;

/** One computation: one frequency, one source, and any number of receivers. */
public final class Problem {
    /** The relative error allowed unless another is asked for. */
    public static final double DEFAULT_TOLERANCE = 1e-6;

    // Lengths that are summed, or converted from other units, may fall short by a rounding error.
    private static final double LENGTH_ROUNDING = 1e-12;

    private final LayerStack stack;
    private final List<PathSection> path;
    private final Dipole source;
    private final Receivers receivers;
    private final Earth earth;
    private final @Nullable Terrain terrain;
    private final FieldPart part;
    private final double tolerance;

    private Problem(Builder builder) {
        stack = builder.stack;
        path = builder.path;
        source = builder.source;
        receivers = builder.receivers;
        earth = builder.earth;
        terrain = builder.terrain;
        part = builder.part;
        tolerance = builder.tolerance;
        if (!path.isEmpty()) {
            requireWithin(
                    "path", path.stream().mapToDouble(PathSection::lengthM).sum());
        }
        if (terrain != null) {
            requireWithin("terrain", terrain.lengthM());
        }
    }

    private void requireWithin(String what, double lengthM) {
        if (receivers.maxRangeM() > lengthM * (1 + LENGTH_ROUNDING)) {
            throw new IllegalArgumentException("a receiver at " + NumberText.exact(receivers.maxRangeM())
                    + " m lies past the end of the " + what + ", at " + NumberText.exact(lengthM) + " m");
        }
    }

    /** Starts a problem: the total field, on a flat earth, to {@link #DEFAULT_TOLERANCE}. */
    public static Builder builder(LayerStack stack, Dipole source, Receivers receivers) {
        return new Builder(stack, source, receivers);
    }

    /** A builder that holds this problem, from which to make a related one. */
    public Builder toBuilder() {
        Builder builder = new Builder(stack, source, receivers)
                .earth(earth)
                .terrain(terrain)
                .part(part)
                .tolerance(tolerance);
        return path.isEmpty() ? builder : builder.path(path);
    }

    /** The frequency. */
    public double frequencyHz() {
        return stack.frequencyHz();
    }

    /** The layers at the source. Unless there is a {@link #path()}, they are the same everywhere. */
    public LayerStack stack() {
        return stack;
    }

    /** The sections from the source outwards, at every azimuth; empty if the layers never change. */
    public List<PathSection> path() {
        return path;
    }

    /** The antenna. */
    public Dipole source() {
        return source;
    }

    /** Where the field is wanted. None lies past the end of the path or terrain by more than a rounding error. */
    public Receivers receivers() {
        return receivers;
    }

    /** Flat or curved. On a curved earth, range is measured along the surface. */
    public Earth earth() {
        return earth;
    }

    /** The ground's elevation, if it varies. Heights are then above the local ground. */
    public Optional<Terrain> terrain() {
        return Optional.ofNullable(terrain);
    }

    /** The total field or the scattered field. */
    public FieldPart part() {
        return part;
    }

    /** The error allowed, relative to the magnitude of the vector E and to that of H. */
    public double tolerance() {
        return tolerance;
    }

    /** What this problem has beyond the total field over flat, uniform layers. */
    public Set<Feature> features() {
        Set<Feature> features = EnumSet.noneOf(Feature.class);
        for (Feature feature : Feature.values()) {
            if (has(feature)) {
                features.add(feature);
            }
        }
        return features;
    }

    private boolean has(Feature feature) {
        return switch (feature) {
            case CURVED_EARTH -> !earth.isFlat();
            case PATH -> !path.isEmpty();
            case TERRAIN -> terrain != null;
            case SCATTERED_FIELD -> part == FieldPart.SCATTERED;
            case REFRACTIVITY_PROFILE -> earth.refractivityProfile().isPresent();
        };
    }

    /** Declines, naming the feature, if the problem has one that is not listed. Every solver should start here. */
    public Acceptance acceptIfLimitedTo(Feature... handled) {
        for (Feature feature : Feature.values()) {
            if (has(feature) && !Arrays.asList(handled).contains(feature)) {
                return Acceptance.decline("does not handle " + inWords(feature));
            }
        }
        return Acceptance.accept();
    }

    private static String inWords(Feature feature) {
        return switch (feature) {
            case CURVED_EARTH -> "a curved earth";
            case PATH -> "a path of sections";
            case TERRAIN -> "terrain";
            case SCATTERED_FIELD -> "the scattered field alone";
            case REFRACTIVITY_PROFILE -> "a refractivity profile";
        };
    }

    /** Collects a problem's parts. */
    public static final class Builder {
        private LayerStack stack;
        private List<PathSection> path = List.of();
        private Dipole source;
        private Receivers receivers;
        private Earth earth = Earth.FLAT;
        private @Nullable Terrain terrain;
        private FieldPart part = FieldPart.TOTAL;
        private double tolerance = DEFAULT_TOLERANCE;

        private Builder(LayerStack stack, Dipole source, Receivers receivers) {
            this.stack = Objects.requireNonNull(stack);
            this.source = Objects.requireNonNull(source);
            this.receivers = Objects.requireNonNull(receivers);
        }

        /** Uses these layers everywhere, in place of any path. */
        public Builder stack(LayerStack layers) {
            stack = Objects.requireNonNull(layers);
            path = List.of();
            return this;
        }

        /** Uses these sections, from the source outwards, in place of the stack. */
        public Builder path(List<PathSection> sections) {
            Require.that(!sections.isEmpty(), "a path needs a section");
            Require.that(
                    sections.stream()
                                    .mapToDouble(section -> section.stack().frequencyHz())
                                    .distinct()
                                    .count()
                            == 1,
                    "the sections of a path must share one frequency");
            path = List.copyOf(sections);
            stack = path.get(0).stack();
            return this;
        }

        /** Sets the antenna. */
        public Builder source(Dipole dipole) {
            source = Objects.requireNonNull(dipole);
            return this;
        }

        /** Sets where the field is wanted. */
        public Builder receivers(Receivers points) {
            receivers = Objects.requireNonNull(points);
            return this;
        }

        /** Sets the earth's shape. */
        public Builder earth(Earth shape) {
            earth = Objects.requireNonNull(shape);
            return this;
        }

        /** Sets the terrain; null for none. */
        public Builder terrain(@Nullable Terrain profile) {
            terrain = profile;
            return this;
        }

        /** Asks for the total or the scattered field. */
        public Builder part(FieldPart fieldPart) {
            part = Objects.requireNonNull(fieldPart);
            return this;
        }

        /** Sets the relative error allowed. */
        public Builder tolerance(double relativeError) {
            tolerance = Require.tolerance(relativeError);
            return this;
        }

        /** Makes the problem. */
        public Problem build() {
            return new Problem(this);
        }
    }
}
