package org.slabwave.solver.exact.sweep;

import java.util.List;
import org.slabwave.api.problem.Receivers;

/** The receivers in one rectangle of range and height: enough about them to judge whether interpolation would pay. */
interface ReceiverGroup {
    static ReceiverGroup of(Receivers receivers) {
        return receivers.form() == Receivers.Form.LISTED ? ListedGroup.of(receivers) : GridGroup.of(receivers);
    }

    /** About how many receivers there are. The other methods need at least one. */
    double count();

    double min(Coordinate coordinate);

    double max(Coordinate coordinate);

    /** Whether the coordinate takes at most this many different values. */
    boolean hasFewValues(Coordinate coordinate, int most);

    /** The receivers below a value, and those at or above it. This group is not to be used afterwards. */
    List<ReceiverGroup> split(Coordinate coordinate, double at);
}
