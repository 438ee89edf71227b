package org.slabwave.composer;

import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.complex.Complex;
import org.osgi.annotation.versioning.ProviderType;
import org.slabwave.api.NumberText;
import org.slabwave.api.antenna.Antenna;
import org.slabwave.api.antenna.AntennaSolution;
import org.slabwave.api.scenario.Scenario;
import org.slabwave.numerics.antenna.FarPattern;

/** A real antenna at one frequency and height. It holds nothing of any plugin. */
@ProviderType
public interface AntennaResult {
    /** The scenario that it comes from. */
    Scenario scenario();

    /** The frequency. */
    double frequencyHz();

    /** The height by which the scenario's antenna was raised. */
    double sourceHeightM();

    /** The antenna as it stands, at that height. */
    Antenna antenna();

    /** The name of the antenna solver; empty if there is no solution. */
    String solver();

    /** The feeds, currents and error, at the source's power if it has one; empty if there is a {@link #refusal}. */
    Optional<AntennaSolution> solution();

    /** The gain over the sky, and the efficiency; empty if there is none, and then the {@link #note} says why. */
    Optional<FarPattern> pattern();

    /** Why there is no solution, if there is none. */
    Optional<Refusal> refusal();

    /** Why the solution or the pattern is missing; otherwise empty. */
    String note();

    /** What the user should know before trusting this result. The job's summary has these too. */
    List<String> warnings();

    /** The {@link #note()}, or else why this feed has no SWR; otherwise empty. */
    default String note(int feed) {
        return !note().isEmpty() || impedanceOhm(feed).getReal() > 0
                ? note()
                : "this feed delivers no power, so it has no SWR";
    }

    /** The impedance at a feed, numbered from 0, with all the feeds acting; NaN if there is no solution. */
    default Complex impedanceOhm(int feed) {
        return solution().map(found -> found.feeds().get(feed).impedanceOhm()).orElse(Complex.NaN);
    }

    /** The standing-wave ratio at a feed, on a line of this impedance; NaN unless the feed's resistance is above zero. */
    default double swr(int feed, double lineOhm) {
        if (!(lineOhm > 0 && Double.isFinite(lineOhm))) {
            throw new IllegalArgumentException(
                    "a line's impedance must be above zero, not " + NumberText.exact(lineOhm));
        }
        Complex impedanceOhm = impedanceOhm(feed);
        // (1 + |Γ|)/(1 − |Γ|), in a form that keeps its digits when |Γ| is nearly 1.
        double sumOhm =
                impedanceOhm.add(lineOhm).abs() + impedanceOhm.subtract(lineOhm).abs();
        return impedanceOhm.getReal() > 0 ? sumOhm * sumOhm / (4 * impedanceOhm.getReal() * lineOhm) : Double.NaN;
    }

    /** The share of the accepted power that goes this way; NaN if it is not known. The shares add up to 1. */
    default double share(PowerUse use) {
        AntennaSolution found = solution().orElse(null);
        if (found == null || !(found.inputPowerW() > 0)) {
            return Double.NaN;
        }
        return switch (use) {
            case SKY -> pattern().map(FarPattern::efficiency).orElse(Double.NaN);
            case CONDUCTORS -> found.conductorLossW() / found.inputPowerW();
            case LOADS -> found.loadLossW() / found.inputPowerW();
            case INSULATION -> found.insulationLossW() / found.inputPowerW();
            case GROUND_AND_COVER ->
                1
                        - share(PowerUse.SKY)
                        - share(PowerUse.CONDUCTORS)
                        - share(PowerUse.LOADS)
                        - share(PowerUse.INSULATION);
        };
    }

    /** Where the power that the feeds accept goes. */
    enum PowerUse {
        /** Radiated to the sky. This share is the efficiency. */
        SKY,
        /** Taken by the ground and the cover, near the antenna or from the ground wave. It is computed as the remainder. */
        GROUND_AND_COVER,
        /** Lost in the metal of the wires. */
        CONDUCTORS,
        /** Lost in loads, traps and networks. */
        LOADS,
        /** Lost in insulation. */
        INSULATION
    }
}
