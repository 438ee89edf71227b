package org.slabwave.solver.groundwave.smooth;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.slabwave.api.problem.LayerStack;
import org.slabwave.api.region.Polarisation;
import org.slabwave.api.solver.SolverContext;

/**
 * How much a surface impedance misses of the waves that a stack traps or guides, from the stack's own poles. Such a wave
 * runs partly in the air, so it can outlast by far what the loss of its layer suggests. Thread-safe.
 */
public final class LayerWaves {
    private static final double DEAD_NEPERS = 40;

    /**
     * One pole.
     *
     * @param slipPerM how far its wavenumber lies from that of the impedance's own trapped wave
     */
    private record Pole(StackResponse response, StackResponse.BoundWave wave, double slipPerM) {
        double dampingPerM() {
            return -wave.offsetPerM().getImaginary();
        }

        /** The part of its wave that survives a distance and is out of phase with the impedance's wave. */
        double missedAfter(double distanceM) {
            return 2
                    * wave.weight().abs()
                    * Math.exp(-dampingPerM() * distanceM)
                    * Math.min(1, Math.pow(slipPerM * distanceM, 2) / 2);
        }
    }

    private final LayerStack stack;
    private final List<Pole> poles = new ArrayList<>();

    /** Finds the poles of a stack. */
    public LayerWaves(LayerStack stack, SolverContext context) {
        this.stack = stack;
        if (stack.size() > 2
                && context.regionAccepts(stack, stack.coverHeightM()).isAccepted()) {
            StackResponse response = new StackResponse(stack, Polarisation.TM, context);
            Complex impedanceUPerM = response.impedancePolePerM();
            Complex impedanceOffsetPerM =
                    impedanceUPerM.multiply(impedanceUPerM).divide(2 * stack.wavenumberPerM());
            for (StackResponse.BoundWave wave : response.boundWaves(canGuide(stack))) {
                poles.add(new Pole(
                        response,
                        wave,
                        wave.offsetPerM().subtract(impedanceOffsetPerM).abs()));
            }
        }
    }

    /** A layer guides no wave far if its loss exceeds its contrast with air. */
    private static boolean canGuide(LayerStack stack) {
        return IntStream.range(1, stack.size() - 1)
                .mapToObj(layer ->
                        Polarisation.TM.squaredIndex(stack.medium(layer)).subtract(1))
                .anyMatch(contrast -> contrast.getReal() > Math.abs(contrast.getImaginary()));
    }

    /** What W·G(h)·G(z) misses between two antennas this far apart. */
    public double between(double sourceHeightM, double heightM, double rangeM) {
        double spreading = Math.sqrt(Math.PI * rangeM / (2 * stack.wavenumberPerM()));
        return sum(
                rangeM,
                pole -> pole.wave().uPerM().abs() * spreading * gain(pole, sourceHeightM) * gain(pole, heightM));
    }

    /** What an antenna misses this far from where the stack begins, for a unit field at the top there. */
    public double fromEdge(double heightM, double distanceM) {
        return sum(distanceM, pole -> gain(pole, heightM));
    }

    private double sum(double distanceM, ToDoubleFunction<Pole> excitation) {
        double squares = 0;
        for (Pole pole : poles) {
            if (pole.dampingPerM() * distanceM < DEAD_NEPERS) {
                squares += Math.pow(pole.missedAfter(distanceM) * excitation.applyAsDouble(pole), 2);
            }
        }
        return Math.sqrt(squares);
    }

    private double gain(Pole pole, double heightM) {
        return stack.layerAt(heightM) == 0
                ? Math.exp(-pole.wave().uPerM().getReal() * (heightM - stack.coverHeightM()))
                : pole.response().gain(heightM, pole.wave().offsetPerM()).abs();
    }
}
