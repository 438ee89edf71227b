package org.slabwave.solver.groundwave.path.equation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.slabwave.api.medium.MediumConstants;
import org.slabwave.solver.groundwave.path.mesh.GaussRule;
import org.slabwave.solver.groundwave.path.profile.ImpedanceSurface;
import org.slabwave.solver.groundwave.path.profile.SurfaceProfile;

/**
 * The overlap integral of the grazing waves of two surfaces within the layers, less that of the waves in air continued
 * down to the common level:
 *
 * <pre>    m = ∫ (E₁H₂ + E₂H₁)/2 dz − ∫ (1 + ikΔ₁z)(1 + ikΔ₂z) dz                                  (5)</pre>
 *
 * It is a length, and zero for bare ground. Not thread-safe.
 */
final class OverlapIntegrals {
    private static final double PIECE_PHASE_RAD = 3;
    private static final int MOST_PIECES = 200;
    private static final int PIECE_NODES = 6;

    private final GaussRule rule = new GaussRule(PIECE_NODES);
    private final Map<List<ImpedanceSurface>, Complex> known = new HashMap<>();
    private final double bottomM;

    OverlapIntegrals(SurfaceProfile profile) {
        bottomM = profile.stacks()
                .mapToDouble(stack -> stack.topM(stack.size() - 1))
                .min()
                .orElseThrow();
    }

    Complex betweenM(ImpedanceSurface one, ImpedanceSurface other) {
        return known.computeIfAbsent(List.of(one, other), pair -> integrate(one, other));
    }

    private Complex integrate(ImpedanceSurface one, ImpedanceSurface other) {
        double[] cutsM = DoubleStream.concat(
                        DoubleStream.of(bottomM, one.levelM()),
                        Stream.of(one.stack(), other.stack())
                                .flatMapToDouble(stack ->
                                        IntStream.range(1, stack.size()).mapToDouble(stack::topM)))
                .sorted()
                .toArray();
        Complex sum = Complex.ZERO;
        for (int cut = 1; cut < cutsM.length; cut++) {
            double thicknessM = cutsM[cut] - cutsM[cut - 1];
            double middleM = cutsM[cut] - thicknessM / 2;
            double phase = thicknessM * (wavenumberPerM(one, middleM) + wavenumberPerM(other, middleM));
            int pieces = (int) Math.min(MOST_PIECES, Math.ceil(phase / PIECE_PHASE_RAD));
            for (int piece = 0; piece < pieces; piece++) {
                for (int node = 0; node < rule.order(); node++) {
                    double heightM = cutsM[cut - 1] + thicknessM * (piece + rule.place(node)) / pieces;
                    sum = sum.add(density(one, other, heightM).multiply(rule.weight(node) * thicknessM / pieces));
                }
            }
        }
        return sum;
    }

    private static double wavenumberPerM(ImpedanceSurface surface, double heightM) {
        MediumConstants medium = surface.stack().mediumAt(heightM);
        double squaredIndex = medium.isPerfectConductor()
                ? 1
                : medium.horizontalPermittivity().abs() * medium.permeability();
        return surface.stack().wavenumberPerM() * Math.sqrt(squaredIndex);
    }

    private static Complex density(ImpedanceSurface one, ImpedanceSurface other, double heightM) {
        Complex meanPermittivity =
                permittivity(one, heightM).add(permittivity(other, heightM)).divide(2);
        Complex actual =
                one.heightGain(heightM).multiply(other.heightGain(heightM)).multiply(meanPermittivity);
        return heightM < one.levelM()
                ? actual
                : actual.subtract(one.continuedGain(heightM).multiply(other.continuedGain(heightM)));
    }

    private static Complex permittivity(ImpedanceSurface surface, double heightM) {
        MediumConstants medium = surface.stack().mediumAt(heightM);
        return medium.isPerfectConductor() ? Complex.ZERO : medium.verticalPermittivity();
    }
}
