package org.slabwave.cli.text;

import java.util.List;
import java.util.function.IntConsumer;
import org.slabwave.api.NumberText;
import org.slabwave.api.problem.Axis;
import org.slabwave.api.problem.Receivers;
import org.slabwave.api.solver.FieldBlock;

/** The receivers that a short table shows, and the columns that say where each one is. */
final class ShownReceivers {
    private final Receivers receivers;
    private final long[] shown;
    private long seen;
    private int next;

    /** Chooses among the rows of this many frequencies and source heights. */
    ShownReceivers(Receivers receivers, int frequencies, int sourceHeights) {
        this.receivers = receivers;
        shown = receivers.form() == Receivers.Form.LISTED
                ? ShownRows.of(frequencies, sourceHeights, receivers.count())
                : ShownRows.of(
                        frequencies,
                        sourceHeights,
                        receivers.heightsM().size(),
                        receivers.secondAxis().size(),
                        receivers.firstAxis().size());
    }

    int shownCount() {
        return shown.length;
    }

    /** Picks the points to show from the next block. */
    void choose(FieldBlock block, IntConsumer point) {
        while (next < shown.length && shown[next] < seen + block.size()) {
            point.accept((int) (shown[next++] - seen));
        }
        seen += block.size();
    }

    TextTable addColumns(TextTable table) {
        return isPolar()
                ? table.right("height").right("azimuth").right("range")
                : table.right("height").right("x").right("y");
    }

    List<String> cells(FieldBlock block, int point) {
        String height = NumberText.length(block.heightM(point));
        if (!isPolar()) {
            return List.of(height, NumberText.length(block.xM(point)), NumberText.length(block.yM(point)));
        }
        Axis azimuthsDeg = receivers.secondAxis();
        long row = (block.firstIndex() + point) / receivers.firstAxis().size();
        boolean alongX = azimuthsDeg.min() == 0 && azimuthsDeg.max() == 0;
        String azimuth = alongX ? "" : CellText.number(azimuthsDeg.get((int) (row % azimuthsDeg.size()))) + "°";
        return List.of(height, azimuth, NumberText.length(block.rangeM(point)));
    }

    private boolean isPolar() {
        return receivers.form() == Receivers.Form.POLAR;
    }
}
