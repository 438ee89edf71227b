package org.slabwave.solver.exact.integral;

import static org.slabwave.solver.exact.integral.LegendreRule.NODES;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.slabwave.api.problem.LayerStack;
import org.slabwave.api.region.ComplexArray;
import org.slabwave.api.region.Polarisation;
import org.slabwave.api.region.WaveBatch;
import org.slabwave.numerics.spectrum.DipoleTerms;
import org.slabwave.numerics.spectrum.LayeredSpectra;

/** Integrates panels, many at a time so that the spectrum's loops vectorise. It owns buffers, so one thread uses it at a time. */
final class PanelEvaluator {
    static final int PANELS_PER_BATCH = 32;

    private static final int CAPACITY = PANELS_PER_BATCH * NODES;
    private static final int WEIGHT_CACHE_BITS = 9;
    private static final double ROUNDING = Math.ulp(1.0);

    // A panel's error, as a share of its last coefficients times its extent.
    private static final double FIT_ERROR_PER_TAIL = 0.25;

    // The last two coefficients of a fit to pure rounding are under this many roundings of the values.
    private static final double NOISE_FLOOR = 48;

    private final WaveBatch batch = new WaveBatch(CAPACITY);
    private final PanelFit fit = new PanelFit();
    private final CylinderCache cylinders = new CylinderCache();
    private final ComplexArray order0 = new ComplexArray(CAPACITY);
    private final ComplexArray order1 = new ComplexArray(CAPACITY);
    private final ComplexArray[] integrands = new ComplexArray[DipoleTerms.MOST];
    private final @Nullable PanelWeights[] weightCache = new PanelWeights[1 << WEIGHT_CACHE_BITS];

    PanelEvaluator() {
        Arrays.setAll(integrands, term -> new ComplexArray(CAPACITY));
    }

    /** Readies the batch for this receiver, and tells which polarisations its integrals have. */
    List<Polarisation> prepare(HeightIntegrals receiver) {
        receiver.integrand.request(batch);
        if (batch.wants(Polarisation.TM) && batch.wants(Polarisation.TE)) {
            return List.of(Polarisation.TM, Polarisation.TE);
        }
        return List.of(batch.wants(Polarisation.TM) ? Polarisation.TM : Polarisation.TE);
    }

    /** Records each term's integral and errors in each of at most {@link #PANELS_PER_BATCH} panels. */
    void evaluate(List<Panel> panels, HeightIntegrals receiver, double rangeM, double lengthScaleM, int termCount) {
        LayerStack stack = receiver.spectrum.stack();
        double airBranchPoint = stack.wavenumberPerM() * lengthScaleM;
        batch.resize(panels.size() * NODES);
        for (int n = 0; n < panels.size(); n++) {
            placeNodes(panels.get(n), n * NODES, airBranchPoint, 1 / lengthScaleM);
            cylinders.fill(panels.get(n), rangeM / lengthScaleM, n * NODES, order0, order1);
        }
        LayeredSpectra.fillProperSheet(stack, batch);
        receiver.spectrum.evaluate(receiver.heightM, receiver.part, batch);
        receiver.integrand.fill(batch, rangeM, order0, order1, integrands);
        for (int n = 0; n < panels.size(); n++) {
            Panel panel = panels.get(n);
            double noise = ROUNDING
                    * (NOISE_FLOOR
                            + 4 * receiver.phaseRadians
                            + nodeRounding(panel, airBranchPoint, rangeM / lengthScaleM));
            integrate(panel, n * NODES, termCount, 1 / lengthScaleM, noise);
        }
    }

    /** The noise, in roundings, that comes of rounding the nodes: a resolved function may change by its size over a tenth of a panel. */
    private static double nodeRounding(Panel panel, double airBranchPoint, double argumentScale) {
        double ofSpectrum = 8 * Math.abs(panel.centreRe - airBranchPoint) / panel.halfRe;
        double ofBessel = panel.cylinder == CylinderChoice.BESSEL ? 8 * argumentScale * panel.centreRe : 0;
        return ofSpectrum + ofBessel;
    }

    private void placeNodes(Panel panel, int first, double airBranchPoint, double perLengthM) {
        double[] offsetRe = batch.offsetPerM().re();
        double[] offsetIm = batch.offsetPerM().im();
        double centreOffset = panel.centreRe - airBranchPoint;
        for (int node = 0; node < NODES; node++) {
            offsetRe[first + node] = (centreOffset + LegendreRule.ABSCISSAS[node] * panel.halfRe) * perLengthM;
            offsetIm[first + node] = (panel.centreIm + LegendreRule.ABSCISSAS[node] * panel.halfIm) * perLengthM;
        }
    }

    private void integrate(Panel panel, int first, int termCount, double perLengthM, double relativeNoise) {
        PanelWeights weights = weightsOf(panel);
        int sign = panel.cylinder.phaseSign;
        double modulus = sign == 0 ? perLengthM : 0.5 * perLengthM * Math.exp(-sign * panel.centreIm);
        double phaseRe = sign == 0 ? modulus : modulus * Math.cos(panel.centreRe);
        double phaseIm = sign == 0 ? 0 : modulus * sign * Math.sin(panel.centreRe);
        panel.open(termCount);
        for (int term = 0; term < termCount; term++) {
            fit.sum(integrands[term], first, weights);
            double tail = fit.tail;
            double size = fit.size;
            // A weak pole under the path barely raises the last coefficients, yet adds their size times the width,
            // whatever the oscillation. So they count in full until they are down to rounding.
            boolean isNoise = tail <= relativeNoise * size;
            double fitError = isNoise ? 0 : FIT_ERROR_PER_TAIL * tail * weights.extent;
            double roundingError = ((isNoise ? tail / 2 : 0) + 4 * ROUNDING * size) * weights.noiseGain;
            panel.record(
                    term,
                    phaseRe * fit.re - phaseIm * fit.im,
                    phaseRe * fit.im + phaseIm * fit.re,
                    modulus * fitError,
                    modulus * roundingError);
        }
    }

    private PanelWeights weightsOf(Panel panel) {
        int slot = CacheHash.of(panel.halfRe + Math.PI * panel.halfIm + panel.cylinder.phaseSign, WEIGHT_CACHE_BITS);
        PanelWeights weights = weightCache[slot];
        if (weights == null || !weights.fits(panel)) {
            weights = new PanelWeights(panel);
            weightCache[slot] = weights;
        }
        return weights;
    }
}
