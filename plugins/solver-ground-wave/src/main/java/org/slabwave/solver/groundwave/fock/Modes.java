package org.slabwave.solver.groundwave.fock;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;

/** The first modes of a sphere: the roots t of w1′(t) = Q·w1(t), the least damped first. */
public final class Modes {
    /** How many roots are followed from Q = 0. */
    static final int COUNT = 64;

    private static final double TURN_PAST_DOUBLE_ROOT_RAD = 1e-5;
    private static final double LARGE_Q = 1e3;
    private static final double NEGLIGIBLE_SHARE = 1e-6;

    private final Complex q;
    private final List<Complex> roots;
    private final List<HeightWave> waves;

    private Modes(Complex q, List<Complex> roots) {
        this.q = q;
        this.roots = roots;
        waves = roots.stream().map(HeightWave::upgoing).toList();
    }

    /** The modes of a passive surface, for which Im Q ≤ 0. */
    public static Modes of(Complex q) {
        List<Complex> roots = new ArrayList<>();
        for (int n = 0; n < COUNT; n++) {
            Optional<Complex> root = RootTracker.follow(n, q);
            if (root.isEmpty()) {
                return roundADoubleRoot(q);
            }
            roots.add(root.get());
        }
        if (traps(q) && roots.stream().noneMatch(t -> RootTracker.isTrapped(t, q))) {
            roots.add(RootTracker.trapped(q));
        }
        roots.sort(Comparator.comparingDouble(t -> -t.getImaginary()));
        return new Modes(q, List.copyOf(roots));
    }

    private static Modes roundADoubleRoot(Complex q) {
        Modes beside = of(q.multiply(Phasors.lag(TURN_PAST_DOUBLE_ROOT_RAD)));
        // If Q itself has the double root, its neighbour stands in: W is smooth there, although its terms are not.
        return beside.roots.stream().anyMatch(t -> RootTracker.isNearlyDouble(t, beside.q))
                ? beside
                : new Modes(
                        q,
                        beside.roots.stream()
                                .map(t -> beside.isTrapped(t) ? RootTracker.trapped(q) : RootTracker.polish(t, q))
                                .toList());
    }

    /** Whether a surface is so inductive that one mode clings to it, as on a flat earth. */
    public static boolean traps(Complex q) {
        return RootTracker.traps(q);
    }

    /** The root of that mode, which is near Q² + 1/(2Q). */
    public static Complex trappedRoot(Complex q) {
        return RootTracker.trapped(q);
    }

    /** The Q whose modes these are: the one asked for, or next to it if that has a double root. */
    Complex q() {
        return q;
    }

    /** The roots. */
    public List<Complex> roots() {
        return roots;
    }

    /** Whether this root is the trapped one. */
    public boolean isTrapped(Complex root) {
        return RootTracker.isTrapped(root, q);
    }

    /** The factor of √(πx/i)·e<sup>−ixt</sup> in one term of the residue series. */
    ValueAndSlope residue(int mode, Terminals terminals) {
        return gain(mode, terminals.receiverY())
                .from(gain(mode, terminals.sourceY()), terminals.sourceSlope())
                .times(RootTracker.gap(roots.get(mode), q).reciprocal());
    }

    private HeightWave.Gain gain(int mode, double y) {
        if (y == 0) {
            return HeightWave.Gain.onSurface(q);
        }
        HeightWave wave = waves.get(mode);
        HeightWave.Gain gain = wave.gain(y);
        // So near one of its zeros w1(t) has few digits, and w1′(t)/Q takes its place.
        return isLarge(q) && !isTrapped(roots.get(mode))
                ? new HeightWave.Gain(gain.scaled().times(wave.logSlope().divide(q)), gain.exponent())
                : gain;
    }

    /** Whether the field all but vanishes on the surface, as that of a TE wave does. */
    static boolean isLarge(Complex q) {
        return Phasors.abs(q) > LARGE_Q;
    }

    /** The residue series. */
    WaveSum series(Terminals terminals) {
        return new WaveSum(
                IntStream.range(0, roots.size())
                        .mapToObj(mode -> new WaveSum.Term(roots.get(mode), residue(mode, terminals)))
                        .toList(),
                NEGLIGIBLE_SHARE);
    }
}
