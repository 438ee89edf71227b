package org.slabwave.composer.internal.reach;

import org.slabwave.api.scenario.FieldQuantity;
import org.slabwave.api.solver.FieldBlock;

/**
 * The field at one range, and its absolute error, both as multiples of the threshold.
 *
 * @param gapReason why there is no usable field here; otherwise empty
 */
record Sample(double rangeM, double level, double error, String gapReason) {
    static Sample of(double rangeM, FieldBlock block, int point, FieldQuantity quantity, double threshold) {
        if (block.isDeclined(point)) {
            return gap(rangeM, block.note(point));
        }
        double magnitude = quantity.magnitude(block, point);
        if (Double.isNaN(magnitude)) {
            return gap(
                    rangeM,
                    "the solver does not compute component " + quantity.key() + ": choose another component or solver");
        }
        if (block.error(point) >= 1) {
            return gap(rangeM, "the value has no good digit");
        }
        return new Sample(rangeM, magnitude / threshold, quantity.absoluteError(block, point) / threshold, "");
    }

    private static Sample gap(double rangeM, String reason) {
        return new Sample(rangeM, Double.NaN, Double.NaN, reason);
    }

    boolean isGap() {
        return !gapReason.isEmpty();
    }
}
