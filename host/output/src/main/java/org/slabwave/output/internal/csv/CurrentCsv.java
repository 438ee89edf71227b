package org.slabwave.output.internal.csv;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.slabwave.api.antenna.CurrentSample;
import org.slabwave.api.antenna.Point;
import org.slabwave.api.antenna.Wire;
import org.slabwave.composer.AntennaResult;
import org.slabwave.output.internal.rows.AntennaWriter;

/** Writes the RMS current along each wire as CSV. */
public final class CurrentCsv implements AntennaWriter {
    private static final List<String> HEADINGS = List.of(
            "scenario,frequency_hz,source_height_m,wire,name,distance_m,x_m,y_m,z_m,current_a,phase_deg".split(","));

    private final OutputStream out;
    private final CsvBuffer lines = new CsvBuffer(HEADINGS.size());

    public CurrentCsv(OutputStream out) throws IOException {
        this.out = out;
        HEADINGS.forEach(lines::add);
        lines.drainTo(out);
    }

    @Override
    public void write(AntennaResult result) throws IOException {
        result.solution().ifPresent(solution -> solution.currents().forEach(sample -> addRow(result, sample)));
        lines.drainTo(out);
    }

    private void addRow(AntennaResult result, CurrentSample sample) {
        Wire wire = result.antenna().wires().get(sample.wire());
        Point place = wire.pointAt(sample.distanceM());
        lines.add(result.scenario().name());
        lines.add(result.frequencyHz());
        lines.add(result.sourceHeightM());
        lines.add(sample.wire() + 1);
        lines.add(wire.name());
        lines.add(sample.distanceM());
        lines.add(place.xM());
        lines.add(place.yM());
        lines.add(place.zM());
        lines.add(sample.currentA().abs());
        lines.add(Math.toDegrees(sample.currentA().getArgument()));
    }
}
