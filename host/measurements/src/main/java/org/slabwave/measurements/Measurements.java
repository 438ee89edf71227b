package org.slabwave.measurements;

import java.util.ArrayList;
import java.util.List;
import org.slabwave.api.NumberText;
import org.slabwave.api.scenario.Scenario;
import org.slabwave.composer.Composer;
import org.slabwave.composer.RunOptions;

/**
 * Losses or fields that were measured at known places. Immutable.
 *
 * <pre>{@code
 * Measurements measured = Measurements.builder(Measurements.Kind.BASIC_LOSS)
 *         .frequencyHz(25e6).add(200, 0, 2, 81.5).add(400, 0, 2, 94.0)
 *         .frequencyHz(50e6).add(200, 0, 2, 90.3)
 *         .build();
 * double meanDb = measured.compare(composer, scenario, RunOptions.defaults()).meanDb();
 * }</pre>
 */
public final class Measurements {
    /** What was measured. The scenario says which component. */
    public enum Kind {
        /** The basic transmission loss, referred to free space, in dB. */
        BASIC_LOSS,
        /** The RMS electric field, in dB(µV/m). */
        ELECTRIC_FIELD,
        /** The RMS magnetic field, in dB(µA/m). */
        MAGNETIC_FIELD
    }

    private record Row(
            double frequencyHz, double sourceHeightM, double xM, double yM, double heightM, double valueDb) {}

    private final Kind kind;
    private final List<Row> rows;

    private Measurements(Kind kind, List<Row> rows) {
        this.kind = kind;
        this.rows = List.copyOf(rows);
    }

    /** Starts a set with no points. */
    public static Builder builder(Kind kind) {
        return new Builder(kind);
    }

    /**
     * Computes a scenario at these places, in place of its own receivers. A point that is declined stops nothing.
     *
     * @throws IllegalArgumentException if the scenario sweeps a frequency or source height that a point leaves to it,
     *     or reports E where H was measured or H where E was
     */
    public Residuals compare(Composer composer, Scenario scenario, RunOptions options) {
        return new Predictor(composer, this).compare(List.of(scenario), options).get(0);
    }

    /** What was measured. */
    public Kind kind() {
        return kind;
    }

    /** The number of points; at least one. */
    public int size() {
        return rows.size();
    }

    /** A point's frequency; NaN if it is the scenario's. */
    public double frequencyHz(int point) {
        return rows.get(point).frequencyHz;
    }

    /** The source's height for a point; NaN if it is the scenario's. */
    public double sourceHeightM(int point) {
        return rows.get(point).sourceHeightM;
    }

    /** A point's x. The source stands at x = y = 0. */
    public double xM(int point) {
        return rows.get(point).xM;
    }

    /** A point's y. */
    public double yM(int point) {
        return rows.get(point).yM;
    }

    /** A point's height above the local ground. */
    public double heightM(int point) {
        return rows.get(point).heightM;
    }

    /** What was measured at a point, in the decibels of its {@link #kind}. */
    public double valueDb(int point) {
        return rows.get(point).valueDb;
    }

    /** Collects points. Each method throws {@link IllegalArgumentException} for a number that is not finite. */
    public static final class Builder {
        private final Kind kind;
        private final List<Row> rows = new ArrayList<>();
        private double frequencyHz = Double.NaN;
        private double sourceHeightM = Double.NaN;

        private Builder(Kind kind) {
            this.kind = kind;
        }

        /** Sets the frequency of the points that follow. Until it is set, they have the scenario's. */
        public Builder frequencyHz(double value) {
            if (finite("frequency", value) <= 0) {
                throw new IllegalArgumentException("frequency must be above 0, not " + NumberText.exact(value));
            }
            frequencyHz = value;
            return this;
        }

        /** Sets the source's height for the points that follow. Until it is set, they have the scenario's. */
        public Builder sourceHeightM(double value) {
            sourceHeightM = finite("source height", value);
            return this;
        }

        /** Adds a point. Along a path, x is the range and y is 0. */
        public Builder add(double xM, double yM, double heightM, double valueDb) {
            rows.add(new Row(
                    frequencyHz,
                    sourceHeightM,
                    finite("x", xM),
                    finite("y", yM),
                    finite("height", heightM),
                    finite("a measured value", valueDb)));
            return this;
        }

        /** Makes the set, which needs a point. */
        public Measurements build() {
            if (rows.isEmpty()) {
                throw new IllegalArgumentException("there are no measurements");
            }
            return new Measurements(kind, rows);
        }

        private static double finite(String what, double value) {
            if (!Double.isFinite(value)) {
                throw new IllegalArgumentException(what + " must be a finite number, not " + value);
            }
            // Adding zero makes -0.0 and 0.0 one value.
            return value + 0.0;
        }
    }
}
