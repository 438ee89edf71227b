package org.slabwave.solver.wires.green;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The potentials between the points of two layers, or of one. Thread-safe. */
public final class Coupling {
    private final Image[] images;
    private final @Nullable SmoothPart smoothPart;
    private final @Nullable KernelTable table;

    Coupling(List<Image> images, @Nullable SmoothPart smoothPart, @Nullable KernelTable table) {
        this.images = images.toArray(Image[]::new);
        this.smoothPart = smoothPart;
        this.table = table;
    }

    /** The singular terms. Within one layer either point may be taken as the upper. */
    public List<Image> images() {
        return Arrays.asList(images);
    }

    /**
     * Finds the potentials.
     *
     * @param squaredRangeM2 the square of the horizontal distance plus the squares of the two wires' radii
     * @param withStatic false to leave out the 1/R of each image, which the caller integrates itself
     * @param withVertical false if only Φ and A are wanted
     */
    public void evaluate(
            double squaredRangeM2,
            double firstM,
            double secondM,
            boolean withStatic,
            boolean withVertical,
            Potentials out) {
        Arrays.fill(out.values, 0);
        double upperM = firstM >= secondM ? firstM : secondM;
        double lowerM = firstM >= secondM ? secondM : firstM;
        for (Image image : images) {
            if (withStatic || image.isWave()) {
                image.addTo(out, squaredRangeM2, upperM, lowerM, withStatic ? 1 : 0);
            }
        }
        if (smoothPart != null && table != null) {

            smoothPart.addTo(out, table, Math.sqrt(squaredRangeM2), upperM, lowerM, withVertical);
            if (firstM < secondM) {
                out.exchangePoints();
            }
        }
    }
}
