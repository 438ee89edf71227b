package org.slabwave.solver.groundwave.smooth;

import java.util.Objects;
import org.apache.commons.math3.complex.Complex;
import org.jspecify.annotations.Nullable;
import org.slabwave.api.region.Polarisation;
import org.slabwave.solver.groundwave.fock.Attenuation;
import org.slabwave.solver.groundwave.fock.AttenuationValue;
import org.slabwave.solver.groundwave.fock.Phasors;
import org.slabwave.solver.groundwave.fock.Rays;
import org.slabwave.solver.groundwave.fock.Terminals;
import org.slabwave.solver.groundwave.fock.ValueAndSlope;
import org.slabwave.solver.groundwave.fock.Workspace;

/**
 * One polarisation's wave against range, between two heights, as a surface impedance gives it. From a vertical electric
 * dipole its value is Ez/E0 = W·G(h)·G(z). Thread-safe.
 */
public final class Link {
    private final SmoothEarth earth;
    private final FockScale scale;
    private final Terminals terminals;
    private final double topY;
    private final Complex valueGain;
    private final Complex slopeGain;
    private final double valueGainSize;
    private final double slopeGainSize;
    private final @Nullable Attenuation curved;
    private final TrappedWave.@Nullable Exchange exchange;
    private final Complex trappedShift;
    private final LinkErrors errors;
    private final boolean isShorted;

    /** An end-on source is horizontal and points along the path, so that it drives the wave's radial field. */
    Link(SmoothEarth earth, double sourceHeightM, boolean isEndOn, double receiverHeightM) {
        this.earth = earth;
        scale = earth.scale;
        double sourceY = scale.y(sourceHeightM);
        terminals = new Terminals(sourceY, scale.y(receiverHeightM), isEndOn && sourceY > 0);
        topY = scale.thicknessY(scale.topM());
        AntennaGain source = AntennaGain.of(earth, sourceHeightM);
        AntennaGain receiver = AntennaGain.of(earth, receiverHeightM);
        ValueAndSlope gains = receiver.factors().times(source.factors().part(isEndOn));
        isShorted = earth.response.isShorted(sourceHeightM, isEndOn ? Polarisation.TM : Polarisation.TE);
        valueGain = gains.value();
        slopeGain = gains.slope();
        valueGainSize = valueGain.abs();
        slopeGainSize = slopeGain.abs();
        curved = earth.modes == null ? null : new Attenuation(earth.modes, terminals, scale.nu());
        exchange = earth.trapped == null ? null : earth.trapped.between(sourceHeightM, isEndOn, receiverHeightM);
        trappedShift = earth.trapped == null ? Complex.ZERO : earth.trapped.curvatureShift();
        double depthY =
                Math.max(earth.depthY(), scale.thicknessY(scale.topM() - Math.min(sourceHeightM, receiverHeightM)));
        errors = new LinkErrors(
                earth, terminals, depthY, isEndOn ? source.slopeDispersion() : source.dispersion(), receiver);
    }

    /** The value alone, on this earth. */
    public Estimate at(double rangeM, Workspace workspace) {
        if (curved == null) {
            Complex flat = flat(rangeM).value();
            double lobes = Math.min(0.5, terminals.sourceY() * terminals.receiverY() / scale.x(rangeM)) * valueGainSize;
            return new Estimate(flat, Math.max(Phasors.abs(flat), lobes) * grazingError(rangeM));
        }
        WaveEstimate estimate = onSphere(rangeM, attenuation(rangeM, workspace));
        return new Estimate(estimate.wave().value(), estimate.error());
    }

    /** W on a curved earth, at a range above zero. */
    public AttenuationValue attenuation(double rangeM, Workspace workspace) {
        return Objects.requireNonNull(curved).at(scale.x(rangeM), workspace);
    }

    /** The wave, from the {@link #attenuation} at its range. Its phase refers to the range along the ground. */
    public WaveEstimate onSphere(double rangeM, AttenuationValue attenuation) {
        double x = scale.x(rangeM);
        double wideAngleShare = wideAngleShare(x);
        double shared = errors.ofSphere(x) + attenuation.numericalError();
        ValueAndSlope wave = withGains(attenuation.wave());
        double slopeEnvelope = terminals.receiverY() > 0 ? attenuation.slopeEnvelope() : attenuation.envelope();
        double error = attenuation.envelope() * valueGainSize * (errors.ofGrazing(x, wideAngleShare, false) + shared);
        double slopeError = slopeEnvelope * slopeGainSize * (errors.ofGrazing(x, wideAngleShare, true) + shared);
        if (exchange != null) {
            wave = wave.plus(exchange.at(x).times(Phasors.travel(x, trappedShift)));
            error += errors.ofTrappedWave(exchange, x, false);
            slopeError += errors.ofTrappedWave(exchange, x, true);
        }
        // The modes run along the top of the cover, which is a longer way round than the ground.
        return new WaveEstimate(topY == 0 ? wave : wave.times(Phasors.lag(x * topY)), error, slopeError);
    }

    /** The wave if the earth were flat. */
    public ValueAndSlope flat(double rangeM) {
        double x = scale.x(rangeM);
        ValueAndSlope wave = withGains(curved == null ? Rays.flat(x, terminals, earth.q, 0) : curved.flat(x));
        return exchange == null ? wave : wave.plus(exchange.at(x));
    }

    private ValueAndSlope withGains(ValueAndSlope attenuation) {
        return new ValueAndSlope(
                Phasors.product(attenuation.value(), valueGain),
                Phasors.product(attenuation.part(terminals.receiverY() > 0), slopeGain));
    }

    /**
     * A difference between the wave on the sphere and on the plane, with its errors.
     *
     * @param trappedShare how much of the trapped wave's error to count
     */
    public WaveEstimate withErrors(ValueAndSlope difference, double rangeM, double trappedShare) {
        double x = scale.x(rangeM);
        return new WaveEstimate(
                difference, errorOf(difference, x, trappedShare, false), errorOf(difference, x, trappedShare, true));
    }

    private double errorOf(ValueAndSlope difference, double x, double trappedShare, boolean isSlope) {
        double relative = errors.ofGrazing(x, wideAngleShare(x), isSlope) + errors.ofSphere(x);
        return Phasors.abs(difference.part(isSlope)) * Math.min(2, relative)
                + (exchange == null ? 0 : trappedShare * errors.ofTrappedWave(exchange, x, isSlope));
    }

    /** The logarithm of the value between low antennas, with the phase followed through whole turns from range 0. */
    public Complex logAt(double rangeM, Workspace workspace) {
        // Beyond the first mode's own lag, the phase runs from 0 to about −90° − 2 arg Δ.
        double modeLagRad = earth.modes == null
                ? 0
                : scale.x(rangeM) * (earth.modes.roots().get(0).getReal() + topY);
        double middleLagRad = modeLagRad + Math.PI / 3 + earth.impedance().getArgument();
        return at(rangeM, workspace)
                .value()
                .multiply(Phasors.lag(-middleLagRad))
                .log()
                .subtract(new Complex(0, middleLagRad));
    }

    /** The phase by which curvature delays the strongest wave at short range. */
    public double delayRad(double rangeM) {
        double x = scale.x(rangeM);
        // A TE wave's bound modes keep to the layers, and no bound wave reaches a high antenna.
        boolean isTrapped =
                exchange != null && earth.polarisation == Polarisation.TM && terminals.summedY() <= Attenuation.HIGH_Y;
        return x * topY
                + (isTrapped
                        ? x * trappedShift.getReal()
                        : Objects.requireNonNull(curved).delayRad(x));
    }

    /** By how much the {@linkplain #delayRad delay} of a wave that runs within the layers may differ. */
    public double delaySpreadRad(double rangeM) {
        return scale.x(rangeM) * (2 * errors.depthY + Phasors.abs(trappedShift));
    }

    /** By how much that of a ray straight up or down may differ. */
    public double steepDelayErrorRad(double rangeM) {
        double x = scale.x(rangeM);
        double share = wideAngleShare(x);
        return (1 - share) * Math.abs(delayRad(rangeM)) + share * x * (topY + terminals.lowerY());
    }

    /** The value's relative error from treating every wave as grazing. */
    public double grazingError(double rangeM) {
        double x = scale.x(rangeM);
        return errors.ofGrazing(x, wideAngleShare(x), false);
    }

    private double wideAngleShare(double x) {
        return curved == null ? 0 : curved.wideAngleShare(x);
    }

    /** Whether the source lies on a perfect conductor that shorts it. */
    public boolean isShorted() {
        return isShorted;
    }

    /** The two heights, in Fock's units. */
    public double summedY() {
        return terminals.summedY();
    }
}
