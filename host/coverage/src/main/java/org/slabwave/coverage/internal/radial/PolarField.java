package org.slabwave.coverage.internal.radial;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The field all round one site. Along a radial it is linear in decibels against the logarithm of range, which is exact
 * for a power law. Between radials it is linear in magnitude, which follows a pattern into its nulls.
 *
 * <p>Over rough land the field between samples wanders like a random walk that is tied to both. At a share t of the way
 * its spread is √(t(1 − t)) times that of one step, and a step's is 1/√2 of the second difference. That is added to the
 * solver's error. Where the field is smooth it is over twice the true error of interpolation.
 */
public final class PolarField {
    private static final double NEPERS_PER_DB = Math.log(10) / 20;
    private static final double NO_GOOD_DIGIT = 1;

    /** A field in decibels, and its relative error. */
    public record Value(double fieldDb, double error) {}

    private final Radials radials;
    private final double[] logRanges;
    private final float[] fieldsDb;
    private final float[] errors;

    public PolarField(Radials radials) {
        this.radials = radials;
        logRanges = new double[radials.ranges()];
        Arrays.setAll(logRanges, index -> Math.log(radials.rangeM(index)));
        fieldsDb = new float[radials.count() * radials.ranges()];
        errors = new float[fieldsDb.length];
    }

    public void set(int firstRadial, SectorFields sector) {
        System.arraycopy(sector.fieldsDb, 0, fieldsDb, firstRadial * logRanges.length, sector.fieldsDb.length);
        System.arraycopy(sector.errors, 0, errors, firstRadial * logRanges.length, sector.errors.length);
    }

    /** The field within the radius: NaN if no receiver beside the place has one, and −∞ if it is zero. */
    public Value at(double rangeM, double bearingDeg) {
        double turns = bearingDeg / 360;
        double position = (turns - Math.floor(turns)) * radials.count();
        int radial = (int) position;
        double across = position - radial;
        int index = radials.indexBefore(rangeM);
        double along = Math.max(0, (Math.log(rangeM) - logRanges[index]) / (logRanges[index + 1] - logRanges[index]));

        double left = magnitude(radial, index, along);
        double right = magnitude(radial + 1, index, along);
        double magnitude = left + across * (right - left);
        if (Double.isNaN(magnitude)) {
            return new Value(meanOfKnownDb(radial, index), NO_GOOD_DIGIT);
        }
        double leftShare = (1 - across) * left / magnitude;
        double bend = larger(
                magnitude(radial - 1, index, along) - 2 * left + right,
                left - 2 * right + magnitude(radial + 2, index, along),
                right - left);
        double betweenRadials = spread(across, bend) / magnitude;
        double betweenRanges = Math.expm1(
                NEPERS_PER_DB * mix(leftShare, spreadDb(radial, index, along), spreadDb(radial + 1, index, along)));
        double error = mix(leftShare, solverError(radial, index, along), solverError(radial + 1, index, along))
                + Math.sqrt(betweenRadials * betweenRadials + betweenRanges * betweenRanges);
        boolean holdsSource = rangeM < radials.rangeM(0);
        return new Value(Math.log(magnitude) / NEPERS_PER_DB, holdsSource ? Math.max(error, NO_GOOD_DIGIT) : error);
    }

    private static double mix(double firstShare, double first, double second) {
        return firstShare * first + (1 - firstShare) * second;
    }

    private static double spread(double share, double secondDifference) {
        return Math.sqrt(Math.max(0, share * (1 - share)) / 2) * secondDifference;
    }

    /** The larger of two second differences that are known, or else the first difference. */
    private static double larger(double before, double after, double firstDifference) {
        if (Double.isFinite(before) && Double.isFinite(after)) {
            return Math.max(Math.abs(before), Math.abs(after));
        }
        double known = Double.isFinite(before) ? before : Double.isFinite(after) ? after : firstDifference;
        return Double.isFinite(known) ? Math.abs(known) : 0;
    }

    private int start(int radial) {
        return Math.floorMod(radial, radials.count()) * logRanges.length;
    }

    private double magnitude(int radial, int index, double along) {
        double nearDb = fieldsDb[start(radial) + index];
        double farDb = fieldsDb[start(radial) + index + 1];
        return Double.isInfinite(nearDb) || Double.isInfinite(farDb)
                ? mix(along, Math.exp(NEPERS_PER_DB * farDb), Math.exp(NEPERS_PER_DB * nearDb))
                : Math.exp(NEPERS_PER_DB * mix(along, farDb, nearDb));
    }

    private double solverError(int radial, int index, double along) {
        return mix(along, errors[start(radial) + index + 1], errors[start(radial) + index]);
    }

    private double spreadDb(int radial, int index, double along) {
        double here = slope(radial, index);
        double bend = larger(here - slope(radial, index - 1), slope(radial, index + 1) - here, here);
        return spread(along, bend * (logRanges[index + 1] - logRanges[index]));
    }

    private double slope(int radial, int index) {
        return index < 0 || index + 1 >= logRanges.length
                ? Double.NaN
                : (fieldsDb[start(radial) + index + 1] - fieldsDb[start(radial) + index])
                        / (logRanges[index + 1] - logRanges[index]);
    }

    private double meanOfKnownDb(int radial, int index) {
        return IntStream.of(start(radial), start(radial) + 1, start(radial + 1), start(radial + 1) + 1)
                .mapToDouble(corner -> fieldsDb[corner + index])
                .filter(Double::isFinite)
                .average()
                .orElse(Double.NaN);
    }
}
