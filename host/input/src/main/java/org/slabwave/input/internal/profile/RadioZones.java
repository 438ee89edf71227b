package org.slabwave.input.internal.profile;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.slabwave.input.internal.table.TableColumn;
import org.slabwave.input.internal.text.Names;
import org.slabwave.input.internal.text.Quoting;
import org.slabwave.input.internal.text.Warnings;

/** The ITU-R radio-climatic zone of each of a profile's points. The recommendations number them in two ways. */
public final class RadioZones {
    /** What a point is. Coastal land is land. */
    public enum Zone {
        SEA,
        COASTAL,
        INLAND,
        UNKNOWN
    }

    /** What a zone's number means. */
    public enum Numbering {
        /** 1 is coastal land, 2 inland and 3 sea. */
        P452(Map.of("1", Zone.COASTAL, "2", Zone.INLAND, "3", Zone.SEA)),
        /** 1 is sea, 3 coastal land and 4 inland, as in P.1546, P.2001 and SG3 files too. */
        P1812(Map.of("1", Zone.SEA, "3", Zone.COASTAL, "4", Zone.INLAND)),
        /** The column is not to be used. */
        NONE(Map.of());

        @SuppressWarnings("ImmutableEnumChecker") // Map.of is immutable.
        private final Map<String, Zone> zones;

        Numbering(Map<String, Zone> zones) {
            this.zones = zones;
        }
    }

    private static final Map<String, Zone> BY_NAME = Map.ofEntries(
            Map.entry("b", Zone.SEA),
            Map.entry("sea", Zone.SEA),
            Map.entry("ocean", Zone.SEA),
            Map.entry("warm-sea", Zone.SEA),
            Map.entry("cold-sea", Zone.SEA),
            Map.entry("a1", Zone.COASTAL),
            Map.entry("coastal", Zone.COASTAL),
            Map.entry("coastal-land", Zone.COASTAL),
            Map.entry("coast", Zone.COASTAL),
            Map.entry("a2", Zone.INLAND),
            Map.entry("a", Zone.INLAND),
            Map.entry("inland", Zone.INLAND),
            Map.entry("land", Zone.INLAND));
    private static final Set<String> NUMBERS = Set.of("1", "2", "3", "4");
    private static final String CHOOSE =
            "terrain: {file: ..., zones: p452} (1 coastal, 2 inland, 3 sea), zones: p1812 (1 sea, 3 coastal, 4 inland) or zones: none";

    // Not a refusal, since the column may be the user's own, in a table that release 1.0.0 ran.
    private static final String UNSETTLED =
            "the ITU numbers zones in two ways, and this file does not show which it uses,"
                    + " so the column is not used and any sea that it marks is missed; choose with " + CHOOSE;

    private final LandUse landUse;
    private final Zone[] zones;

    private RadioZones(LandUse landUse) {
        this.landUse = landUse;
        zones = new Zone[landUse.size()];
        Arrays.fill(zones, Zone.UNKNOWN);
    }

    /** The zones, by the numbering that the scenario states or else that the file shows. */
    public static RadioZones read(LandUse landUse, Optional<Numbering> stated, Warnings warnings) {
        RadioZones read = new RadioZones(landUse);
        if (stated.equals(Optional.of(Numbering.NONE))) {
            return read;
        }
        // A column of names goes first, since it settles how a column of numbers counts.
        List<TableColumn> columns = LandUse.ZONES.stream()
                .filter(landUse.rows()::has)
                .sorted(Comparator.comparing(column -> !Collections.disjoint(read.cells(column), NUMBERS)))
                .toList();
        for (TableColumn column : columns) {
            Set<String> cells = read.cells(column);
            if (cells.stream().anyMatch(RadioZones::isZone)) {
                stated.or(() -> read.numbering(column, cells))
                        .ifPresentOrElse(
                                numbering -> read.add(column, numbering, warnings),
                                () -> warnings.add(landUse.place(0, column), UNSETTLED));
            } else if (!Set.of("", "0").containsAll(cells)) {
                warnings.add(
                        landUse.place(0, column),
                        "the column is not used, since it holds no radio-climatic zone such as A1, A2, B or sea");
            }
        }
        return read;
    }

    static boolean isZone(String cell) {
        String folded = normal(Names.fold(cell));
        return BY_NAME.containsKey(folded) || NUMBERS.contains(folded);
    }

    public Zone at(int point) {
        return zones[point];
    }

    public boolean has(Zone zone) {
        return Arrays.asList(zones).contains(zone);
    }

    public boolean isEmpty() {
        return Arrays.stream(zones).allMatch(zone -> zone == Zone.UNKNOWN);
    }

    private static String normal(String folded) {
        return LandUse.code(folded.startsWith("zone-") ? folded.substring("zone-".length()) : folded);
    }

    private String cell(int point, TableColumn column) {
        return normal(landUse.text(point, column));
    }

    private Set<String> cells(TableColumn column) {
        return IntStream.range(0, zones.length)
                .mapToObj(point -> cell(point, column))
                .collect(Collectors.toSet());
    }

    private Optional<Numbering> numbering(TableColumn column, Set<String> cells) {
        Optional<Numbering> titled = landUse.sampled()
                ? Optional.of(Numbering.P1812)
                : ZoneLegend.numbering(landUse.rows().title(column));
        List<Numbering> possible = Stream.of(Numbering.P452, Numbering.P1812)
                .filter(each -> fits(each, column))
                .toList();
        boolean settled = possible.size() == 1 || Collections.disjoint(cells, NUMBERS);
        return titled.or(() -> settled ? Optional.of(possible.get(0)) : Optional.empty());
    }

    private boolean fits(Numbering numbering, TableColumn column) {
        return IntStream.range(0, zones.length).allMatch(point -> {
            String cell = cell(point, column);
            Zone zone = numbering.zones.get(cell);
            return !NUMBERS.contains(cell) || (zone != null && agree(zones[point], zone));
        });
    }

    private static boolean agree(Zone one, Zone other) {
        return one == Zone.UNKNOWN || other == Zone.UNKNOWN || (one == Zone.SEA) == (other == Zone.SEA);
    }

    private void add(TableColumn column, Numbering numbering, Warnings warnings) {
        boolean warned = false;
        for (int point = 0; point < zones.length; point++) {
            String cell = cell(point, column);
            Zone zone = BY_NAME.getOrDefault(cell, numbering.zones.getOrDefault(cell, Zone.UNKNOWN));
            if (!agree(zones[point], zone)) {
                throw landUse.place(point, column)
                        .refuse("one zone column says sea here, and the other land; correct or remove one");
            }
            boolean unusedLastRow = cell.isEmpty() && !landUse.sampled() && point == zones.length - 1;
            if (zone != Zone.UNKNOWN) {
                zones[point] = zone;
            } else if (!warned && !unusedLastRow && zones[point] == Zone.UNKNOWN) {
                warned = true;
                warnings.add(
                        landUse.place(point, column),
                        (cell.isEmpty() ? "this point has no zone" : Quoting.quote(cell) + " is not a zone")
                                + ", so it and any like it are not taken for sea"
                                + (NUMBERS.contains(cell) ? "; for another numbering write " + CHOOSE : ""));
            }
        }
    }
}
