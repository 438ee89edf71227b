package org.slabwave.input.internal.geometry;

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
        double[] xM = rows.numbers(RANGE);
        double[] yM = rows.has(AZIMUTH) ? rows.numbers(AZIMUTH) : new double[xM.length];
        for (int n = 0; n < xM.length; n++) {
            double azimuthDeg = yM[n];
            yM[n] = xM[n] * cosDeg(azimuthDeg - 90);
            xM[n] *= cosDeg(azimuthDeg);
        }
        return new Horizontal(xM, yM);
    }

    // Exactly zero on the axes, where fields vanish by symmetry.
    private static double cosDeg(double angleDeg) {
        return Math.abs(angleDeg % 180) == 90 ? 0 : Math.cos(Math.toRadians(angleDeg % 360));
    }
}
