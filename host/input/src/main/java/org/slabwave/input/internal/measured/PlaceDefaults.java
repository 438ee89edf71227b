package org.slabwave.input.internal.measured;

import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.slabwave.api.medium.Interval;
import org.slabwave.api.problem.Axis;
import org.slabwave.api.problem.Receivers;
import org.slabwave.input.internal.geometry.AxisReader;
import org.slabwave.input.internal.geometry.ReceiversReader;
import org.slabwave.input.internal.scope.FileScope;
import org.slabwave.input.internal.text.InputLimits;
import org.slabwave.input.internal.yaml.YamlMapping;

/** The height and the azimuth that all of a scenario's receivers share, for a table that lacks those columns. */
record PlaceDefaults(OptionalDouble heightM, OptionalDouble azimuthDeg) {
    static final PlaceDefaults NO_RECEIVERS = new PlaceDefaults(OptionalDouble.empty(), OptionalDouble.of(0));

    /** Azimuths that are found from x and y differ by rounding. */
    private static final double SAME_AZIMUTH_DEG = 1e-9;

    static PlaceDefaults of(YamlMapping keys, FileScope scope) {
        if (!hasPlaces(keys)) {
            Optional<Axis> heightsM = keys.get("height").map(AxisReader.metres()::read);
            Axis azimuthsDeg = keys.get("azimuth")
                    .map(new AxisReader("°", Interval.ALL, InputLimits.AXIS_POINTS)::read)
                    .orElse(Axis.of(0));
            return new PlaceDefaults(
                    shared(heightsM.stream().flatMapToDouble(Axis::stream), 0), shared(azimuthsDeg.stream(), 0));
        }
        Receivers receivers = ReceiversReader.read(keys, scope).receivers();
        return new PlaceDefaults(
                shared(receivers.heightsM().stream(), 0), shared(azimuthsDeg(receivers), SAME_AZIMUTH_DEG));
    }

    /** Whether these receivers could be run without a table. */
    static boolean hasPlaces(YamlMapping keys) {
        return Stream.of("range", "x", "y", "points").anyMatch(keys::has);
    }

    private static DoubleStream azimuthsDeg(Receivers receivers) {
        Axis first = receivers.firstAxis();
        Axis second = receivers.secondAxis();
        return switch (receivers.form()) {
            case POLAR -> second.stream();
            case LISTED ->
                IntStream.range(0, first.size()).boxed().flatMapToDouble(n -> azimuthDeg(first.get(n), second.get(n)));
            case CARTESIAN ->
                DoubleStream.of(first.min(), first.max())
                        .flatMap(xM ->
                                DoubleStream.of(second.min(), second.max()).flatMap(yM -> azimuthDeg(xM, yM)));
        };
    }

    /** None for a place on the source's axis. */
    private static DoubleStream azimuthDeg(double xM, double yM) {
        return xM == 0 && yM == 0 ? DoubleStream.empty() : DoubleStream.of(Math.toDegrees(Math.atan2(yM, xM)));
    }

    private static OptionalDouble shared(DoubleStream values, double tolerance) {
        DoubleSummaryStatistics all = values.summaryStatistics();
        return all.getCount() > 0 && all.getMax() - all.getMin() <= tolerance
                ? OptionalDouble.of(all.getMin())
                : OptionalDouble.empty();
    }
}
