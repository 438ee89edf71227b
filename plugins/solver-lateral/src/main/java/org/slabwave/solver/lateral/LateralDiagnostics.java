package org.slabwave.solver.lateral;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.slabwave.api.problem.Axis;
import org.slabwave.api.problem.Problem;
import org.slabwave.api.problem.Receivers;
import org.slabwave.api.region.Spectrum;
import org.slabwave.api.solver.Diagnostic;
import org.slabwave.numerics.special.Faddeeva;

/** The factors of, as tables. */
final class LateralDiagnostics {
    private static final int MOST_ROWS = 12;

    private LateralDiagnostics() {}

    static List<Diagnostic> of(Problem problem, Spectrum spectrum) {
        return List.of(impedance(spectrum), distances(problem.receivers(), spectrum), gains(problem, spectrum));
    }

    private static Diagnostic impedance(Spectrum spectrum) {
        Complex impedance = spectrum.surfaceImpedance();
        boolean traps = CutVariable.impedancePole(spectrum).getImaginary() > 0;
        return Diagnostic.builder("Surface impedance", Diagnostic.Shape.TABLE)
                .column("Δ", "")
                .column("|Δ|", "")
                .column("phase", "°")
                .column("trapped wave", "")
                .row(impedance, impedance.abs(), Math.toDegrees(impedance.getArgument()), traps ? "yes" : "no")
                .build();
    }

    private static Diagnostic distances(Receivers receivers, Spectrum spectrum) {
        Diagnostic.Builder table = Diagnostic.builder("Numerical distance and attenuation", Diagnostic.Shape.CURVES)
                .column("range", "m")
                .column("numerical distance |p|", "")
                .column("attenuation |f|", "");
        Complex pole = CutVariable.impedancePole(spectrum);
        for (double rangeM : ranges(receivers).stream().toArray()) {
            Complex q = pole.multiply(Math.sqrt(rangeM));
            table.row(rangeM, q.multiply(q).abs(), Faddeeva.attenuation(q).abs());
        }
        return table.build();
    }

    /** The receivers' own ranges if they are few, or else a sweep over their span. */
    private static Axis ranges(Receivers receivers) {
        double farthestM = receivers.maxRangeM();
        if (receivers.form() == Receivers.Form.POLAR && receivers.firstAxis().size() <= MOST_ROWS) {
            return Axis.of(few(receivers.firstAxis()));
        }
        if (receivers.minRangeM() == farthestM) {
            return Axis.of(farthestM);
        }
        return Axis.log(receivers.minRangeM() > 0 ? receivers.minRangeM() : farthestM / 1000, farthestM, MOST_ROWS);
    }

    private static Diagnostic gains(Problem problem, Spectrum spectrum) {
        Diagnostic.Builder table = Diagnostic.builder("Height gains", Diagnostic.Shape.TABLE)
                .column("antenna", "")
                .column("height", "m")
                .column("G", "")
                .column("|G|", "dB");
        addGain(table, "source", problem.source().heightM(), spectrum);
        for (double heightM : few(problem.receivers().heightsM())) {
            addGain(table, "receiver", heightM, spectrum);
        }
        return table.build();
    }

    private static void addGain(Diagnostic.Builder table, String antenna, double heightM, Spectrum spectrum) {
        Complex gain = spectrum.heightGain(heightM);
        table.row(antenna, heightM, gain, gain.abs() > 0 ? 20 * Math.log10(gain.abs()) : Double.NaN);
    }

    /** Values from evenly spread places on the axis, in rising order. */
    private static double[] few(Axis axis) {
        return IntStream.range(0, MOST_ROWS)
                .mapToDouble(row -> axis.get((int) ((axis.size() - 1L) * row / (MOST_ROWS - 1))))
                .distinct()
                .sorted()
                .toArray();
    }
}
