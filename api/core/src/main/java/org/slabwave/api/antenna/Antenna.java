package org.slabwave.api.antenna;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.slabwave.api.NumberText;
import org.slabwave.api.internal.Require;
import org.slabwave.api.internal.Rotation;

/**
 * Wires with their feeds, loads, lines and networks, at any frequency and in any layers. Wires that meet are joined,
 * whether end to end or at any other point. Immutable.
 *
 * <pre>{@code
 * Antenna.Builder mast = Antenna.builder().wire(Wire.of(new Point(0, 0, -2), new Point(0, 0, 10), 0.001));
 * Antenna antenna = mast.feed(Feed.voltage(mast.gapAt(new Point(0, 0, 0.2), 0.1), Complex.ONE)).build();
 * }</pre>
 */
public final class Antenna {
    /** A gap may overhang its wire by this share of the wire's length, which allows for rounding. */
    static final double ROUNDING = 1e-9;

    private final List<Wire> wires;
    private final List<Feed> feeds;
    private final List<LumpedLoad> loads;
    private final List<TransmissionLine> lines;
    private final List<Network> networks;

    private Antenna(Builder builder) {
        wires = List.copyOf(builder.wires);
        feeds = List.copyOf(builder.feeds);
        loads = List.copyOf(builder.loads);
        lines = List.copyOf(builder.lines);
        networks = List.copyOf(builder.networks);
    }

    private Antenna(Antenna original, UnaryOperator<Point> motion) {
        wires = original.wires.stream().map(wire -> wire.moved(motion)).toList();
        feeds = original.feeds;
        loads = original.loads;
        lines = original.lines;
        networks = original.networks;
    }

    /** Starts an antenna. Add a wire before anything that is attached to it. */
    public static Builder builder() {
        return new Builder();
    }

    /** The wires, each with a name. */
    public List<Wire> wires() {
        return wires;
    }

    /** The feeds, which all act at once. */
    public List<Feed> feeds() {
        return feeds;
    }

    /** The lumped loads. */
    public List<LumpedLoad> loads() {
        return loads;
    }

    /** The transmission lines. */
    public List<TransmissionLine> lines() {
        return lines;
    }

    /** The two-port networks. */
    public List<Network> networks() {
        return networks;
    }

    /** The middle of one of this antenna's gaps. */
    public Point centreOf(Gap gap) {
        double leftM = gap.lengthM() / 2;
        for (Gap.Span span : gap.spans()) {
            double signedM = span.endM() - span.startM();
            if (leftM <= Math.abs(signedM)) {
                return wires.get(span.wire()).pointAt(span.startM() + Math.copySign(leftM, signedM));
            }
            leftM -= Math.abs(signedM);
        }
        throw new AssertionError("half of a gap is shorter than the gap");
    }

    /** This antenna moved up by this much, or down if that is negative. */
    public Antenna raised(double heightM) {
        return new Antenna(this, point -> new Point(point.xM(), point.yM(), point.zM() + heightM));
    }

    /** This antenna turned about the z axis, from x towards y. */
    public Antenna rotated(double angleDeg) {
        Rotation rotation = Rotation.ofDegrees(angleDeg);
        return new Antenna(
                this,
                point -> new Point(rotation.x(point.xM(), point.yM()), rotation.y(point.xM(), point.yM()), point.zM()));
    }

    private List<Object> values() {
        return List.of(wires, feeds, loads, lines, networks);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Antenna that && values().equals(that.values());
    }

    @Override
    public int hashCode() {
        return values().hashCode();
    }

    @Override
    public String toString() {
        return NumberText.count(wires.size(), "wire") + " with " + NumberText.count(feeds.size(), "feed");
    }

    /** Collects the parts. Each method throws {@link IllegalArgumentException}, with a message for the user, at a fault. */
    public static final class Builder {
        private final List<Wire> wires = new ArrayList<>();
        private final List<Feed> feeds = new ArrayList<>();
        private final Set<Gap> fedGaps = new HashSet<>();
        private final List<LumpedLoad> loads = new ArrayList<>();
        private final List<TransmissionLine> lines = new ArrayList<>();
        private final List<Network> networks = new ArrayList<>();

        private Builder() {}

        /** Adds a wire. Its index is the number of wires added before it. */
        public Builder wire(Wire wire) {
            wires.add(wire.name().isEmpty() ? wire.withName("wire " + (wires.size() + 1)) : wire);
            return this;
        }

        /**
         * The gap of this length centred on a point of the wires added so far. It lies on the first wire that passes
         * through the point, and has that wire's direction. It runs on round a joint of just two wires. At any other end
         * of a wire, such as the foot of a mast, it starts at the point.
         */
        public Gap gapAt(Point centre, double lengthM) {
            return new GapFinder(wires).find(centre, Require.positive("a gap's length", lengthM));
        }

        /** The gap at a point whose length is a fiftieth of its wire's: at most 10 cm, but at least the wire's diameter. */
        public Gap gapAt(Point centre) {
            GapFinder finder = new GapFinder(wires);
            return finder.find(centre, finder.usualLengthM(centre));
        }

        /** Adds a feed. */
        public Builder feed(Feed feed) {
            Require.that(fedGaps.add(checked(feed.gap())), "two feeds cannot share a gap");
            feeds.add(feed);
            return this;
        }

        /** Adds a load in series with the wire at a gap. */
        public Builder load(Gap gap, Load load) {
            loads.add(new LumpedLoad(checked(gap), Objects.requireNonNull(load)));
            return this;
        }

        /** Adds a transmission line. */
        public Builder line(TransmissionLine line) {
            checked(line.first());
            checked(line.second());
            lines.add(line);
            return this;
        }

        /** Adds a two-port network. */
        public Builder network(Network network) {
            checked(network.first());
            checked(network.second());
            networks.add(network);
            return this;
        }

        private Gap checked(Gap gap) {
            for (Gap.Span span : gap.spans()) {
                Require.that(span.wire() < wires.size(), "a gap lies on a wire that has not been added");
                Wire wire = wires.get(span.wire());
                double slackM = ROUNDING * wire.lengthM();
                Require.that(
                        Math.min(span.startM(), span.endM()) >= -slackM
                                && Math.max(span.startM(), span.endM()) <= wire.lengthM() + slackM,
                        "a gap runs past the end of " + wire.name());
            }
            return gap;
        }

        /** Makes the antenna. */
        public Antenna build() {
            Require.that(!wires.isEmpty(), "an antenna needs a wire");
            Require.that(!feeds.isEmpty(), "an antenna needs a feed");
            Require.that(
                    feeds.stream().anyMatch(feed -> feed.drive().abs() > 0),
                    "an antenna needs a feed whose voltage or current is not zero");
            return new Antenna(this);
        }
    }
}
