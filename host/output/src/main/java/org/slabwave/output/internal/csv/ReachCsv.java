package org.slabwave.output.internal.csv;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Locale;
import org.slabwave.api.scenario.FieldQuantity;
import org.slabwave.api.scenario.Scenario;
import org.slabwave.composer.Reach;

/** Writes reaches as CSV: a row for each radial. */
public final class ReachCsv {
    private static final List<String> HEADINGS = List.of(
            ("scenario,frequency_hz,source_height_m,height_m,azimuth_deg,component,threshold_dbuv_m,threshold_dbua_m,"
                            + "reach_m,reach_low_m,reach_high_m,outcome,"
                            + "last_reach_m,last_reach_low_m,last_reach_high_m,last_outcome,solver,note")
                    .split(","));

    private final OutputStream out;
    private final CsvBuffer lines = new CsvBuffer(HEADINGS.size());

    public ReachCsv(OutputStream out) throws IOException {
        this.out = out;
        HEADINGS.forEach(lines::add);
        lines.drainTo(out);
    }

    public void write(Scenario scenario, Reach reach) throws IOException {
        FieldQuantity quantity = scenario.quantity();
        double thresholdDb = scenario.thresholdDb(reach.frequencyHz());
        lines.add(scenario.name());
        lines.add(reach.frequencyHz());
        lines.add(reach.sourceHeightM());
        lines.add(reach.receiverHeightM());
        lines.add(reach.azimuthDeg());
        lines.add(quantity.key());
        lines.add(quantity.isMagnetic() ? Double.NaN : thresholdDb);
        lines.add(quantity.isMagnetic() ? thresholdDb : Double.NaN);
        add(reach.first());
        add(reach.last());
        lines.add(reach.solver());
        lines.add(reach.note());
        lines.drainTo(out);
    }

    private void add(Reach.Crossing crossing) {
        lines.add(crossing.rangeM());
        lines.add(crossing.lowM());
        lines.add(Double.isInfinite(crossing.highM()) ? Double.NaN : crossing.highM());
        lines.add(crossing.outcome().name().toLowerCase(Locale.ROOT).replace('_', '-'));
    }
}
