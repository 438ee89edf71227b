package org.slabwave.measurements;

import java.util.List;
import org.slabwave.api.scenario.Scenario;

/** The values that fit measurements best, and what the measurements leave open. Immutable. */
public final class Fit {
    private final List<Estimate> estimates;
    private final List<Candidate> rivals;
    private final Residuals residuals;
    private final List<String> warnings;
    private final double independentPoints;
    private final boolean ambiguous;
    private final boolean complete;

    Fit(
            List<Estimate> estimates,
            List<Candidate> rivals,
            Residuals residuals,
            List<String> warnings,
            double independentPoints,
            boolean ambiguous,
            boolean complete) {
        this.estimates = List.copyOf(estimates);
        this.rivals = List.copyOf(rivals);
        this.residuals = residuals;
        this.warnings = List.copyOf(warnings);
        this.independentPoints = independentPoints;
        this.ambiguous = ambiguous;
        this.complete = complete;
    }

    /** One for each unknown, in their order, and then the offset if there is one. */
    public List<Estimate> estimates() {
        return estimates;
    }

    /** The scenario with the best values. It knows nothing of an offset. */
    public Scenario scenario() {
        return residuals.scenario();
    }

    /** The residuals at the best values, for the points that were used. */
    public Residuals residuals() {
        return residuals;
    }

    /** Separate minima that the measurements cannot tell from the best one, best first. The intervals span them. */
    public List<Candidate> rivals() {
        return rivals;
    }

    /** How many independent points would fix a mean as well as these do. It is fewer if neighbours are correlated. */
    public double independentPoints() {
        return independentPoints;
    }

    /** Whether very different values fit as well: a rival, a long trade-off, or any value within an unknown's bounds. */
    public boolean isAmbiguous() {
        return ambiguous;
    }

    /** Whether the optimiser converged, every point was used, and none missed a tolerance that its solver promises. */
    public boolean isComplete() {
        return complete;
    }

    /** One line each, on all that the values alone would hide. They include those of the residuals. Show them. */
    public List<String> warnings() {
        return warnings;
    }

    /** What the measurements say of one unknown. */
    public static final class Estimate {
        private final Unknown unknown;
        private final double value;
        private final double low;
        private final double high;
        private final List<Candidate> profile;
        private final String note;

        Estimate(Unknown unknown, double value, double low, double high, List<Candidate> profile, String note) {
            this.unknown = unknown;
            this.value = value;
            this.low = low;
            this.high = high;
            this.profile = List.copyOf(profile);
            this.note = note;
        }

        /** The unknown. */
        public Unknown unknown() {
            return unknown;
        }

        /** Its best value. */
        public double value() {
            return value;
        }

        /** The low end of its 95% interval. It equals the unknown's lower bound if the interval reaches that. */
        public double low() {
            return low;
        }

        /** The high end of its 95% interval. It equals the unknown's upper bound if the interval reaches that. */
        public double high() {
            return high;
        }

        /** The best fits that were found with this unknown held at other values, in the order of those. */
        public List<Candidate> profile() {
            return profile;
        }

        /** A few words on bounds that the interval reaches, trade-offs and rivals; empty if there are none. */
        public String note() {
            return note;
        }
    }

    /** Values of all the unknowns, and how well they fit. */
    public static final class Candidate {
        private final double[] values;
        private final double rmsDb;

        Candidate(double[] values, double rmsDb) {
            this.values = values.clone();
            this.rmsDb = rmsDb;
        }

        /** The value of the unknown with this index in {@link Fit#estimates}. */
        public double value(int unknown) {
            return values[unknown];
        }

        /** The RMS residual. */
        public double rmsDb() {
            return rmsDb;
        }
    }
}
