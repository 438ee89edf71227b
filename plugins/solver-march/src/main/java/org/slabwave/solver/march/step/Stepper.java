package org.slabwave.solver.march.step;

import static org.slabwave.solver.march.mesh.Lobatto.NODES;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.jspecify.annotations.Nullable;
import org.slabwave.api.region.ComplexArray;
import org.slabwave.numerics.array.ComplexArrays;
import org.slabwave.solver.march.mesh.MeshColumn;
import org.slabwave.solver.march.mesh.NodeValues;
import org.slabwave.solver.march.mesh.Wave;
import org.slabwave.solver.march.profile.Atmosphere;

/** Takes steps with several waves of one polarisation, which share each factorisation. Not thread-safe. */
public final class Stepper {
    // Shorter rows spend their time on starting loops, and longer ones leave the cache.
    private static final int MOST_LANES = 400;

    private final int polesPerSystem;
    private final int mostLanes;
    private final WaveOperator operator;
    private final @Nullable BandedSystem[] systems;
    // By wave, system and node.
    private final ComplexArray[][][] solutions;
    // By wave and node.
    private final ComplexArray[][] constantLoads;
    private final ComplexArray[][] linearLoads;

    public Stepper(int capacity, int waveCount, double wavenumberPerM, Atmosphere atmosphere) {
        polesPerSystem = Math.max(1, Math.min(Pade.MOST_POLES, MOST_LANES / capacity));
        mostLanes = polesPerSystem * capacity;
        operator = new WaveOperator(mostLanes, wavenumberPerM, atmosphere);
        systems = new BandedSystem[(Pade.MOST_POLES - 1) / polesPerSystem + 1];
        solutions = new ComplexArray[waveCount][][];
        Arrays.setAll(solutions, wave -> newRows(systems.length));
        constantLoads = newRows(waveCount);
        linearLoads = newRows(waveCount);
    }

    private ComplexArray[][] newRows(int sets) {
        ComplexArray[][] rows = new ComplexArray[sets][];
        Arrays.setAll(rows, set -> NodeValues.rows(mostLanes));
        return rows;
    }

    /** Does the solves of a step whose middle stands on this column. */
    public void solve(Step step, MeshColumn middle, double slope, List<Wave> waves) {
        operator.freeze(middle, slope, polesFrom(0, step));
        load(step, waves);
        for (int index = 0, pole = 0; pole < step.poleCount(); index++, pole += polesPerSystem) {
            // On a slope no factors are used twice, and one buffer stays in the cache.
            BandedSystem system = system(slope == 0 ? index : 0);
            system.factorise(operator, step, pole, polesFrom(pole, step));
            solveAll(system, index);
        }
    }

    /** Does the solves of a step like the last, on level ground. */
    public void solveAgain(Step step, List<Wave> waves) {
        load(step, waves);
        for (int index = 0; index * polesPerSystem < step.poleCount(); index++) {
            solveAll(system(index), index);
        }
    }

    private int polesFrom(int firstPole, Step step) {
        return Math.min(polesPerSystem, step.poleCount() - firstPole);
    }

    private BandedSystem system(int index) {
        BandedSystem system = systems[index];
        if (system == null) {
            system = new BandedSystem(mostLanes);
            systems[index] = system;
        }
        return system;
    }

    private void load(Step step, List<Wave> waves) {
        int lanes = operator.count * polesFrom(0, step);
        for (int wave = 0; wave < waves.size(); wave++) {
            operator.load(waves.get(wave), constantLoads[wave], linearLoads[wave]);
            for (int node = 0; node < NODES; node++) {
                RowArithmetic.repeat(constantLoads[wave][node], operator.count, lanes);
                RowArithmetic.repeat(linearLoads[wave][node], operator.count, lanes);
            }
        }
    }

    private void solveAll(BandedSystem system, int index) {
        for (int wave = 0; wave < solutions.length; wave++) {
            system.solve(constantLoads[wave], linearLoads[wave], solutions[wave][index]);
        }
    }

    /**
     * The lowest {@code count} elements of a wave, at the distance into the solved step that the weights are for. With y
     * the solutions, u = w∞·u₀ + Σ w y, and v = w∞·v₀ + Σ w (μy − u₀ − slope·∂y/∂z).
     *
     * @param start that wave at the step's start
     */
    public void evaluate(Step.Weights weights, int wave, Wave start, Wave out, int count) {
        ComplexArray[] value = out.value.rows;
        ComplexArray[] derivative = out.derivative.rows;
        for (int node = 0; node < NODES; node++) {
            ComplexArrays.fill(0, 0, value[node], count);
            ComplexArrays.scale(
                    start.value.rows[node],
                    -weights.total.getReal(),
                    -weights.total.getImaginary(),
                    derivative[node],
                    count);
            for (int pole = 0; pole < weights.ofPoles.length; pole++) {
                RowArithmetic.addScaledTwice(
                        solutions[wave][pole / polesPerSystem][node],
                        pole % polesPerSystem * operator.count,
                        weights.ofPoles[pole],
                        value[node],
                        weights.timesShifts[pole],
                        derivative[node],
                        count);
            }
        }
        operator.subtractMotion(out, count);
        for (int node = 0; node < NODES && !weights.direct.equals(Complex.ZERO); node++) {
            RowArithmetic.addScaled(weights.direct, start.value.rows[node], value[node], count);
            RowArithmetic.addScaled(weights.direct, start.derivative.rows[node], derivative[node], count);
        }
    }
}
