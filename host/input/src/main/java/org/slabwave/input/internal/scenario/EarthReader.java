package org.slabwave.input.internal.scenario;

import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import org.slabwave.api.NumberText;
import org.slabwave.api.medium.Interval;
import org.slabwave.api.problem.Earth;
import org.slabwave.api.problem.RefractivityProfile;
import org.slabwave.input.internal.quantity.Numeral;
import org.slabwave.input.internal.quantity.Units;
import org.slabwave.input.internal.scope.FileScope;
import org.slabwave.input.internal.table.ParsedTable;
import org.slabwave.input.internal.table.TableColumn;
import org.slabwave.input.internal.table.TableFormat;
import org.slabwave.input.internal.text.Characters;
import org.slabwave.input.internal.text.InputLimits;
import org.slabwave.input.internal.text.Place;
import org.slabwave.input.internal.yaml.YamlMapping;
import org.slabwave.input.internal.yaml.YamlValue;

/** Reads the key {@code earth}: flat, an effective radius, or the air's refractivity at the surface or by altitude. */
final class EarthReader {
    private static final String FORMS =
            "flat, {refractivity: 315}, {radius: 8500 km} or {modified-refractivity: [[height, M], ...]}";
    private static final double SMALLEST_LIKELY_RADIUS_M = 100_000;

    private static final Interval LIKELY_N_NEAR_THE_GROUND = new Interval(100, 600);

    private static final TableColumn HEIGHT =
            TableColumn.number("height", "m", Interval.ALL, "altitude", "alt", "elevation", "z", "h");
    private static final TableColumn N =
            TableColumn.number("refractivity", "N-units", Interval.NOT_NEGATIVE, "n", "n-units");
    private static final TableColumn M =
            TableColumn.number("modified-refractivity", "M-units", Interval.ALL, "m", "m-units");

    private EarthReader() {}

    static Earth read(YamlValue value, FileScope scope) {
        if (value.is("flat")) {
            return Earth.FLAT;
        }
        YamlMapping keys = value.keys(FORMS).only(N.name(), M.name(), "radius");
        keys.exclusive(N.name(), M.name(), "radius");
        keys.exclusive(M.name(), "radius");
        if (keys.has("radius")) {
            return sphere(keys.required("radius"));
        }
        if (keys.has(M.name())) {
            return Earth.of(profile(keys.required(M.name()), M, scope));
        }
        YamlValue refractivity = keys.get(N.name()).orElseThrow(() -> value.refuse("is empty; expected " + FORMS));
        return isQuantity(refractivity)
                ? refractivity.check(
                        () -> Earth.ofRefractivity(refractivity.quantity("N-units", Interval.NOT_NEGATIVE)))
                : Earth.of(profile(refractivity, N, scope));
    }

    // A file's name may start with a digit too, as 2024-06-01.csv does.
    private static boolean isQuantity(YamlValue value) {
        Numeral numeral = value.isScalar()
                ? Numeral.scan(Characters.narrow(value.text("a number, a list of [height, N] or a table's file")))
                : null;
        return numeral != null
                && (Units.isKnown(numeral.rest()) || !value.node().text().matches(".*[./]\\p{Alpha}\\w*"));
    }

    private static Earth sphere(YamlValue radius) {
        double radiusM = radius.quantity("m", Interval.POSITIVE);
        if (radiusM < SMALLEST_LIKELY_RADIUS_M) {
            radius.warn("is read as " + NumberText.of(radiusM) + " m; the earth's is about 8500 km");
        }
        return Earth.ofRadius(radiusM);
    }

    private static RefractivityProfile profile(YamlValue value, TableColumn column, FileScope scope) {
        String pair = column.equals(M) ? "[height, M]" : "[height, N]";
        if (value.isScalar() && !isQuantity(value)) {
            TableFormat format = new TableFormat(
                    List.of(HEIGHT, column),
                    List.of(HEIGHT, column),
                    InputLimits.MEASURED_ROWS,
                    "rows in a refractivity profile");
            return scope.load(value, format, RefractivityProfile.class, file -> {
                ParsedTable rows = scope.tables().read(file, format);
                return checked(rows.numbers(HEIGHT), rows.numbers(column), column, rows::place, scope);
            });
        }
        List<YamlValue> points = value.items("a list of " + pair + " or a table's file");
        double[] altitudesM = new double[points.size()];
        double[] units = new double[points.size()];
        for (int n = 0; n < points.size(); n++) {
            List<YamlValue> parts = points.get(n).tuple(2, pair);
            altitudesM[n] = parts.get(0).quantity("m", Interval.ALL);
            units[n] = parts.get(1).quantity(Objects.requireNonNull(column.unit()), column.allowed());
        }
        return checked(
                altitudesM,
                units,
                column,
                n -> n < points.size() ? points.get(n).place() : value.place(),
                scope);
    }

    private static RefractivityProfile checked(
            double[] altitudesM, double[] units, TableColumn column, IntFunction<Place> places, FileScope scope) {
        if (altitudesM.length < 2) {
            throw places.apply(0)
                    .refuse("a profile needs two points or more; for the surface alone write {refractivity: 315}");
        }
        for (int n = 1; n < altitudesM.length; n++) {
            if (altitudesM[n] <= altitudesM[n - 1]) {
                throw places.apply(n)
                        .refuse("heights are out of order: " + NumberText.exact(altitudesM[n]) + " m follows "
                                + NumberText.exact(altitudesM[n - 1])
                                + " m; list the points from the lowest up, each once");
            }
        }
        // Only differences of M matter, so a profile of it may start from any value.
        if (column.equals(N) && !LIKELY_N_NEAR_THE_GROUND.contains(units[0])) {
            scope.warn(
                    places.apply(0),
                    "a refractivity of " + NumberText.of(units[0])
                            + " N-units is unlike the air's, about 315; give the height first, then 10⁶(n − 1)");
        }
        return column.equals(M)
                ? RefractivityProfile.ofModifiedRefractivity(altitudesM, units)
                : RefractivityProfile.ofRefractivity(altitudesM, units);
    }
}
