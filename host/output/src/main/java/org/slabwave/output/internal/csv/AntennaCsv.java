package org.slabwave.output.internal.csv;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import org.slabwave.api.antenna.AntennaSolution;
import org.slabwave.composer.AntennaResult;
import org.slabwave.numerics.antenna.FarPattern;
import org.slabwave.output.internal.rows.AntennaWriter;

/** Writes impedance, SWR, efficiency and gain as CSV: a row for each frequency, height and feed. */
public final class AntennaCsv implements AntennaWriter {
    private static final List<String> HEADINGS = List.of(
            ("scenario,frequency_hz,feed,resistance_ohm,reactance_ohm,swr,efficiency,gain_dbi,elevation_deg,azimuth_deg,error,note,"
                            + "source_height_m,line_ohm,power_w,ground_and_cover_share,conductor_share,load_share,insulation_share,solver")
                    .split(","));

    private final OutputStream out;
    private final double lineOhm;
    private final CsvBuffer lines = new CsvBuffer(HEADINGS.size());

    public AntennaCsv(OutputStream out, double lineOhm) throws IOException {
        this.out = out;
        this.lineOhm = lineOhm;
        HEADINGS.forEach(lines::add);
        lines.drainTo(out);
    }

    @Override
    public void write(AntennaResult result) throws IOException {
        for (int feed = 0; feed < result.antenna().feeds().size(); feed++) {
            addRow(result, feed);
        }
        lines.drainTo(out);
    }

    private void addRow(AntennaResult result, int feed) {
        Optional<FarPattern.Gain> peak = result.pattern().map(FarPattern::peak);
        lines.add(result.scenario().name());
        lines.add(result.frequencyHz());
        lines.add(feed + 1);
        lines.add(result.impedanceOhm(feed).getReal());
        lines.add(result.impedanceOhm(feed).getImaginary());
        lines.add(result.swr(feed, lineOhm));
        lines.add(result.share(AntennaResult.PowerUse.SKY));
        lines.add(peak.filter(gain -> gain.total() > 0)
                .map(FarPattern.Gain::totalDbi)
                .orElse(Double.NaN));
        lines.add(peak.map(FarPattern.Gain::elevationDeg).orElse(Double.NaN));
        lines.add(peak.map(FarPattern.Gain::azimuthDeg).orElse(Double.NaN));
        lines.add(result.solution().map(AntennaSolution::error).orElse(Double.NaN));
        lines.add(result.note(feed));
        lines.add(result.sourceHeightM());
        lines.add(lineOhm);
        lines.add(result.solution()
                .map(solution -> solution.feeds().get(feed).powerW())
                .orElse(Double.NaN));
        lines.add(result.share(AntennaResult.PowerUse.GROUND_AND_COVER));
        lines.add(result.share(AntennaResult.PowerUse.CONDUCTORS));
        lines.add(result.share(AntennaResult.PowerUse.LOADS));
        lines.add(result.share(AntennaResult.PowerUse.INSULATION));
        lines.add(result.solver());
    }
}
