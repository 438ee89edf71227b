package org.slabwave.solver.groundwave.fock;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.math3.complex.Complex;

/**
 * The integral whose residues make the series, W = √(πx/i)·(i/2π) ∫ g(t) e<sup>−ixt</sup> dt, for ranges too short for
 * the series. The path is the hyperbola t = sinh(u − iα), down both of whose arms the integrand decays, so the
 * trapezoidal rule in u converges geometrically and one set of nodes serves decades of range.
 */
final class FockIntegral {
    /** The shortest x that the nodes reach. Curvature changes W by x^(3/2), which here is 5e-6. */
    static final double SHORTEST_X = 3e-4;

    /** The quadrature's own error, relative to the sum of its terms' sizes. It shows where they cancel. */
    static final double ERROR_PER_TERM = 1e-8;

    private static final double WIDEST_ALPHA = 0.45;
    private static final double STEP_PER_ALPHA = 0.14 / WIDEST_ALPHA;
    private static final double DECAY_NEPERS = 20;

    // Before it decays, the integrand grows by α/4 times the reflected ray's lag. High antennas need a flatter path.
    private static final double MOST_ALPHA_TIMES_LAG = 9;

    private final Modes modes;
    private final Terminals terminals;
    private final double shortestX;
    private final double alpha;
    private final double step;

    private FockIntegral(Modes modes, Terminals terminals, double shortestX) {
        this.modes = modes;
        this.terminals = terminals;
        this.shortestX = shortestX;
        double lagRad = terminals.summedY() * terminals.summedY() / (4 * shortestX);
        alpha = Math.min(WIDEST_ALPHA, MOST_ALPHA_TIMES_LAG / lagRad);
        step = STEP_PER_ALPHA * alpha;
    }

    /** The quadrature for ranges from {@code shortestX} on. */
    static WaveSum quadrature(Modes modes, Terminals terminals, double shortestX) {
        return new FockIntegral(modes, terminals, shortestX).quadrature();
    }

    private WaveSum quadrature() {
        List<Complex> polesU = modes.roots().stream().map(this::parameter).toList();
        // The pole nearest the path is kept halfway between two nodes.
        double origin = Collections.min(polesU, Comparator.comparingDouble(u -> Math.abs(u.getImaginary())))
                        .getReal()
                + step / 2;
        double endU = Math.log(2 * farthestNode());
        List<WaveSum.Term> terms = new ArrayList<>();
        for (int n = (int) Math.floor((-endU - origin) / step); origin + (n - 1) * step < endU; n++) {
            terms.add(node(origin + n * step));
        }
        for (int mode = 0; mode < polesU.size(); mode++) {
            Complex u = polesU.get(mode);
            if (u.getImaginary() > -alpha) {
                // What the rule misses of a pole: all of its residue if it is above the path, a share if just under it.
                Complex aliasing = Phasors.travel(-2 * Math.PI / step, u.subtract(origin));
                Complex missed = Complex.ONE.subtract(aliasing).reciprocal();
                terms.add(new WaveSum.Term(
                        modes.roots().get(mode), modes.residue(mode, terminals).times(missed)));
            }
        }
        return new WaveSum(terms, Math.exp(-DECAY_NEPERS));
    }

    private WaveSum.Term node(double u) {
        double sinh = Math.sinh(u);
        double cosh = Math.sqrt(1 + sinh * sinh);
        Complex t = new Complex(sinh * Math.cos(alpha), -cosh * Math.sin(alpha));
        Complex weight = new Complex(sinh * Math.sin(alpha), cosh * Math.cos(alpha)).multiply(step / (2 * Math.PI));
        return new WaveSum.Term(t, response(t).times(weight));
    }

    /** The |t| at which the decay with range has outrun the growth with height. */
    private double farthestNode() {
        double decay = shortestX * Math.sin(alpha);
        double growth = terminals.summedY() * Math.sin(alpha / 2);
        double root = (growth + Math.sqrt(growth * growth + 4 * decay * DECAY_NEPERS)) / (2 * decay);
        return root * root;
    }

    /** The u at which the hyperbola, continued, passes through t. */
    private Complex parameter(Complex t) {
        return t.add(t.multiply(t).add(1).sqrt()).log().add(new Complex(0, alpha));
    }

    /** g: the response at the receiver, for one t. */
    private ValueAndSlope response(Complex t) {
        Complex q = modes.q();
        double sourceY = terminals.sourceY();
        double receiverY = terminals.receiverY();
        HeightWave up = HeightWave.upgoing(t);
        Complex upSlope = up.logSlope();
        HeightWave.Gain atSource = sourceY == 0 ? HeightWave.Gain.onSurface(q) : up.gain(sourceY);
        HeightWave.Gain atReceiver = receiverY == 0 ? HeightWave.Gain.onSurface(q) : up.gain(receiverY);
        ValueAndSlope reflected = atReceiver
                .from(atSource, terminals.sourceSlope())
                .times(upSlope.subtract(q).reciprocal());
        if (terminals.lowerY() == 0) {
            // A constant integrates to zero. With a large Q, g is nearly the constant −1/Q, which is best left out.
            return terminals.summedY() == 0 && Modes.isLarge(q) ? reflected.times(upSlope.divide(q)) : reflected;
        }
        HeightWave other = HeightWave.companion(t);
        Complex otherSlope = other.logSlope();
        ValueAndSlope direct = sourceY < receiverY
                ? atReceiver.from(other.gain(sourceY), terminals.sourceSlope())
                : other.gain(receiverY).from(atSource, terminals.sourceSlope());
        return direct.minus(reflected.times(otherSlope.subtract(q)))
                .times(upSlope.subtract(otherSlope).reciprocal());
    }
}
