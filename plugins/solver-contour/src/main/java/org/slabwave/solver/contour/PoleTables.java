package org.slabwave.solver.contour;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.complex.Complex;
import org.slabwave.api.NumberText;
import org.slabwave.api.medium.MediumConstants;
import org.slabwave.api.problem.LayerStack;
import org.slabwave.api.region.HalfSpace;
import org.slabwave.api.region.Polarisation;
import org.slabwave.api.region.WaveBatch;
import org.slabwave.api.solver.Diagnostic;
import org.slabwave.numerics.poles.PoleCountException;
import org.slabwave.numerics.poles.PoleStrips;
import org.slabwave.numerics.poles.Sheet;
import org.slabwave.numerics.poles.SheetWaves;
import org.slabwave.numerics.poles.Strip;

/** The poles and cuts as diagnostics. */
final class PoleTables {
    private static final int MOST_ROWS = 200;
    private static final double DB_PER_KM_PER_NEPER_PER_M = 20_000 / Math.log(10);

    // The phase across the layers, in radians, from which a bound wave counts as guided rather than as a surface wave.
    private static final double GUIDING_PHASE = Math.PI / 4;

    private record Row(Complex lambdaPerM, Polarisation polarisation, String kind) {
        /** A lossless layer's pole is off the real axis by a rounding, to either side. */
        double dampingPerM() {
            double damping = -lambdaPerM.getImaginary();
            return Math.abs(damping) < 16 * FieldTerms.ROUNDING * lambdaPerM.abs() ? 0 : damping;
        }
    }

    private PoleTables() {}

    /** The poles of the strips that were used, and at least those down to a damping of k, which shape the near field. */
    static List<Diagnostic> of(List<PoleStrips> poleStrips, int stripsUsed) {
        PoleStrips first = poleStrips.get(0);
        double k = first.sheet().spectrum().stack().wavenumberPerM();
        List<Row> rows = new ArrayList<>();
        double floorPerM = 0;
        String obstacle = "";
        try {
            for (int strip = 0; strip < stripsUsed || (floorPerM < k && rows.size() < MOST_ROWS); strip++) {
                rows.addAll(rowsOf(poleStrips, strip));
                floorPerM = first.floorPerM(strip);
            }
        } catch (PoleCountException miscounted) {
            obstacle = "; no deeper search succeeded";
        }
        String title = "Poles: " + rows.size() + " attenuated by less than "
                + NumberText.fixed(floorPerM * DB_PER_KM_PER_NEPER_PER_M, 1) + " dB/km"
                + (rows.size() > MOST_ROWS ? ", of which the first " + MOST_ROWS : "") + obstacle;
        rows.sort(Comparator.comparingDouble(Row::dampingPerM)
                .thenComparingDouble(row -> -row.lambdaPerM().getReal()));
        List<Row> shown = rows.subList(0, Math.min(rows.size(), MOST_ROWS));
        double deepestPerM = shown.stream().mapToDouble(Row::dampingPerM).reduce(k, Math::max);
        return List.of(poles(title, shown), cuts(poleStrips, deepestPerM));
    }

    private static List<Row> rowsOf(List<PoleStrips> poleStrips, int strip) throws PoleCountException {
        List<Row> rows = new ArrayList<>();
        for (PoleStrips strips : poleStrips) {
            Sheet sheet = strips.sheet();
            for (Strip.Pole pole : strips.strip(strip).poles()) {
                rows.add(new Row(
                        pole.offsetPerM().add(sheet.originPerM()),
                        sheet.polarisation(),
                        kind(sheet, pole.offsetPerM())));
            }
        }
        return rows;
    }

    private static String kind(Sheet sheet, Complex offset) {
        SheetWaves waves = new SheetWaves(sheet, new WaveBatch(1));
        waves.add(offset);
        WaveBatch batch = waves.withRoots();
        for (HalfSpace side : HalfSpace.values()) {
            if (batch.verticalWavenumberPerM(side, sheet.polarisation()).re()[0] < 0) {
                return "leaky";
            }
        }
        return standingPhase(sheet, offset.add(sheet.originPerM())) < GUIDING_PHASE ? "surface" : "guided";
    }

    /** The vertical phase across the layers in which the wave oscillates faster than it decays. */
    private static double standingPhase(Sheet sheet, Complex lambdaPerM) {
        LayerStack stack = sheet.spectrum().stack();
        double k = stack.wavenumberPerM();
        double phase = 0;
        for (int layer = 1; layer < stack.size() - 1; layer++) {
            MediumConstants medium = stack.medium(layer);
            Complex square = lambdaPerM
                    .multiply(lambdaPerM)
                    .subtract(sheet.polarisation().squaredIndex(medium).multiply(k * k))
                    .multiply(sheet.polarisation().anisotropy(medium));
            if (square.getReal() < 0) {
                phase += Math.abs(square.sqrt().getImaginary()) * stack.thicknessM(layer);
            }
        }
        return phase;
    }

    private static Diagnostic poles(String title, List<Row> rows) {
        Diagnostic.Builder table = Diagnostic.builder(title, Diagnostic.Shape.POINTS)
                .column("kind", "")
                .column("polarisation", "")
                .column("λ", "1/m")
                .column("attenuation", "dB/km");
        for (Row row : rows) {
            Complex lambdaPerM = new Complex(row.lambdaPerM().getReal(), 0.0 - row.dampingPerM());
            table.row(row.kind(), row.polarisation().name(), lambdaPerM, row.dampingPerM() * DB_PER_KM_PER_NEPER_PER_M);
        }
        return table.build();
    }

    private static Diagnostic cuts(List<PoleStrips> poleStrips, double lengthPerM) {
        Diagnostic.Builder table = Diagnostic.builder("Branch cuts", Diagnostic.Shape.LINES)
                .column("cut", "")
                .column("λ", "1/m");
        for (HalfSpace side : HalfSpace.values()) {
            Map<Complex, Polarisation> branchPoints = new LinkedHashMap<>();
            for (PoleStrips strips : poleStrips) {
                strips.sheet().cuts().stream()
                        .filter(cut -> cut.side() == side)
                        .forEach(cut -> branchPoints.putIfAbsent(
                                cut.branchPointPerM(), strips.sheet().polarisation()));
            }
            branchPoints.forEach((branchPoint, polarisation) -> {
                String name = (side == HalfSpace.UPPER ? "C0, lateral wave" : "Cg, wave through the ground")
                        + (branchPoints.size() > 1 ? ", " + polarisation : "");
                table.row(name, branchPoint)
                        .row(
                                name,
                                branchPoint.add(
                                        poleStrips.get(0).sheet().cutDirection().multiply(lengthPerM)));
            });
        }
        return table.build();
    }
}
