package org.slabwave.solver.wires.green;

import java.util.ArrayList;
import java.util.List;
import org.slabwave.api.region.ComplexArray;
import org.slabwave.api.region.Polarisation;
import org.slabwave.api.region.Spectrum;
import org.slabwave.numerics.special.Cylinder;

/**
 * One set of wavenumbers λ that serves every range and height of a table, so that each spectrum is sampled once.
 *
 * <p>The path arches over the poles and branch points that are weakly damped, and then follows the real axis. There each
 * range's integral is ended by a smooth taper a few periods of J0 long. Since the spectrum is analytic beyond the last
 * such singularity, the taper's error falls exponentially with its length, whether or not the spectrum decays.
 */
final class SommerfeldPath {
    private static final GaussRule RULE = GaussRule.of(16);

    /** A singularity whose wave loses this much over a range can be passed over. */
    private static final double NEGLIGIBLE_NEPERS = 14;

    /** The arch's height times the greatest range. J0 grows by e to this power. */
    private static final double ARCH_NEPERS = 3;

    /** The arch's greatest height as a share of its length. */
    private static final double ARCH_SHARE = 0.4;

    /** A panel is at most this many times as long as it is high, and spans at most this phase of J0. */
    private static final double PANEL_HEIGHTS = 3.5;

    private static final double PANEL_PHASE = 28;

    /** The taper is the complementary error function from −3.5 to 3.5, over this phase. It leaves about 1e-6. */
    private static final double TAPER_PHASE = 49;

    private static final double[] TAPER = taper(3.5, 4096);
    private static final int MOST_WAVES = 200_000;

    private final Grid ranges;
    private final double[] taperStartsPerM;
    private final double[] taperLengthsPerM;
    private final List<Phasor> wavenumbersPerM = new ArrayList<>();
    private final List<Phasor> weightsPerM = new ArrayList<>();

    /**
     * @param leastDistanceM the spectra decay over this distance, or else finer detail is of no account
     * @param firstPanelPerM a length over which the spectra are smooth near λ = 0
     */
    SommerfeldPath(Spectrum spectrum, Grid ranges, double leastDistanceM, double firstPanelPerM) {
        this.ranges = ranges;
        int last = ranges.size() - 1;
        double farthestM = Math.max(ranges.node(last), leastDistanceM);
        double archPerM = Math.max(boundPerM(spectrum, farthestM), 2 * firstPanelPerM);
        double at = addArch(archPerM, Math.min(ARCH_NEPERS / farthestM, ARCH_SHARE * archPerM), firstPanelPerM);
        taperStartsPerM = new double[ranges.size()];
        taperLengthsPerM = new double[ranges.size()];
        for (int n = 0; n <= last; n++) {
            double distanceM = Math.max(ranges.node(n), leastDistanceM);
            taperStartsPerM[n] = Math.max(at, boundPerM(spectrum, distanceM));
            taperLengthsPerM[n] = TAPER_PHASE / distanceM;
        }
        for (int n = last; n >= 0; n--) {
            while (at < taperStartsPerM[n] + taperLengthsPerM[n]) {
                double step =
                        Math.min(taperLengthsPerM[n] * PANEL_PHASE / TAPER_PHASE, Math.min(at, 2 * (at - archPerM)));
                addPanel(new Phasor(at, 0), new Phasor(at + step, 0));
                at += step;
            }
        }
    }

    private static double boundPerM(Spectrum spectrum, double distanceM) {
        return Math.max(
                spectrum.singularityBoundPerM(Polarisation.TM, NEGLIGIBLE_NEPERS / distanceM),
                spectrum.singularityBoundPerM(Polarisation.TE, NEGLIGIBLE_NEPERS / distanceM));
    }

    /** Rises at a slope of 1:2, which stays under any pole of an anisotropic stack. Returns where it comes down. */
    private double addArch(double lengthPerM, double heightPerM, double firstPanelPerM) {
        Phasor slope = new Phasor(2, 1);
        for (double risen = 0; risen < heightPerM; ) {
            double next = Math.min(heightPerM, Math.max(firstPanelPerM / 2, 2.5 * risen));
            addPanel(slope.times(risen), slope.times(next));
            risen = next;
        }
        double levelPerM = lengthPerM - heightPerM;
        double panels = Math.ceil(levelPerM / (PANEL_HEIGHTS * heightPerM));
        Phasor corner = slope.times(heightPerM);
        for (int n = 0; n < panels; n++) {
            addPanel(corner.plus(levelPerM * n / panels), corner.plus(levelPerM * (n + 1) / panels));
        }
        addPanel(corner.plus(levelPerM), new Phasor(lengthPerM + 3 * heightPerM, 0));
        return lengthPerM + 3 * heightPerM;
    }

    private void addPanel(Phasor from, Phasor to) {
        if (size() > MOST_WAVES) {
            throw Grid.tooLarge();
        }
        Phasor span = to.minus(from);
        for (int n = 0; n < RULE.size(); n++) {
            Phasor lambda = from.plus(span.times(RULE.point(n)));
            wavenumbersPerM.add(lambda);
            weightsPerM.add(span.times(lambda).times(RULE.weight(n) / (2 * Math.PI)));
        }
    }

    private static double[] taper(double reach, int steps) {
        double[] taper = new double[steps + 2];
        for (int n = steps - 1; n >= 0; n--) {
            double x = reach * ((2 * n + 1.0) / steps - 1);
            taper[n] = taper[n + 1] + Math.exp(-x * x);
        }
        for (int n = steps - 1; n >= 0; n--) {
            taper[n] /= taper[0];
        }
        return taper;
    }

    int size() {
        return wavenumbersPerM.size();
    }

    /** The waves are in order of their real parts. */
    Phasor wavenumberPerM(int wave) {
        return wavenumbersPerM.get(wave);
    }

    /** The factors of S{f} at one range for a run of waves, which stop short where the taper ends. */
    ComplexArray weights(int range, int from, int to) {
        int count = 0;
        double endPerM = taperStartsPerM[range] + taperLengthsPerM[range];
        while (from + count < to && wavenumberPerM(from + count).re() < endPerM) {
            count++;
        }
        ComplexArray arguments = new ComplexArray(count);
        for (int n = 0; n < count; n++) {
            Phasor argument = wavenumberPerM(from + n).times(ranges.node(range));
            arguments.set(n, argument.re(), argument.im());
        }
        ComplexArray weights = new ComplexArray(count);
        Cylinder.besselJ(arguments, 0, count, weights, new ComplexArray(count));
        for (int n = 0; n < count; n++) {
            double along = (wavenumberPerM(from + n).re() - taperStartsPerM[range]) / taperLengthsPerM[range];
            Phasor weight = new Phasor(weights.re()[n], weights.im()[n])
                    .times(weightsPerM.get(from + n))
                    .times(taperAt(along));
            weights.set(n, weight.re(), weight.im());
        }
        return weights;
    }

    private static double taperAt(double fraction) {
        double place = Math.max(0, fraction) * (TAPER.length - 2);
        int below = (int) place;
        return TAPER[below] + (place - below) * (TAPER[below + 1] - TAPER[below]);
    }
}
