package org.slabwave.api.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.slabwave.api.NumberText;
import org.slabwave.api.internal.Require;

/**
 * The noise at a receiver, as ITU-R P.372's noise figure Fa: decibels above kT₀b at the terminals of a lossless antenna.
 * It is either the user's own figure, or the sum of the median man-made and galactic noise powers. That sum leaves out
 * atmospheric noise and the receiver's own. The coefficients are those of ITU-R Study Group 3's program (ITU-R-HF,
 * P372/Src/P372/Noise.c).
 */
public final class Noise {
    /** P.372's kinds of place, each with its median man-made noise figure. */
    public enum Environment {
        /** A city. */
        CITY(76.8, 27.7),
        /** A residential area. */
        RESIDENTIAL(72.5, 27.7),
        /** Countryside. */
        RURAL(67.2, 27.7),
        /** A site chosen for its low noise. */
        QUIET_RURAL(53.6, 28.6);

        private final double at1MhzDb;
        private final double fallDbPerDecade;

        Environment(double at1MhzDb, double fallDbPerDecade) {
            this.at1MhzDb = at1MhzDb;
            this.fallDbPerDecade = fallDbPerDecade;
        }

        /** Its name in scenario files, such as {@code quiet-rural}. */
        public String key() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    private static final double GALACTIC_AT_1_MHZ_DB = 52;
    private static final double GALACTIC_FALL_DB_PER_DECADE = 23;

    private static final double MAN_MADE_LOWEST_HZ = 0.3e6;
    private static final double MAN_MADE_HIGHEST_HZ = 250e6;
    private static final double GALACTIC_HIGHEST_HZ = 100e6;
    private static final double ATMOSPHERIC_HIGHEST_HZ = 30e6;

    // Under this, a receiver with a noise figure of 6 dB adds more than 1 dB.
    private static final double RECEIVER_MATTERS_BELOW_DB = 10;

    private final @Nullable Environment environment;
    private final double givenFigureDb;

    private Noise(@Nullable Environment environment, double givenFigureDb) {
        this.environment = environment;
        this.givenFigureDb = givenFigureDb;
    }

    /** The man-made noise of this kind of place, and galactic noise. */
    public static Noise of(Environment environment) {
        return new Noise(Objects.requireNonNull(environment), 0);
    }

    /** The user's own figure for all the noise, at every frequency. Nothing is added to it. */
    public static Noise ofFigureDb(double figureDb) {
        return new Noise(null, Require.finite("a noise figure", figureDb));
    }

    /** The kind of place; empty if the figure is the user's own. */
    public Optional<Environment> environment() {
        return Optional.ofNullable(environment);
    }

    /** Fa at this frequency. */
    public double figureDb(double frequencyHz) {
        if (environment == null) {
            return givenFigureDb;
        }
        double decades = Math.log10(frequencyHz / 1e6);
        double manMadeDb = environment.at1MhzDb - environment.fallDbPerDecade * decades;
        double galacticDb = GALACTIC_AT_1_MHZ_DB - GALACTIC_FALL_DB_PER_DECADE * decades;
        return 10 * Math.log10(Math.pow(10, manMadeDb / 10) + Math.pow(10, galacticDb / 10));
    }

    /** The warnings omit the frequency, so that a sweep gives each only once. */
    List<String> warnings(double frequencyHz) {
        if (environment == null) {
            return List.of();
        }
        List<String> doubts = new ArrayList<>();
        if (frequencyHz < MAN_MADE_LOWEST_HZ || frequencyHz > MAN_MADE_HIGHEST_HZ) {
            doubts.add("extrapolates ITU-R P.372's man-made noise, which holds from "
                    + NumberText.frequency(MAN_MADE_LOWEST_HZ) + " to " + NumberText.frequency(MAN_MADE_HIGHEST_HZ));
        } else if (frequencyHz > GALACTIC_HIGHEST_HZ) {
            doubts.add("extrapolates ITU-R P.372's galactic noise, which holds up to "
                    + NumberText.frequency(GALACTIC_HIGHEST_HZ));
        }
        if (frequencyHz < ATMOSPHERIC_HIGHEST_HZ) {
            doubts.add("leaves out atmospheric noise, which is often the strongest below "
                    + NumberText.frequency(ATMOSPHERIC_HIGHEST_HZ));
        }
        if (figureDb(frequencyHz) < RECEIVER_MATTERS_BELOW_DB) {
            doubts.add(
                    "leaves out the receiver's own noise, which matters where the noise figure from outside is under "
                            + NumberText.of(RECEIVER_MATTERS_BELOW_DB) + " dB");
        }
        return doubts.stream()
                .map(doubt -> "the threshold " + doubt + "; if you know the noise figure, give it in dB as the noise")
                .toList();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Noise noise
                && environment == noise.environment
                && Double.compare(givenFigureDb, noise.givenFigureDb) == 0;
    }

    @Override
    public int hashCode() {
        return Objects.hash(environment, givenFigureDb);
    }

    /** A description for display, which may change between releases. */
    @Override
    public String toString() {
        return environment == null
                ? "a noise figure of " + NumberText.of(givenFigureDb) + " dB"
                : environment.key() + " and galactic noise (ITU-R P.372, without atmospheric noise)";
    }
}
