package org.slabwave.measurements.internal.noise;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Where points lie, and which are neighbours. Points of different groups never are. The points are put in a scattered
 * order, and each has as its neighbours the nearest of those before it, so that the early ones link distant places.
 */
public final class Layout {
    private static final int NEIGHBOURS = 8;

    private final double[][] places;
    private final int[] order;
    private final int[][] neighbours;

    /** Takes each point's coordinates, and the number of its group. */
    public Layout(double[][] places, int[] groups) {
        this.places = places;
        // Sorted first, so that the order of a table's rows does not matter.
        List<Integer> scattered = new ArrayList<>(IntStream.range(0, places.length)
                .boxed()
                .sorted(Comparator.comparing(point -> places[point], Arrays::compare))
                .toList());
        Collections.shuffle(scattered, new Random(1));
        order = scattered.stream().mapToInt(Integer::intValue).toArray();
        neighbours = new int[places.length][];
        for (int rank = 0; rank < order.length; rank++) {
            neighbours[order[rank]] = nearestBefore(rank, groups);
        }
    }

    /** Nearest first. */
    private int[] nearestBefore(int rank, int[] groups) {
        int point = order[rank];
        int[] nearest = new int[NEIGHBOURS + 1];
        double[] distances = new double[NEIGHBOURS + 1];
        int count = 0;
        for (int earlier = 0; earlier < rank; earlier++) {
            if (groups[order[earlier]] == groups[point]) {
                double distance = distance(point, order[earlier]);
                int slot = count;
                for (; slot > 0 && distances[slot - 1] > distance; slot--) {
                    nearest[slot] = nearest[slot - 1];
                    distances[slot] = distances[slot - 1];
                }
                nearest[slot] = order[earlier];
                distances[slot] = distance;
                count = Math.min(count + 1, NEIGHBOURS);
            }
        }
        return Arrays.copyOf(nearest, count);
    }

    int size() {
        return order.length;
    }

    int pointAt(int rank) {
        return order[rank];
    }

    int[] neighbours(int point) {
        return neighbours[point];
    }

    double distance(int point, int other) {
        double squared = 0;
        for (int axis = 0; axis < places[point].length; axis++) {
            double difference = places[point][axis] - places[other][axis];
            squared += difference * difference;
        }
        return Math.sqrt(squared);
    }

    /** The distances from each point to its neighbours that are elsewhere, in rising order. */
    double[] separations() {
        return IntStream.range(0, size())
                .boxed()
                .flatMapToDouble(point -> Arrays.stream(neighbours[point]).mapToDouble(other -> distance(point, other)))
                .filter(distance -> distance > 0)
                .sorted()
                .toArray();
    }
}
