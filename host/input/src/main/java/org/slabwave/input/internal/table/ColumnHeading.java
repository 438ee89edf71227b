package org.slabwave.input.internal.table;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.slabwave.input.internal.quantity.Units;
import org.slabwave.input.internal.text.Characters;
import org.slabwave.input.internal.text.Names;

/**
 * What one cell of a header says.
 *
 * @param unit the unit that it gives; empty if none
 * @param title all that it says
 */
public record ColumnHeading(TableColumn column, String unit, Naming naming, String title) {
    /** By the column's own name, by another, or as a resistivity for a conductivity. */
    enum Naming {
        OWN,
        OTHER,
        RECIPROCAL
    }

    private static final int LONGEST = 160;
    private static final Map<String, Set<String>> DATUMS =
            Map.of("elevation", Set.of("asl", "amsl", "msl"), "height", Set.of("agl"));

    public static ColumnHeading of(TableColumn column, String unit) {
        return new ColumnHeading(column, unit, Naming.OWN, "");
    }

    /** Reads {@code Distance (km)}, {@code distance [km]}, {@code distance_km}, {@code distance / km} and the like. */
    static Optional<ColumnHeading> parse(String cell, TableFormat format) {
        if (cell.length() > LONGEST) {
            return Optional.empty();
        }
        Optional<ColumnHeading> heading = named(cell, format);
        for (int at = cell.length() - 1; heading.isEmpty() && at > 0; at--) {
            char c = cell.charAt(at);
            String rest = cell.substring(at);
            if (c == '(' || c == '[') {
                heading = named(cell.substring(0, at), format).map(found -> found.withUnit(unbracketed(rest)));
            } else if (Characters.isSpace(c) || "_-/,.".indexOf(c) >= 0) {
                heading = named(cell.substring(0, at), format)
                        .map(found -> found.withUnit(unitIn(Characters.trim(rest.substring(1)))))
                        .filter(ColumnHeading::hasLikelyUnit);
            }
        }
        return heading.map(found -> found.orSuitedToUnit(cell, format)).or(() -> byPattern(cell, format));
    }

    // Two columns may share a name and differ in their units, as the fields E and H do.
    private ColumnHeading orSuitedToUnit(String cell, TableFormat format) {
        if (unit.isEmpty() || suitsUnit()) {
            return this;
        }
        List<TableColumn> others =
                format.columns().stream().filter(other -> !other.equals(column)).toList();
        return parse(cell, new TableFormat(others, others, 0, ""))
                .filter(ColumnHeading::suitsUnit)
                .orElse(this);
    }

    private boolean suitsUnit() {
        String stated = column.unit();
        return stated != null && Units.isLike(unit, stated);
    }

    // The whole title stands as its unit, so that it is never taken for a phrase that spaces have split.
    private static Optional<ColumnHeading> byPattern(String cell, TableFormat format) {
        return format.columns().stream()
                .filter(column -> column.otherTitles() != null
                        && column.otherTitles().matcher(Names.fold(cell)).matches())
                .findFirst()
                .map(column -> new ColumnHeading(column, cell, Naming.OTHER, cell));
    }

    /** A unit without its brackets. A dash stands for none. */
    static String unbracketed(String text) {
        boolean bracketed = text.length() > 1
                && "([".indexOf(text.charAt(0)) >= 0
                && ")]".indexOf(text.charAt(text.length() - 1)) >= 0;
        String unit = bracketed ? Characters.trim(text.substring(1, text.length() - 1)) : text;
        return unit.length() == 1 && Characters.isDash(unit.charAt(0)) ? "" : unit;
    }

    // "in km", and the "s_per_m" or "S_m" of a program that allows only letters in a name.
    private static String unitIn(String suffix) {
        String unit =
                suffix.regionMatches(true, 0, "in ", 0, 3) || suffix.startsWith("in_") ? suffix.substring(3) : suffix;
        String divided = unit.replace("_per_", "/").replace("_PER_", "/").replace('_', '/');
        return Units.isKnown(divided) ? divided : unit.replace('_', ' ');
    }

    private static Optional<ColumnHeading> named(String name, TableFormat format) {
        String folded = Names.fold(name);
        for (Naming naming : Naming.values()) {
            for (TableColumn column : format.columns()) {
                if (column.isCalled(folded, naming)) {
                    return Optional.of(new ColumnHeading(column, "", naming, name));
                }
            }
        }
        return Optional.empty();
    }

    private boolean hasLikelyUnit() {
        return !column.isText() && !unit.isEmpty() && (Units.isKnown(unit) || unit.equals(column.unit()));
    }

    ColumnHeading withUnit(String other) {
        return new ColumnHeading(column, withoutDatum(other), naming, title + " " + other);
    }

    // Only the column's own datum is dropped: a receiver's height in "m asl" must be refused.
    private String withoutDatum(String text) {
        int space = text.lastIndexOf(' ');
        String datum = Names.fold(text.substring(space + 1).replace(".", ""));
        return DATUMS.getOrDefault(column.name(), Set.of()).contains(datum)
                ? text.substring(0, Math.max(space, 0))
                : text;
    }
}
