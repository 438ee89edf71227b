package org.slabwave.solver.march.step;

import static org.slabwave.solver.march.mesh.Lobatto.NODES;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.jspecify.annotations.Nullable;
import org.slabwave.api.region.ComplexArray;
import org.slabwave.numerics.array.ComplexArrays;
import org.slabwave.solver.march.mesh.Lobatto;
import org.slabwave.solver.march.mesh.MeshColumn;
import org.slabwave.solver.march.mesh.Wave;
import org.slabwave.solver.march.profile.Atmosphere;

/** Takes steps with several waves of one polarisation, which share each factorisation. Not thread-safe. */
public final class Stepper {
    private static final double[][] SLOPES_AT_NODE = new double[NODES][NODES];

    static {
        for (int node = 0; node < NODES; node++) {
            for (int shape = 0; shape < NODES; shape++) {
                SLOPES_AT_NODE[node][shape] = Lobatto.slope(node, shape);
            }
        }
    }

    private final int capacity;
    private final WaveOperator operator;
    private final @Nullable BandedSystem[] systems = new BandedSystem[Pade.MOST_POLES];
    // By wave, pole and node.
    private final ComplexArray[][][] solutions;
    private final ComplexArray[] constantLoad;
    private final ComplexArray[] linearLoad;

    public Stepper(int capacity, int waveCount, double wavenumberPerM, Atmosphere atmosphere) {
        this.capacity = capacity;
        operator = new WaveOperator(capacity, wavenumberPerM, atmosphere);
        solutions = new ComplexArray[waveCount][Pade.MOST_POLES][];
        for (ComplexArray[][] ofWave : solutions) {
            Arrays.setAll(ofWave, pole -> Wave.rows(capacity));
        }
        constantLoad = Wave.rows(capacity);
        linearLoad = Wave.rows(capacity);
    }

    /** Does the solves of a step whose middle stands on this column. */
    public void solve(Step step, MeshColumn middle, double slope, Complex groundImpedance, List<Wave> waves) {
        operator.freeze(middle, slope, groundImpedance);
        load(step, waves);
        for (int pole = 0; pole < step.poleCount(); pole++) {
            // On a slope no factors are used twice, and one buffer stays in the cache.
            BandedSystem system = system(slope == 0 ? pole : 0);
            system.factorise(operator, step.shiftPerM(pole));
            solveAll(system, pole);
        }
    }

    /** Does the solves of a step like the last, on level ground. */
    public void solveAgain(Step step, List<Wave> waves) {
        load(step, waves);
        for (int pole = 0; pole < step.poleCount(); pole++) {
            solveAll(system(pole), pole);
        }
    }

    private BandedSystem system(int pole) {
        BandedSystem system = systems[pole];
        if (system == null) {
            system = new BandedSystem(capacity);
            systems[pole] = system;
        }
        return system;
    }

    private void load(Step step, List<Wave> waves) {
        for (int wave = 0; wave < waves.size(); wave++) {
            operator.load(waves.get(wave), constantLoad, linearLoad);
            for (int pole = 0; pole < step.poleCount(); pole++) {
                for (int node = 0; node < NODES; node++) {
                    ComplexArray out = solutions[wave][pole][node];
                    RowArithmetic.addScaled(
                            constantLoad[node], step.shiftPerM(pole), linearLoad[node], out, operator.count);
                }
            }
        }
    }

    private void solveAll(BandedSystem system, int pole) {
        for (ComplexArray[][] ofWave : solutions) {
            system.solve(ofWave[pole]);
        }
    }

    /**
     * The lowest {@code count} elements of a wave, at the distance into the solved step that the weights are for. With y
     * the solutions, u = w∞·u₀ + Σ w y, and v = w∞·v₀ + Σ w (μy − u₀ − slope·∂y/∂z).
     *
     * @param start that wave at the step's start
     */
    public void evaluate(Step step, Step.Weights weights, int wave, Wave start, Wave out, int count) {
        Complex total = Complex.ZERO;
        Complex direct = weights.direct;
        for (int node = 0; node < NODES; node++) {
            ComplexArrays.fill(0, 0, out.value[node], count);
            ComplexArrays.scale(
                    start.derivative[node], direct.getReal(), direct.getImaginary(), out.derivative[node], count);
        }
        for (int pole = 0; pole < step.poleCount(); pole++) {
            Complex weight = weights.ofPoles[pole];
            Complex shiftedWeight = weight.multiply(step.shiftPerM(pole));
            total = total.add(weight);
            for (int node = 0; node < NODES; node++) {
                ComplexArray solution = solutions[wave][pole][node];
                RowArithmetic.addScaled(out.value[node], weight, solution, out.value[node], count);
                RowArithmetic.addScaled(out.derivative[node], shiftedWeight, solution, out.derivative[node], count);
            }
        }
        for (int node = 0; node < NODES; node++) {
            RowArithmetic.sum(SLOPES_AT_NODE[node], out.value, linearLoad[node], count);
            RowArithmetic.subtractProduct(operator.meshRate[node], linearLoad[node], out.derivative[node], count);
        }
        for (int node = 0; node < NODES; node++) {
            RowArithmetic.addScaled(
                    out.derivative[node], total.negate(), start.value[node], out.derivative[node], count);
            RowArithmetic.addScaled(out.value[node], direct, start.value[node], out.value[node], count);
        }
    }
}
