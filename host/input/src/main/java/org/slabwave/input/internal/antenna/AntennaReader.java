package org.slabwave.input.internal.antenna;

import java.util.List;
import java.util.stream.Stream;
import org.slabwave.api.antenna.Antenna;
import org.slabwave.api.medium.Interval;
import org.slabwave.api.scenario.Source;
import org.slabwave.input.internal.deck.DeckReader;
import org.slabwave.input.internal.deck.DeckRun;
import org.slabwave.input.internal.geometry.AxisReader;
import org.slabwave.input.internal.scope.FileScope;
import org.slabwave.input.internal.yaml.YamlMapping;
import org.slabwave.input.internal.yaml.YamlValue;

/** Reads a source that has the key {@code antenna}. */
public final class AntennaReader {
    private static final double DEFAULT_POWER_W = 1000;
    private static final String FORMS = "{wires: [...], feed: {...}}, {type: dipole, ...} or {file: x.nec}";

    private record Deck(List<DeckRun> runs) {}

    private AntennaReader() {}

    public static boolean isAntenna(YamlValue source) {
        return source.isMapping() && source.keys("a source").has("antenna");
    }

    public static Source read(YamlValue value, FileScope scope) {
        YamlMapping source = value.keys("a source");
        source.exclusive("antenna", "type", "direction", "moment");
        source.only("antenna", "height", "power");
        YamlValue given = source.required("antenna");
        YamlMapping keys = given.keys(FORMS);
        Antenna antenna = antenna(keys, source.has("height"), scope);
        scope.countWires(antenna.wires().size(), given.place());
        double azimuthDeg = Values.optional(keys, "azimuth", "°", Interval.ALL, 0);
        Source placed = Source.of(azimuthDeg == 0 ? antenna : given.check(() -> antenna.rotated(azimuthDeg)));
        if (source.has("height")) {
            placed = placed.withHeights(AxisReader.metres().read(source.required("height")));
        }
        return source.has("power") || !PartsReader.givesDrive(keys)
                ? placed.withPower(Values.optional(source, "power", "W", Interval.POSITIVE, DEFAULT_POWER_W))
                : placed;
    }

    private static Antenna antenna(YamlMapping keys, boolean raised, FileScope scope) {
        keys.exclusive("file", "type", "wires");
        keys.exclusive("type", "wires");
        if (keys.has("file")) {
            return fromDeck(keys.only("file", "azimuth").required("file"), scope);
        }
        List<String> shared = Stream.of(List.of("azimuth"), WireReader.MATERIAL_KEYS, PartsReader.KEYS)
                .flatMap(List::stream)
                .toList();
        if (keys.has("type")) {
            return new PartsReader(ShapeReader.read(keys, shared, raised)).addToShape(keys);
        }
        keys.only(Values.with(shared, "wires", "feed", "feeds", "type", "file"));
        if (!keys.has("wires")) {
            throw keys.owner().refuse("needs one of the keys 'wires', 'type' and 'file', as in " + FORMS);
        }
        return new PartsReader(WireReader.read(keys)).addToWires(keys);
    }

    private static Antenna fromDeck(YamlValue name, FileScope scope) {
        List<DeckRun> runs = scope.load(
                        name, Deck.class, Deck.class, text -> new Deck(DeckReader.read(text, scope.warnings())))
                .runs();
        name.warn("the deck gives the antenna only; the scenario's ground, frequencies and power hold, not the deck's");
        Antenna antenna = runs.get(0).antenna();
        runs.stream()
                .filter(run -> !run.antenna().equals(antenna))
                .findFirst()
                .ifPresent(run -> scope.warn(run.place(), "the antenna has changed by this run; the first is taken"));
        return antenna;
    }
}
