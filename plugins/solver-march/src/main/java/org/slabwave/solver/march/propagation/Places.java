package org.slabwave.solver.march.propagation;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.slabwave.api.problem.Axis;
import org.slabwave.api.problem.Receivers;

/** The distinct pairs of range and height among the receivers, numbered in order of range and then of height. */
public final class Places {
    private final double[] rangesM;
    // One more than the ranges.
    private final int[] firstPlaces;
    // A grid repeats its heights at each range.
    private final double[] heightsM;

    private Places(double[] rangesM, int[] firstPlaces, double[] heightsM) {
        this.rangesM = rangesM;
        this.firstPlaces = firstPlaces;
        this.heightsM = heightsM;
    }

    /** No fewer than {@link #of} would give, found without listing them. */
    public static long mostAmong(Receivers receivers) {
        return receivers.form() == Receivers.Form.POLAR
                ? receivers.count() / receivers.secondAxis().size()
                : receivers.count();
    }

    public static Places of(Receivers receivers) {
        Axis first = receivers.firstAxis();
        Axis second = receivers.secondAxis();
        return switch (receivers.form()) {
            case POLAR -> grid(first.stream(), receivers.heightsM());
            case CARTESIAN ->
                grid(
                        first.stream().flatMap(xM -> second.stream().map(yM -> Receivers.rangeM(xM, yM))),
                        receivers.heightsM());
            case LISTED -> listed(receivers);
        };
    }

    private static Places grid(DoubleStream allRangesM, Axis allHeightsM) {
        double[] rangesM = ascending(allRangesM);
        double[] heightsM = ascending(allHeightsM.stream());
        int[] firstPlaces = new int[rangesM.length + 1];
        Arrays.setAll(firstPlaces, range -> range * heightsM.length);
        return new Places(rangesM, firstPlaces, heightsM);
    }

    private static Places listed(Receivers receivers) {
        record Place(double rangeM, double heightM) {}
        Place[] places = IntStream.range(0, receivers.firstAxis().size())
                .mapToObj(point -> new Place(
                        Receivers.rangeM(
                                receivers.firstAxis().get(point),
                                receivers.secondAxis().get(point)),
                        receivers.heightsM().get(point)))
                .sorted(Comparator.comparingDouble(Place::rangeM).thenComparingDouble(Place::heightM))
                .distinct()
                .toArray(Place[]::new);
        int[] firstPlaces = IntStream.rangeClosed(0, places.length)
                .filter(n -> n == 0 || n == places.length || places[n].rangeM() > places[n - 1].rangeM())
                .toArray();
        return new Places(
                ascending(Arrays.stream(places).mapToDouble(Place::rangeM)),
                firstPlaces,
                Arrays.stream(places).mapToDouble(Place::heightM).toArray());
    }

    private static double[] ascending(DoubleStream values) {
        double[] sorted = values.sorted().toArray();
        return IntStream.range(0, sorted.length)
                .filter(n -> n == 0 || Double.compare(sorted[n], sorted[n - 1]) != 0)
                .mapToDouble(n -> sorted[n])
                .toArray();
    }

    public int count() {
        return firstPlaces[rangesM.length];
    }

    public int rangeCount() {
        return rangesM.length;
    }

    public double rangeM(int range) {
        return rangesM[range];
    }

    /** The number of ranges that are no further than this. */
    public int rangesWithin(double rangeM) {
        int found = Arrays.binarySearch(rangesM, rangeM);
        return found >= 0 ? found + 1 : -found - 1;
    }

    /** The first place at a range; or the count of places, for the range after the last. */
    public int firstAt(int range) {
        return firstPlaces[range];
    }

    public double heightM(int place) {
        return heightsM[place % heightsM.length];
    }

    /** The number of a receiver's place. */
    public int indexOf(double rangeM, double heightM) {
        int range = rangesWithin(rangeM) - 1;
        int start = firstPlaces[range] % heightsM.length;
        int end = start + firstPlaces[range + 1] - firstPlaces[range];
        return firstPlaces[range] - start + Arrays.binarySearch(heightsM, start, end, heightM);
    }
}
