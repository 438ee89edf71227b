package org.slabwave.api.antenna;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.slabwave.api.NumberText;
import org.slabwave.api.internal.Require;

/**
 * An antenna's currents at one frequency, as plain values. Immutable.
 *
 * <p>What the feeds deliver and the antenna itself does not turn into heat goes to the sky, the cover and the ground.
 * {@code FarPattern}, in the numerics, gives the sky's share and the gain.
 */
public final class AntennaSolution {
    private final List<FeedPoint> feeds;
    private final double error;
    private final double conductorLossW;
    private final double loadLossW;
    private final double insulationLossW;
    private final List<CurrentSample> currents;
    private final List<CurrentElement> elements;

    private AntennaSolution(Builder builder) {
        feeds = List.copyOf(builder.feeds);
        error = builder.error;
        conductorLossW = builder.conductorLossW;
        loadLossW = builder.loadLossW;
        insulationLossW = builder.insulationLossW;
        currents = List.copyOf(builder.currents);
        elements = List.copyOf(builder.elements);
    }

    /** Starts a solution. */
    public static Builder builder() {
        return new Builder();
    }

    /** The state of each feed, in the order of {@link Antenna#feeds}. */
    public List<FeedPoint> feeds() {
        return feeds;
    }

    /** An estimate of the impedance's relative error. With several feeds, a mean weighted by |V·I|. */
    public double error() {
        return error;
    }

    /** The power that all the feeds together deliver. */
    public double inputPowerW() {
        return feeds.stream().mapToDouble(FeedPoint::powerW).sum();
    }

    /** The power lost in the metal of the wires. */
    public double conductorLossW() {
        return conductorLossW;
    }

    /** The power lost in loads, lumped or spread, in networks, and in the shunts of lines. */
    public double loadLossW() {
        return loadLossW;
    }

    /** The power lost in insulation. */
    public double insulationLossW() {
        return insulationLossW;
    }

    /**
     * The current along each wire from end to end, by wire and then by distance, close enough to be joined by straight
     * lines. Where it steps, at a junction, two samples have the same distance.
     */
    public List<CurrentSample> currents() {
        return currents;
    }

    /** The currents as point dipoles, which is how field solvers get them. */
    public List<CurrentElement> elements() {
        return elements;
    }

    /**
     * This solution with every feed scaled by one real factor, so that together they deliver this power.
     *
     * @throws IllegalArgumentException if the antenna accepts no power
     */
    public AntennaSolution withInputPower(double powerW) {
        double inputW = inputPowerW();
        if (!(inputW > 0)) {
            throw new IllegalArgumentException(
                    "the antenna accepts no power: its feeds deliver " + NumberText.of(inputW) + " W");
        }
        double ratio = Require.positive("power", powerW) / inputW;
        double factor = Math.sqrt(ratio);
        Builder scaled =
                builder().error(error).losses(conductorLossW * ratio, loadLossW * ratio, insulationLossW * ratio);
        for (FeedPoint feed : feeds) {
            scaled.feed(feed.voltageV().multiply(factor), feed.currentA().multiply(factor));
        }
        for (CurrentSample sample : currents) {
            scaled.current(new CurrentSample(
                    sample.wire(), sample.distanceM(), sample.currentA().multiply(factor)));
        }
        for (CurrentElement element : elements) {
            scaled.element(new CurrentElement(
                    element.position(), element.direction(), element.momentAm().multiply(factor), element.lengthM()));
        }
        return scaled.build();
    }

    /** Collects a solver's answer. */
    public static final class Builder {
        private final List<FeedPoint> feeds = new ArrayList<>();
        private final List<CurrentSample> currents = new ArrayList<>();
        private final List<CurrentElement> elements = new ArrayList<>();
        private double error = Double.NaN;
        private double conductorLossW;
        private double loadLossW;
        private double insulationLossW;

        private Builder() {}

        /** Adds the next feed's state. */
        public Builder feed(Complex voltageV, Complex currentA) {
            Require.finite("a feed's voltage and current", voltageV.abs() + currentA.abs());
            feeds.add(new FeedPoint(voltageV, currentA));
            return this;
        }

        /** Sets the estimate of the impedance's relative error, which every solution must have. */
        public Builder error(double relativeError) {
            error = relativeError;
            return this;
        }

        /** Sets the powers lost in the antenna itself, which are otherwise zero. */
        public Builder losses(double conductorW, double loadW, double insulationW) {
            conductorLossW = Require.finite("the conductors' loss", conductorW);
            loadLossW = Require.finite("the loads' loss", loadW);
            insulationLossW = Require.finite("the insulation's loss", insulationW);
            return this;
        }

        /** Adds the next sample of the current. */
        public Builder current(CurrentSample sample) {
            currents.add(sample);
            return this;
        }

        /** Adds a point dipole. */
        public Builder element(CurrentElement element) {
            elements.add(element);
            return this;
        }

        /** Makes the solution. */
        public AntennaSolution build() {
            Require.that(!feeds.isEmpty() && !elements.isEmpty(), "a solution needs a feed and a current element");
            Require.that(error >= 0, "a solution needs an error estimate");
            return new AntennaSolution(this);
        }
    }
}
