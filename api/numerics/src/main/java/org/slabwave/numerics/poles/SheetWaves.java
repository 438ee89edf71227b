package org.slabwave.numerics.poles;

import org.apache.commons.math3.complex.Complex;
import org.jspecify.annotations.Nullable;
import org.slabwave.api.region.ComplexArray;
import org.slabwave.api.region.WaveBatch;
import org.slabwave.numerics.array.ComplexArrays;

/** Fills the inputs of a batch with waves at places on a sheet. Not thread-safe. */
public final class SheetWaves {
    // A pole function may vanish at a branch point, so that place is moved this many wavenumbers to its right.
    private static final double BESIDE_BRANCH_POINT = 1e-38;

    private final Sheet sheet;
    private final WaveBatch batch;
    private final ComplexArray offsetPerM;

    private final double[] x;
    // Each y counts from its base, which keeps its digits near a branch point.
    private final double[] y;
    private final double[] baseY;
    // A place on a cut is on the side that faces this x.
    private final double[] facingX;
    // The cut, if any, whose σ was given for each wave, and that σ.
    private final Sheet.@Nullable Cut[] givenCut;
    private final ComplexArray givenSigma;

    private final ComplexArray square;
    private final ComplexArray mirrorRoot;

    /** Empties this batch, and places waves in it from then on. */
    public SheetWaves(Sheet sheet, WaveBatch batch) {
        this.sheet = sheet;
        this.batch = batch;
        int capacity = batch.capacity();
        offsetPerM = new ComplexArray(capacity);
        x = new double[capacity];
        y = new double[capacity];
        baseY = new double[capacity];
        facingX = new double[capacity];
        givenCut = new Sheet.Cut[capacity];
        givenSigma = new ComplexArray(capacity);
        square = new ComplexArray(capacity);
        mirrorRoot = new ComplexArray(capacity);
        batch.resize(0);
    }

    /** Empties the batch. */
    public void clear() {
        batch.resize(0);
    }

    /** Adds the wave at an offset that is on no cut. */
    public void add(Complex placeOffsetPerM) {
        add(sheet.x(placeOffsetPerM), Sheet.y(placeOffsetPerM), 0);
    }

    /**
     * Adds the wave at λ = branch point + d·σ². A positive σ is on the cut's right side, and a negative one on its left.
     * With Im σ &lt; 0 the wave is on the sheet that lies through this cut.
     */
    public void add(Sheet.Cut cut, Complex sigma) {
        double re = sigma.getReal();
        double im = sigma.getImaginary();
        double across = 2 * re * im;
        double along = (re - im) * (re + im) - sheet.lean * across;
        int at = append(cut.x + across * (1 + sheet.lean * sheet.lean), cut.y, along, Double.POSITIVE_INFINITY);
        givenCut[at] = cut;
        givenSigma.set(at, re, im);
    }

    /** Adds the wave at a fraction, from 0 to 1, of the way along a segment. An end that meets a cut stays on its side. */
    public void add(Segment segment, double fraction) {
        add(segment.xAt(fraction), segment.yAt(fraction), segment.xAt(0.5));
    }

    void add(double placeX, double placeY, double towardsX) {
        givenCut[append(placeX, 0, placeY, towardsX)] = null;
    }

    private int append(double placeX, double fromY, double placeY, double towardsX) {
        int at = batch.size();
        batch.resize(at + 1);
        x[at] = placeX;
        y[at] = placeY;
        baseY[at] = fromY;
        facingX[at] = towardsX;
        offsetPerM.set(at, placeX + sheet.lean * (fromY + placeY), -(fromY + placeY));
        Complex origin = sheet.originPerM();
        double originOffset = origin.getReal() - sheet.spectrum().stack().wavenumberPerM();
        batch.offsetPerM()
                .set(
                        at,
                        originOffset + offsetPerM.re()[at],
                        origin.getImaginary() + offsetPerM.im()[at]);
        return at;
    }

    /** Each wave's offset from the sheet's origin, to be read only. The batch's own offsets count from k. */
    public ComplexArray offsetPerM() {
        return offsetPerM;
    }

    /** Sets the half-spaces' vertical wavenumbers at each wave, and returns the batch, ready to be evaluated. */
    public WaveBatch withRoots() {
        int count = batch.size();
        for (Sheet.Root root : sheet.roots) {
            ComplexArray out = batch.verticalWavenumberPerM(root.side(), sheet.polarisation());
            fillSigmas(root.cut(), out, count);
            Complex shift = sheet.originPerM().add(root.cut().branchPointPerM());
            ComplexArrays.shift(offsetPerM, shift.getReal(), shift.getImaginary(), square, count);
            ComplexArrays.sqrt(square, mirrorRoot, count);
            ComplexArrays.multiply(out, mirrorRoot, out, count);
            ComplexArrays.scale(out, root.factor().getReal(), root.factor().getImaginary(), out, count);
        }
        return batch;
    }

    /** √((λ − branch point)/d), whose real part is positive to the right of the cut and negative to its left. */
    private void fillSigmas(Sheet.Cut cut, ComplexArray out, int count) {
        double inverseNorm = 1 / (1 + sheet.lean * sheet.lean);
        for (int i = 0; i < count; i++) {
            double along = (baseY[i] - cut.y) + y[i];
            double across = (x[i] - cut.x) * inverseNorm;
            square.set(i, along + sheet.lean * across, Math.abs(across));
            if (along == 0 && across == 0) {
                square.set(i, 0, BESIDE_BRANCH_POINT * sheet.originPerM().getReal());
            }
        }
        ComplexArrays.sqrt(square, out, count);
        for (int i = 0; i < count; i++) {
            if (x[i] == cut.x && (baseY[i] - cut.y) + y[i] == 0) {
                continue;
            }
            Sheet.Cut given = givenCut[i];
            if (given != null && given.side() == cut.side()) {
                out.set(i, givenSigma.re()[i], givenSigma.im()[i]);
            } else if ((x[i] == cut.x ? facingX[i] : x[i]) < cut.x) {
                out.re()[i] = -out.re()[i];
            }
        }
    }
}
