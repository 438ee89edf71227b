package org.slabwave.input.internal.antenna;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.jspecify.annotations.Nullable;
import org.slabwave.api.NumberText;
import org.slabwave.api.antenna.Antenna;
import org.slabwave.api.antenna.Feed;
import org.slabwave.api.antenna.Gap;
import org.slabwave.api.antenna.Load;
import org.slabwave.api.antenna.Network;
import org.slabwave.api.antenna.Point;
import org.slabwave.api.antenna.TransmissionLine;
import org.slabwave.api.medium.Interval;
import org.slabwave.input.internal.text.InputLimits;
import org.slabwave.input.internal.yaml.YamlMapping;
import org.slabwave.input.internal.yaml.YamlValue;

/** Reads what is attached to wires: feeds, loads, traps, lines and networks. */
final class PartsReader {
    static final List<String> KEYS = List.of("loads", "traps", "lines", "networks");

    private static final List<String> FEED = List.of("at", "gap", "voltage", "current", "phase");
    private static final List<String> LOAD =
            List.of("at", "gap", "resistance", "reactance", "inductance", "capacitance", "circuit");
    private static final List<String> TRAP = List.of("at", "gap", "inductance", "capacitance", "q");
    private static final List<String> LINE =
            List.of("from", "to", "gap", "impedance", "length", "velocity-factor", "crossed");
    private static final List<String> NETWORK = List.of("from", "to", "gap", "y11", "y12", "y22");
    private static final double USUAL_COIL_Q = 100;
    private static final double SAME_LENGTH = 1e-9;

    private final Antenna.Builder antenna;

    /** Parts at one point share a gap, and so a pair of terminals. */
    private final Map<Point, Gap> gaps = new HashMap<>();

    private @Nullable Gap firstFeed;

    PartsReader(Antenna.Builder antenna) {
        this.antenna = antenna;
    }

    /** Whether a feed states its voltage or current. */
    static boolean givesDrive(YamlMapping keys) {
        return feeds(keys).stream().anyMatch(feed -> feed.has("voltage") || feed.has("current"));
    }

    private static List<YamlMapping> feeds(YamlMapping keys) {
        keys.exclusive("feed", "feeds");
        return keys.get("feed")
                .map(one -> List.of(
                        one.keys("{at: [x, y, z]}; a list goes under 'feeds'").only(FEED)))
                .orElseGet(() -> Values.listed(keys, "feeds", FEED));
    }

    Antenna addToWires(YamlMapping keys) {
        if (!keys.has("feeds")) {
            keys.required("feed");
        }
        feeds(keys).forEach(feed -> feed.owner().check(() -> antenna.feed(feed(feed))));
        return addPassiveParts(keys);
    }

    Antenna addToShape(YamlMapping keys) {
        Antenna shape = antenna.build();
        firstFeed = shape.feeds().get(0).gap();
        gaps.put(shape.centreOf(firstFeed), firstFeed);
        return addPassiveParts(keys);
    }

    private Antenna addPassiveParts(YamlMapping keys) {
        for (YamlMapping load : Values.listed(keys, "loads", LOAD)) {
            load.owner().check(() -> antenna.load(gap(load, "at"), load(load)));
        }
        for (YamlMapping trap : Values.listed(keys, "traps", TRAP)) {
            trap.owner().check(() -> antenna.load(gap(trap, "at"), trap(trap)));
        }
        for (YamlMapping line : Values.listed(keys, "lines", LINE)) {
            line.owner().check(() -> antenna.line(line(line)));
        }
        for (YamlMapping network : Values.listed(keys, "networks", NETWORK)) {
            network.owner().check(() -> antenna.network(network(network)));
        }
        return keys.owner().check(antenna::build);
    }

    private Gap gap(YamlMapping keys, String key) {
        YamlValue where = keys.required(key);
        Optional<Double> lengthM = keys.get("gap").map(Values::lengthM);
        InputLimits.require(
                gaps.size() + 1, InputLimits.ANTENNA_GAPS, "points with a feed, load or line", where.place());
        Gap gap = firstFeed != null && where.is("feed")
                ? firstFeed
                : gaps.computeIfAbsent(
                        Values.point(where),
                        point -> where.check(() -> lengthM.map(given -> antenna.gapAt(point, given))
                                .orElseGet(() -> antenna.gapAt(point))));
        if (lengthM.isPresent() && Math.abs(lengthM.get() / gap.lengthM() - 1) > SAME_LENGTH) {
            throw keys.required("gap")
                    .refuse("must be left out, since another part has a gap of " + NumberText.length(gap.lengthM())
                            + " at this point");
        }
        return gap;
    }

    private Feed feed(YamlMapping keys) {
        keys.exclusive("voltage", "current");
        Gap gap = gap(keys, "at");
        firstFeed = firstFeed == null ? gap : firstFeed;
        Complex phase =
                ComplexUtils.polar2Complex(1, Math.toRadians(Values.optional(keys, "phase", "°", Interval.ALL, 0)));
        return keys.has("current")
                ? Feed.current(gap, phase.multiply(keys.required("current").quantity("ampere", Interval.ALL)))
                : Feed.voltage(gap, phase.multiply(Values.optional(keys, "voltage", "volt", Interval.ALL, 1)));
    }

    private static Load load(YamlMapping keys) {
        keys.exclusive("reactance", "inductance", "capacitance", "circuit");
        if (Stream.of("resistance", "reactance", "inductance", "capacitance").noneMatch(keys::has)) {
            throw keys.owner().refuse("a load needs a resistance, a reactance, an inductance or a capacitance");
        }
        boolean parallel = keys.get("circuit")
                .map(word -> word.choice("circuit", List.of("series", "parallel")))
                .equals(Optional.of("parallel"));
        // To the API a part of zero is absent, which is the opposite of a short across the others.
        Interval inductive = parallel ? Interval.POSITIVE : Interval.NOT_NEGATIVE;
        double resistanceOhm = Values.optional(keys, "resistance", "Ω", inductive, 0);
        if (keys.has("reactance")) {
            return Load.fixed(resistanceOhm, keys.required("reactance").quantity("Ω", Interval.ALL));
        }
        double inductanceH = Values.optional(keys, "inductance", "henry", inductive, 0);
        return parallel
                ? Load.parallel(resistanceOhm, inductanceH, capacitanceF(keys))
                : Load.series(resistanceOhm, inductanceH, capacitanceF(keys));
    }

    private static double capacitanceF(YamlMapping keys) {
        return Values.optional(keys, "capacitance", "farad", Interval.POSITIVE, 0);
    }

    private static Load trap(YamlMapping keys) {
        return Load.trap(
                Values.optional(keys, "q", "", Interval.POSITIVE, USUAL_COIL_Q),
                keys.required("inductance").quantity("henry", Interval.POSITIVE),
                capacitanceF(keys));
    }

    private TransmissionLine line(YamlMapping keys) {
        double velocityFactor = Values.optional(keys, "velocity-factor", "", new Interval(0.01, 1), 1);
        TransmissionLine line = TransmissionLine.of(
                gap(keys, "from"),
                gap(keys, "to"),
                keys.required("impedance").quantity("Ω", Interval.POSITIVE),
                keys.required("length").quantity("m", Interval.NOT_NEGATIVE) / velocityFactor);
        boolean crossed = keys.get("crossed")
                .map(word -> word.choice("value", List.of("true", "yes", "false", "no")))
                .filter(word -> word.equals("true") || word.equals("yes"))
                .isPresent();
        return crossed ? line.crossed() : line;
    }

    private Network network(YamlMapping keys) {
        return new Network(
                gap(keys, "from"),
                gap(keys, "to"),
                admittanceS(keys.required("y11")),
                admittanceS(keys.required("y12")),
                admittanceS(keys.required("y22")));
    }

    private static Complex admittanceS(YamlValue value) {
        List<YamlValue> parts = value.tuple(2, "[conductance, susceptance], in siemens");
        return new Complex(
                parts.get(0).quantity("S", Interval.ALL), parts.get(1).quantity("S", Interval.ALL));
    }
}
