package org.slabwave.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.osgi.annotation.versioning.ConsumerType;
import org.slabwave.api.Acceptance;
import org.slabwave.api.antenna.Antenna;
import org.slabwave.api.antenna.AntennaSolution;
import org.slabwave.api.antenna.AntennaSolver;
import org.slabwave.api.antenna.CurrentElement;
import org.slabwave.api.antenna.Feed;
import org.slabwave.api.antenna.Gap;
import org.slabwave.api.antenna.Insulation;
import org.slabwave.api.antenna.Load;
import org.slabwave.api.antenna.Network;
import org.slabwave.api.antenna.Point;
import org.slabwave.api.antenna.TransmissionLine;
import org.slabwave.api.antenna.Wire;
import org.slabwave.api.medium.MediumConstants;
import org.slabwave.api.problem.LayerStack;
import org.slabwave.numerics.antenna.FarPattern;

/**
 * What every {@link AntennaSolver} must pass. It must answer a bare, upright dipole in free space. Anything more, such as
 * a load or a ground, it may decline, but not ignore.
 */
@ConsumerType
public abstract class AntennaSolverContract {
    private static final double FREQUENCY_HZ = 14.2e6;
    private static final LayerStack FREE_SPACE =
            LayerStack.builder(FREQUENCY_HZ).on(MediumConstants.AIR);
    private static final Wire WIRE = Wire.of(new Point(0, 0, 1), new Point(0, 0, 11.26), 0.001);
    private static final Gap MIDDLE = Gap.on(0, 5.05, 5.21);

    /** NEC-2's impedance for this dipole with 63 segments, which is itself good to about 1%. */
    private static final Complex DIPOLE_OHM = new Complex(72.43, 2.39);

    private static final double DIPOLE_DBI = 2.14;
    private static final double REFERENCE_ERROR = 0.02;

    /** For subclasses. */
    protected AntennaSolverContract() {}

    /** The solver under test. */
    protected abstract AntennaSolver solver();

    /** It has a valid name and a description. */
    @Test
    public final void isDescribed() {
        Checks.isDescribed(solver());
    }

    /** A half-wave dipole has its known impedance, within the solver's estimate, and its known gain. */
    @Test
    public final void matchesTheHalfWaveDipole() {
        AntennaSolution solution = dipole();
        assertTrue(solution.error() < 0.1, () -> "a plain dipole has an error of " + solution.error());
        isClose(DIPOLE_OHM, solution, "the dipole's impedance");
        FarPattern pattern = FarPattern.of(solution, FREE_SPACE, DirectContext.of());
        assertEquals(DIPOLE_DBI, pattern.peak().totalDbi(), 0.1, "the dipole's gain in dBi");
    }

    /** Its dipoles radiate what the feed delivers, less the losses that it reports. */
    @Test
    public final void accountsForThePower() {
        List<Antenna.Builder> antennas = List.of(
                fed(WIRE),
                fed(WIRE.withConductivity(1e5)),
                fed(WIRE.withInsulation(new Insulation(0.003, 3, 1e-3))),
                fed(WIRE.withLoadPerMetre(Load.fixed(5, 0))),
                fed(WIRE).load(Gap.on(0, 3, 3.2), Load.fixed(40, 10)));
        for (Antenna.Builder antenna : antennas) {
            solve(antenna, FREE_SPACE).ifPresent(solution -> {
                double radiatedW =
                        FarPattern.of(solution, FREE_SPACE, DirectContext.of()).radiatedPowerW();
                double lostW = solution.conductorLossW() + solution.loadLossW() + solution.insulationLossW();
                double allowed = REFERENCE_ERROR + solution.error();
                assertEquals(1, (radiatedW + lostW) / solution.inputPowerW(), allowed, "power out over power in");
            });
        }
    }

    /** At a feed's gap a load is in series, and a line or a network is in parallel. */
    @Test
    public final void followsCircuitTheoryAtAGap() {
        Complex own = impedance(dipole());
        Complex shunted = own.reciprocal().add(0.01).reciprocal();
        solve(fed(WIRE).load(MIDDLE, Load.fixed(30, -40)), FREE_SPACE)
                .ifPresent(solution -> isClose(own.add(new Complex(30, -40)), solution, "the impedance with a load"));
        Network shunt = new Network(MIDDLE, MIDDLE, new Complex(0.01), Complex.ZERO, Complex.ZERO);
        solve(fed(WIRE).network(shunt), FREE_SPACE)
                .ifPresent(solution -> isClose(shunted, solution, "the impedance with a network"));
        // The feed is on a wire so short that it draws almost no current, a quarter of a wavelength down the line.
        Gap remote = Gap.on(1, 0, 0.01);
        Antenna.Builder transformed = Antenna.builder()
                .wire(WIRE)
                .wire(Wire.of(new Point(5, 0, 6), new Point(5, 0.01, 6), 1e-4))
                .line(TransmissionLine.of(remote, MIDDLE, 50, Math.PI / 2 / FREE_SPACE.wavenumberPerM()))
                .feed(Feed.current(remote, Complex.I));
        solve(transformed, FREE_SPACE)
                .ifPresent(solution -> isClose(own.reciprocal().multiply(2500), solution, "the impedance down a line"));
    }

    /** It declines loss, insulation and a ground, or else they change its answer. */
    @Test
    public final void neverIgnoresAFeature() {
        Complex bare = impedance(dipole());
        List<Optional<AntennaSolution>> others = List.of(
                solve(fed(WIRE.withConductivity(1e5)), FREE_SPACE),
                solve(fed(WIRE.withInsulation(new Insulation(0.003, 3, 0))), FREE_SPACE),
                solve(fed(WIRE.withLoadPerMetre(Load.fixed(5, 0))), FREE_SPACE),
                solve(fed(WIRE), LayerStack.builder(FREQUENCY_HZ).on(MediumConstants.PERFECT_CONDUCTOR)),
                solve(fed(WIRE), underSnow()));
        List<String> features = List.of("conductivity", "insulation", "a load per metre", "perfect ground", "layers");
        for (int n = 0; n < others.size(); n++) {
            boolean ignored = others.get(n)
                    .filter(other -> impedance(other).subtract(bare).abs() < 0.05 * bare.abs())
                    .isPresent();
            assertFalse(ignored, solver().name() + " ignores " + features.get(n));
        }
    }

    /** No point dipole stands for wire on both sides of an interface. */
    @Test
    public final void keepsEachElementInOneLayer() {
        LayerStack stack = underSnow();
        for (CurrentElement element :
                solve(fed(WIRE), stack).map(AntennaSolution::elements).orElse(List.of())) {
            // An element need not sit in the middle of its length, so a quarter each way is all that is certain.
            double heightM = element.position().zM();
            assertEquals(
                    stack.layerAt(heightM - element.lengthM() / 4),
                    stack.layerAt(heightM + element.lengthM() / 4),
                    () -> "the element at " + element.position() + " straddles an interface");
        }
    }

    /** Its answer is the same on any thread, and it does not swallow a cancellation. */
    @Test
    public final void isThreadSafeAndCanBeCancelled() {
        AntennaSolver solver = solver();
        Antenna antenna = fed(WIRE).build();
        Checks.agreesAcrossThreads(
                1,
                2,
                task -> solver.solve(antenna, FREE_SPACE, DirectContext.of()).elements(),
                "the current");
        DirectContext cancelled = DirectContext.of();
        cancelled.cancel();
        assertThrows(CancellationException.class, () -> solver.solve(antenna, FREE_SPACE, cancelled));
    }

    private static LayerStack underSnow() {
        return LayerStack.builder(FREQUENCY_HZ)
                .cover(4, MediumConstants.isotropic(new Complex(1.8, -0.02)))
                .on(MediumConstants.isotropic(new Complex(13, -6)));
    }

    private static Antenna.Builder fed(Wire wire) {
        return Antenna.builder().wire(wire).feed(Feed.voltage(MIDDLE, Complex.ONE));
    }

    private AntennaSolution dipole() {
        Acceptance answer = solver().accepts(fed(WIRE).build(), FREE_SPACE, DirectContext.of());
        assertTrue(answer.isAccepted(), () -> "a dipole in free space is " + answer);
        return solve(fed(WIRE), FREE_SPACE).orElseThrow();
    }

    private Optional<AntennaSolution> solve(Antenna.Builder builder, LayerStack stack) {
        Antenna antenna = builder.build();
        DirectContext context = DirectContext.of();
        return solver().accepts(antenna, stack, context).isAccepted()
                ? Optional.of(solver().solve(antenna, stack, context))
                : Optional.empty();
    }

    private static Complex impedance(AntennaSolution solution) {
        return solution.feeds().get(0).impedanceOhm();
    }

    private static void isClose(Complex expected, AntennaSolution solution, String what) {
        Checks.isClose(
                expected, impedance(solution), (REFERENCE_ERROR + solution.error()) * expected.abs(), () -> what);
    }
}
