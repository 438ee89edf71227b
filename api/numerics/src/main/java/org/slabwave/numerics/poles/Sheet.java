package org.slabwave.numerics.poles;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.slabwave.api.NumberText;
import org.slabwave.api.region.HalfSpace;
import org.slabwave.api.region.Polarisation;
import org.slabwave.api.region.Spectrum;

/**
 * One polarisation's λ plane, with a straight cut running down from each half-space's branch point. Immutable.
 *
 * <p>A place is given by its <em>offset</em>, λ − {@linkplain #originPerM origin}, since a pole may lie closer to that
 * branch point than λ itself could tell. It may also be given by σ, where offset = {@linkplain #cutDirection d}·σ². That
 * variable unfolds the upper cut, which becomes its real axis: Im σ &gt; 0 is this sheet, and Im σ &lt; 0 the one on
 * which the upper half-space's vertical wavenumber has the other sign.
 */
public final class Sheet {
    // Within the package a place also has the skew coordinates (x, y), in 1/m: offset = x + y·d. So a cut is a line of
    // constant x, and y grows with damping.

    /** A branch cut. */
    public static final class Cut {
        private final HalfSpace side;
        private final Complex branchPointPerM;
        final double x;
        final double y;

        private Cut(HalfSpace side, Complex branchPointPerM, double x, double y) {
            this.side = side;
            this.branchPointPerM = branchPointPerM;
            this.x = x;
            this.y = y;
        }

        /** The half-space whose vertical wavenumber changes sign across it. */
        public HalfSpace side() {
            return side;
        }

        /** The λ at which it starts. */
        public Complex branchPointPerM() {
            return branchPointPerM;
        }
    }

    /** A half-space's v, which is factor·√((λ − branch point)/d)·√(λ + branch point). */
    record Root(HalfSpace side, Cut cut, Complex factor) {}

    final double lean;
    final List<Root> roots = new ArrayList<>();

    private final Spectrum spectrum;
    private final Polarisation polarisation;
    private final Complex cutDirection;
    private final List<Cut> cuts;

    private Sheet(Spectrum spectrum, Polarisation polarisation, double lean) {
        this.spectrum = spectrum;
        this.polarisation = polarisation;
        this.lean = lean;
        cutDirection = new Complex(lean, -1);
        Complex originPerM = spectrum.branchPointPerM(HalfSpace.UPPER, polarisation)
                .orElseThrow(() -> new IllegalArgumentException("the upper half-space is a perfect conductor"));
        Cut upper = new Cut(HalfSpace.UPPER, originPerM, 0, 0);
        addRoot(HalfSpace.UPPER, upper);
        Cut lower = spectrum.branchPointPerM(HalfSpace.LOWER, polarisation)
                .map(branchPointPerM -> lowerCut(branchPointPerM, upper))
                .orElse(null);
        if (lower != null) {
            addRoot(HalfSpace.LOWER, lower);
        }
        cuts = lower == null || lower.side == HalfSpace.UPPER ? List.of(upper) : List.of(upper, lower);
    }

    /** The sheet whose cuts run straight down. */
    public static Sheet of(Spectrum spectrum, Polarisation polarisation) {
        return new Sheet(spectrum, polarisation, 0);
    }

    /** The sheet whose cuts move this far to the right, from 0 to 0.05, for each unit that they run down. */
    public static Sheet leaning(Spectrum spectrum, Polarisation polarisation, double lean) {
        if (!(lean >= 0 && lean <= 0.05)) {
            throw new IllegalArgumentException("a cut's lean must be from 0 to 0.05, not " + NumberText.exact(lean));
        }
        return new Sheet(spectrum, polarisation, lean);
    }

    private Cut lowerCut(Complex branchPointPerM, Cut upper) {
        Complex offset = branchPointPerM.subtract(upper.branchPointPerM);
        // Two cuts on one line would have no sheet between them.
        double x = x(offset) == 0 ? Math.ulp(offset.abs()) : x(offset);
        return offset.abs() > 0 ? new Cut(HalfSpace.LOWER, branchPointPerM, x, y(offset)) : upper;
    }

    private void addRoot(HalfSpace side, Cut cut) {
        Complex anisotropy = polarisation.anisotropy(side.medium(spectrum.stack()));
        roots.add(new Root(side, cut, anisotropy.sqrt().multiply(cutDirection.sqrt())));
    }

    /** The spectrum. */
    public Spectrum spectrum() {
        return spectrum;
    }

    /** The polarisation. */
    public Polarisation polarisation() {
        return polarisation;
    }

    /** The upper half-space's branch point, which under air is k. */
    public Complex originPerM() {
        return cuts.get(0).branchPointPerM;
    }

    /** d = lean − i: the step in λ along a cut for each unit of damping. */
    public Complex cutDirection() {
        return cutDirection;
    }

    /** The upper cut, and then the lower, unless that half-space is a perfect conductor or has the same branch point. */
    public List<Cut> cuts() {
        return cuts;
    }

    /** The offset d·σ². */
    public Complex offsetPerM(Complex sigma) {
        double re = sigma.getReal();
        double im = sigma.getImaginary();
        return cutDirection.multiply(new Complex((re - im) * (re + im), 2 * re * im));
    }

    /** The σ of an offset on this sheet. */
    Complex sigma(Complex offsetPerM) {
        Complex root = offsetPerM.divide(cutDirection).sqrt();
        return root.getImaginary() < 0 ? root.negate() : root;
    }

    /** The upper half-space's vertical wavenumber at a σ. */
    public Complex verticalWavenumberPerM(Complex sigma) {
        return verticalPerSigma(offsetPerM(sigma)).multiply(sigma);
    }

    /** The σ, with Re λ &gt; 0, at which the upper half-space has this vertical wavenumber. */
    public Complex sigmaOfVerticalWavenumber(Complex verticalPerM) {
        Complex originPerM = originPerM();
        Complex squared = verticalPerM
                .multiply(verticalPerM)
                .divide(polarisation.anisotropy(spectrum.stack().above()));
        Complex lambdaPerM = squared.add(originPerM.multiply(originPerM)).sqrt();
        return verticalPerM.divide(verticalPerSigma(lambdaPerM.subtract(originPerM)));
    }

    private Complex verticalPerSigma(Complex offsetPerM) {
        return offsetPerM
                .add(originPerM().multiply(2))
                .sqrt()
                .multiply(roots.get(0).factor());
    }

    /** The offset at a place. */
    Complex offset(double x, double y) {
        return new Complex(x + lean * y, -y);
    }

    double x(Complex offset) {
        return offset.getReal() + lean * offset.getImaginary();
    }

    static double y(Complex offset) {
        return 0.0 - offset.getImaginary();
    }

    /** The y at which −Im λ is this. */
    double yAt(double dampingPerM) {
        return dampingPerM + originPerM().getImaginary();
    }
}
