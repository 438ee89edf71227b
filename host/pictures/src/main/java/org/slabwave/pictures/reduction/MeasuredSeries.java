package org.slabwave.pictures.reduction;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.slabwave.api.NumberText;
import org.slabwave.api.problem.Receivers;
import org.slabwave.measurements.Measurements;
import org.slabwave.measurements.Residuals;

/**
 * Measured points, sorted into series along whatever takes the most values.
 *
 * @param byLabel each series' points, in order along the axis
 * @param areCurves whether nothing else changes within a series, so that its predictions may be joined
 */
public record MeasuredSeries(Variable along, Map<String, List<Integer>> byLabel, boolean areCurves) {
    private static final int MOST_SERIES = 14;

    /** What may differ between points. The earlier ones are the last to be merged into one series. */
    public enum Variable {
        FREQUENCY("Frequency", "Hz"),
        SOURCE_HEIGHT("Source height", "m"),
        RANGE("Range", "m"),
        HEIGHT("Height", "m"),
        AZIMUTH("Azimuth", "°");

        private final String title;
        private final String unit;

        Variable(String title, String unit) {
            this.title = title;
            this.unit = unit;
        }

        public String title() {
            return title;
        }

        public String unit() {
            return unit;
        }

        public double of(Residuals residuals, int point) {
            Measurements measured = residuals.measurements();
            return switch (this) {
                case FREQUENCY -> residuals.frequencyHz(point);
                case SOURCE_HEIGHT -> residuals.sourceHeightM(point);
                case RANGE -> Receivers.rangeM(measured.xM(point), measured.yM(point));
                case HEIGHT -> measured.heightM(point);
                case AZIMUTH -> Math.toDegrees(Math.atan2(measured.yM(point), measured.xM(point)));
            };
        }

        /** Rounded, so that values which differ only by rounding share a series. */
        String label(Residuals residuals, int point) {
            double value = of(residuals, point);
            return switch (this) {
                case FREQUENCY -> NumberText.frequency(value);
                case SOURCE_HEIGHT -> "source at " + NumberText.length(value);
                case RANGE -> "range " + NumberText.length(value);
                case HEIGHT -> "height " + NumberText.length(value);
                case AZIMUTH -> "azimuth " + NumberText.of(value) + "°";
            };
        }

        long count(Residuals residuals) {
            return points(residuals)
                    .map(point -> label(residuals, point))
                    .distinct()
                    .count();
        }
    }

    public static MeasuredSeries of(Residuals residuals) {
        Variable along = Stream.of(
                        Variable.RANGE, Variable.HEIGHT, Variable.FREQUENCY, Variable.SOURCE_HEIGHT, Variable.AZIMUTH)
                .max(Comparator.comparingLong(variable -> variable.count(residuals)))
                .orElseThrow();
        // Scattered places differ in range and in azimuth, and their range says more.
        if (along == Variable.AZIMUTH && Variable.RANGE.count(residuals) > MOST_SERIES) {
            along = Variable.RANGE;
        }
        List<Variable> others = new ArrayList<>(EnumSet.complementOf(EnumSet.of(along)));
        others.removeIf(variable -> variable.count(residuals) == 1);
        int varying = others.size();
        while (series(residuals, along, others).size() > MOST_SERIES) {
            others.remove(others.size() - 1);
        }
        return new MeasuredSeries(along, series(residuals, along, others), others.size() == varying);
    }

    /** What all the points share, in words. */
    public static String shared(Residuals residuals) {
        return Stream.of(Variable.FREQUENCY, Variable.SOURCE_HEIGHT, Variable.RANGE, Variable.HEIGHT)
                .filter(variable -> variable.count(residuals) == 1)
                .map(variable -> variable.label(residuals, 0))
                .collect(Collectors.joining(", "));
    }

    private static Map<String, List<Integer>> series(Residuals residuals, Variable along, List<Variable> others) {
        Map<String, List<Integer>> series = points(residuals)
                .collect(Collectors.groupingBy(
                        point -> others.stream()
                                .map(variable -> variable.label(residuals, point))
                                .collect(Collectors.joining(", ")),
                        LinkedHashMap::new,
                        Collectors.toCollection(ArrayList::new)));
        series.values().forEach(points -> points.sort(Comparator.comparingDouble(point -> along.of(residuals, point))));
        return series;
    }

    private static Stream<Integer> points(Residuals residuals) {
        return IntStream.range(0, residuals.measurements().size()).boxed();
    }
}
