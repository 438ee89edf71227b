package org.slabwave.output.internal.json;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.commons.math3.complex.Complex;
import org.slabwave.api.antenna.Antenna;
import org.slabwave.api.antenna.AntennaSolution;
import org.slabwave.api.antenna.Feed;
import org.slabwave.api.antenna.Gap;
import org.slabwave.api.antenna.Load;
import org.slabwave.api.antenna.LumpedLoad;
import org.slabwave.api.antenna.Network;
import org.slabwave.api.antenna.Point;
import org.slabwave.api.antenna.TransmissionLine;
import org.slabwave.api.antenna.Wire;
import org.slabwave.composer.ProblemInfo;

/** An antenna as maps and lists under the keys of a scenario file, however it was given, and the state of its feeds. */
final class ResolvedAntenna {
    private final Antenna antenna;

    private ResolvedAntenna(Antenna antenna) {
        this.antenna = antenna;
    }

    static Map<String, Object> of(Antenna antenna) {
        ResolvedAntenna resolved = new ResolvedAntenna(antenna);
        Map<Boolean, List<LumpedLoad>> isTrap = antenna.loads().stream()
                .collect(Collectors.partitioningBy(load -> load.load().circuit() == Load.Circuit.TRAP));
        Map<String, Object> keys = new LinkedHashMap<>();
        putAny(keys, "wires", antenna.wires(), ResolvedAntenna::wire);
        putAny(keys, "feeds", antenna.feeds(), resolved::feed);
        putAny(
                keys,
                "loads",
                isTrap.getOrDefault(false, List.of()),
                load -> putLoad(resolved.gap(load.gap()), load.load()));
        putAny(
                keys,
                "traps",
                isTrap.getOrDefault(true, List.of()),
                load -> putLoad(resolved.gap(load.gap()), load.load()));
        putAny(keys, "lines", antenna.lines(), resolved::line);
        putAny(keys, "networks", antenna.networks(), resolved::network);
        return keys;
    }

    /** What the feeds did in one problem. */
    static Map<String, Object> state(ProblemInfo problem, AntennaSolution solution) {
        Map<String, Object> keys = new LinkedHashMap<>();
        keys.put("frequency_hz", problem.frequencyHz());
        keys.put("source_height_m", problem.sourceHeightM());
        keys.put("power_w", solution.inputPowerW());
        keys.put("error", solution.error());
        putAny(keys, "voltages_v", solution.feeds(), feed -> pair(feed.voltageV()));
        putAny(keys, "currents_a", solution.feeds(), feed -> pair(feed.currentA()));
        return keys;
    }

    private static <T> void putAny(Map<String, Object> keys, String key, List<T> parts, Function<T, Object> resolve) {
        if (!parts.isEmpty()) {
            keys.put(key, parts.stream().map(resolve).toList());
        }
    }

    private static Object wire(Wire wire) {
        Map<String, Object> keys = new LinkedHashMap<>(Map.of("name", wire.name()));
        keys.put("from", point(wire.from()));
        keys.put("to", point(wire.to()));
        keys.put("radius", wire.radiusM());
        keys.put("conductor", Double.isInfinite(wire.conductivitySPerM()) ? "perfect" : wire.conductivitySPerM());
        wire.insulation()
                .ifPresent(sleeve -> keys.put(
                        "insulation",
                        new TreeMap<>(Map.of(
                                "thickness",
                                sleeve.outerRadiusM() - wire.radiusM(),
                                "permittivity",
                                sleeve.permittivity(),
                                "conductivity",
                                sleeve.conductivitySPerM()))));
        putAny(keys, "loads-per-metre", wire.loadsPerMetre(), load -> putLoad(new LinkedHashMap<>(), load));
        return keys;
    }

    private Map<String, Object> gap(Gap gap) {
        Map<String, Object> keys = new LinkedHashMap<>(Map.of("at", point(antenna.centreOf(gap))));
        keys.put("gap", gap.lengthM());
        return keys;
    }

    private Object feed(Feed feed) {
        Map<String, Object> keys = gap(feed.gap());
        keys.put(
                feed.kind() == Feed.Kind.VOLTAGE ? "voltage" : "current",
                feed.drive().abs());
        keys.put("phase", Math.toDegrees(feed.drive().getArgument()));
        return keys;
    }

    private static Map<String, Object> putLoad(Map<String, Object> keys, Load load) {
        putUnlessZero(keys, "resistance", load.fixedOhm().getReal());
        putUnlessZero(keys, "inductance", load.inductanceH());
        putUnlessZero(keys, "capacitance", load.capacitanceF());
        switch (load.circuit()) {
            case FIXED -> keys.put("reactance", load.fixedOhm().getImaginary());
            case SERIES -> keys.put("circuit", "series");
            case PARALLEL -> keys.put("circuit", "parallel");
            case TRAP -> keys.put("q", load.coilQ());
        }
        return keys;
    }

    private static void putUnlessZero(Map<String, Object> keys, String key, double value) {
        if (value != 0) {
            keys.put(key, value);
        }
    }

    private Map<String, Object> ends(Gap first, Gap second) {
        Map<String, Object> keys = new LinkedHashMap<>(Map.of("from", point(antenna.centreOf(first))));
        keys.put("to", point(antenna.centreOf(second)));
        if (first.lengthM() == second.lengthM()) {
            keys.put("gap", first.lengthM());
        }
        return keys;
    }

    private Object line(TransmissionLine line) {
        Map<String, Object> keys = ends(line.first(), line.second());
        keys.put("impedance", line.impedanceOhm());
        keys.put("length", line.electricalLengthM());
        keys.put("crossed", line.isCrossed());
        if (line.firstShuntS().abs() + line.secondShuntS().abs() > 0) {
            keys.put("shunts", List.of(pair(line.firstShuntS()), pair(line.secondShuntS())));
        }
        return keys;
    }

    private Object network(Network network) {
        Map<String, Object> keys = ends(network.first(), network.second());
        keys.put("y11", pair(network.y11S()));
        keys.put("y12", pair(network.y12S()));
        keys.put("y22", pair(network.y22S()));
        return keys;
    }

    private static List<Double> point(Point point) {
        return List.of(point.xM(), point.yM(), point.zM());
    }

    private static List<Double> pair(Complex value) {
        return List.of(value.getReal(), value.getImaginary());
    }
}
