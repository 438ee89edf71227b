package org.slabwave.composer.internal.guard;

import org.slabwave.api.NumberText;
import org.slabwave.api.problem.FieldPart;
import org.slabwave.api.problem.LayerStack;
import org.slabwave.api.problem.Problem;
import org.slabwave.api.problem.Receivers;
import org.slabwave.api.solver.FieldBlock;
import org.slabwave.api.solver.FieldComponent;

/** A reusable block of a problem's receivers, with the host's checks on what a solver put in it. */
public final class CheckedBlock {
    // There must be enough blocks to spread a hundred slow points over the cores, and each must fit a core's cache.
    private static final int LEAST_BLOCKS = 64;
    private static final int MOST_POINTS = 1024;

    private final Receivers receivers;
    private final FieldBlock block;
    private int declined;
    private int onSource;
    private int missed;

    public CheckedBlock(Receivers receivers) {
        this.receivers = receivers;
        block = new FieldBlock(pointsEach(receivers));
    }

    /** Depends on the receivers alone, so that threads cannot change a result. */
    private static int pointsEach(Receivers receivers) {
        return (int) Math.min(MOST_POINTS, (receivers.count() + LEAST_BLOCKS - 1) / LEAST_BLOCKS);
    }

    public static long countFor(Receivers receivers) {
        int each = pointsEach(receivers);
        return (receivers.count() + each - 1) / each;
    }

    public FieldBlock fields() {
        return block;
    }

    public int declined() {
        return declined;
    }

    /** How many of the declined points lie on the source, where the field is infinite. */
    public int onSource() {
        return onSource;
    }

    public int missed() {
        return missed;
    }

    public void load(long number) {
        long first = number * block.capacity();
        block.load(receivers, first, (int) Math.min(block.capacity(), receivers.count() - first));
        declined = 0;
        onSource = 0;
        missed = 0;
    }

    public void declineAll(String reason) {
        for (int point = 0; point < block.size(); point++) {
            block.decline(point, reason);
        }
        declined = block.size();
        onSource = 0;
        missed = 0;
    }

    /** Declines points on the source, and counts and marks misses. Gives the first point with no proper answer, or −1. */
    public int check(Problem problem, boolean promisesTolerance) {
        if (receivers.minRangeM() <= LayerStack.INTERFACE_WIDTH_M) {
            declineOnSource(problem);
        }
        return check(promisesTolerance ? problem.tolerance() : Double.POSITIVE_INFINITY);
    }

    /** Counts and marks errors above that allowed. Gives the first point with no proper answer, or −1. */
    public int check(double allowed) {
        FieldBlock fields = block;
        for (int point = 0; point < fields.size(); point++) {
            if (fields.isDeclined(point)) {
                declined++;
            } else if (!(fields.error(point) >= 0 && fields.hasFiniteField(point))) {
                return point;
            } else if (fields.error(point) > allowed) {
                missed++;
                fields.addNote(point, "missed the tolerance");
            }
        }
        return -1;
    }

    public void declineAsOnSource(int point, String reason) {
        block.decline(point, reason);
        onSource++;
    }

    private void declineOnSource(Problem problem) {
        for (int point = 0; point < block.size(); point++) {
            if (!problem.source().isAt(block.rangeM(point), block.heightM(point))) {
                continue;
            }
            if (problem.part() == FieldPart.TOTAL) {
                block.decline(point, "lies on the source, where the field is infinite");
                onSource++;
            } else if (block.isDeclined(point) && isSourceOnInterface(problem)) {
                // The source meets its image, so the scattered field is infinite too.
                onSource++;
            }
        }
    }

    private static boolean isSourceOnInterface(Problem problem) {
        double heightM = problem.source().heightM();
        LayerStack stack = problem.stack();
        return !stack.mediumAt(heightM).equals(stack.mediumAt(heightM - 2 * LayerStack.INTERFACE_WIDTH_M));
    }

    public String faultAt(int point) {
        String place = " at range " + NumberText.length(block.rangeM(point)) + ", height "
                + NumberText.length(block.heightM(point));
        for (FieldComponent component : FieldComponent.values()) {
            if (block.has(point, component)
                    && !(Double.isFinite(block.re(point, component)) && Double.isFinite(block.im(point, component)))) {
                return "it gave " + component + " = (" + block.re(point, component) + ", " + block.im(point, component)
                        + ")" + place;
            }
        }
        return (block.hasFiniteField(point)
                        ? "it gave no error estimate"
                        : "it neither answered nor declined the point")
                + place;
    }
}
