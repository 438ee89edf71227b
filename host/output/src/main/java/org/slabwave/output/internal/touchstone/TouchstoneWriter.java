package org.slabwave.output.internal.touchstone;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.math3.complex.Complex;
import org.slabwave.api.NumberText;
import org.slabwave.api.scenario.Scenario;
import org.slabwave.api.scenario.Source;
import org.slabwave.composer.AntennaResult;
import org.slabwave.output.internal.rows.AntennaWriter;

/** Writes a feed's reflection coefficient as a one-port Touchstone file, whose frequencies must rise. */
public final class TouchstoneWriter implements AntennaWriter {
    private final OutputStream out;
    private final double lineOhm;
    private final Map<Double, String> linesByFrequencyHz = new TreeMap<>();
    private String name = "";

    public TouchstoneWriter(OutputStream out, double lineOhm) {
        this.out = out;
        this.lineOhm = lineOhm;
    }

    /** Throws {@link IllegalArgumentException} unless these scenarios make one sweep of one port. */
    public static void requireOnePort(List<Scenario> scenarios) {
        if (scenarios.size() != 1) {
            throw new IllegalArgumentException("a Touchstone file holds one scenario, not " + scenarios.size());
        }
        Source source = scenarios.get(0).source();
        if (source.heightsM().size() > 1
                || source.antenna().orElseThrow().feeds().size() > 1) {
            throw new IllegalArgumentException(
                    "a one-port Touchstone file holds one feed at one height; CSV holds any number");
        }
    }

    @Override
    public void write(AntennaResult result) {
        name = result.scenario().name();
        Complex impedanceOhm = result.impedanceOhm(0);
        Complex reflection = impedanceOhm.subtract(lineOhm).divide(impedanceOhm.add(lineOhm));
        String frequency = NumberText.exact(result.frequencyHz());
        linesByFrequencyHz.put(
                result.frequencyHz(),
                Double.isFinite(reflection.abs())
                        ? frequency + " " + NumberText.exact(reflection.getReal()) + " "
                                + NumberText.exact(reflection.getImaginary())
                        : comment(frequency + " Hz has no answer: " + result.note(0)));
    }

    @Override
    public void finish() throws IOException {
        List<String> lines =
                new ArrayList<>(List.of(comment("Slabwave: " + name), "# Hz S RI R " + NumberText.exact(lineOhm)));
        lines.addAll(linesByFrequencyHz.values());
        out.write((String.join("\n", lines) + "\n").getBytes(StandardCharsets.US_ASCII));
    }

    /** The format allows only printable ASCII. */
    private static String comment(String text) {
        return "! " + text.replaceAll("[^ -~]", "?");
    }
}
