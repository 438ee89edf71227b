package org.slabwave.input.internal.geometry;

import java.util.Arrays;
import java.util.stream.Stream;
import org.slabwave.api.medium.Interval;
import org.slabwave.input.internal.table.ParsedTable;
import org.slabwave.input.internal.table.TableColumn;
import org.slabwave.input.internal.text.Warnings;

/** The columns in which a table gives places: x and y, or range and azimuth, and height. */
public final class PlaceColumns {
    public static final TableColumn X =
            TableColumn.number("x", "m", Interval.ALL).optional();
    public static final TableColumn Y =
            TableColumn.number("y", "m", Interval.ALL).optional();
    public static final TableColumn RANGE =
            TableColumn.number("range", "m", Interval.NOT_NEGATIVE, "distance").optional();
    public static final TableColumn AZIMUTH =
            TableColumn.number("azimuth", "°", Interval.ALL).optional();
    public static final TableColumn HEIGHT =
            TableColumn.number("height", "m", Interval.ALL, "z", "h", "receiver-height");

    /** Each row's x and y. */
    @SuppressWarnings("ArrayRecordComponent") // Handed over once, and never compared.
    public record Horizontal(double[] xM, double[] yM) {}

    private PlaceColumns() {}

    public static Horizontal read(ParsedTable rows, Warnings warnings) {
        if (rows.has(X) && rows.has(Y)) {
            Stream.of(RANGE, AZIMUTH)
                    .filter(rows::has)
                    .forEach(column -> warnings.add(
                            rows.header(), "the column '" + column.name() + "' is not used, since there are x and y"));
            return new Horizontal(rows.numbers(X), rows.numbers(Y));
        }
        if (!rows.has(RANGE) || rows.has(X) || rows.has(Y)) {
            throw rows.header().refuse("expected the columns x, y and height, or range, height and perhaps azimuth");
        }
        double[] rangesM = rows.numbers(RANGE);
        return fromPolar(rangesM, rows.has(AZIMUTH) ? rows.numbers(AZIMUTH) : new double[rangesM.length]);
    }

    /** The places at these ranges on one azimuth. */
    public static Horizontal along(double azimuthDeg, double[] rangesM) {
        double[] azimuthsDeg = new double[rangesM.length];
        Arrays.fill(azimuthsDeg, azimuthDeg);
        return fromPolar(rangesM, azimuthsDeg);
    }

    private static Horizontal fromPolar(double[] rangesM, double[] azimuthsDeg) {
        double[] xM = new double[rangesM.length];
        double[] yM = new double[rangesM.length];
        Arrays.setAll(xM, n -> rangesM[n] * cosDeg(azimuthsDeg[n]));
        Arrays.setAll(yM, n -> rangesM[n] * cosDeg(azimuthsDeg[n] - 90));
        return new Horizontal(xM, yM);
    }

    // Exactly zero on the axes, where fields vanish by symmetry.
    private static double cosDeg(double angleDeg) {
        return Math.abs(angleDeg % 180) == 90 ? 0 : Math.cos(Math.toRadians(angleDeg % 360));
    }
}
