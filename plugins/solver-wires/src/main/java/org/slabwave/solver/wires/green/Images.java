package org.slabwave.solver.wires.green;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.slabwave.api.medium.MediumConstants;
import org.slabwave.api.problem.LayerStack;
import org.slabwave.api.region.Polarisation;

/** The singular terms between two layers, which are the limits of the spectra at large λ. */
final class Images {
    private final LayerStack stack;
    private final List<Image> images = new ArrayList<>();

    private Images(LayerStack stack) {
        this.stack = stack;
    }

    /** Whether closed forms are the whole answer: one isotropic medium, alone or on a perfect conductor. */
    static boolean suffice(LayerStack stack) {
        return stack.above().isIsotropic()
                && (isUniform(stack) || (stack.size() == 2 && stack.below().isPerfectConductor()));
    }

    private static boolean isUniform(LayerStack stack) {
        return stack.media().stream().allMatch(stack.above()::equals);
    }

    static List<Image> between(LayerStack stack, int upper, int lower) {
        Images images = new Images(stack);
        if (upper == lower || suffice(stack)) {
            images.addSource(stack.medium(upper));
        }
        if (upper == lower) {
            images.addReflection(upper, upper - 1, stack.topM(upper));
            images.addReflection(upper, upper + 1, stack.bottomM(upper));
        } else if (lower == upper + 1 && !suffice(stack)) {
            images.addTransmission(stack.medium(upper), stack.medium(lower), stack.bottomM(upper));
        }
        return List.copyOf(images.images);
    }

    private void addSource(MediumConstants medium) {
        Complex stretch = stretch(medium);
        Complex charge = meanPermittivity(medium).reciprocal();
        double permeability = medium.permeability();
        add(
                stretch,
                stretch,
                -1,
                0,
                charge,
                permeability,
                permeability,
                medium.isIsotropic() ? wavenumber(medium) : Phasor.ZERO);
    }

    private void addReflection(int layer, int beyond, double interfaceM) {
        if (beyond < 0 || beyond >= stack.size() || stack.medium(beyond).equals(stack.medium(layer))) {
            return;
        }
        MediumConstants medium = stack.medium(layer);
        MediumConstants other = stack.medium(beyond);
        Complex own = meanPermittivity(medium);
        Complex electric = other.isPerfectConductor()
                ? Complex.ONE.negate()
                : own.subtract(meanPermittivity(other)).divide(own.add(meanPermittivity(other)));
        double permeability = medium.permeability();
        double magnetic = other.isPerfectConductor()
                ? -1
                : (other.permeability() - permeability) / (other.permeability() + permeability);
        // The rise must be positive, for the sake of the spectrum e^(−λζ).
        int sign = beyond > layer ? 1 : -1;
        Complex slope = stretch(medium).multiply(sign);
        Phasor wavenumber = suffice(stack) ? wavenumber(medium) : Phasor.ZERO;
        add(
                slope,
                slope,
                1,
                interfaceM,
                electric.divide(own),
                permeability * magnetic,
                -permeability * magnetic,
                wavenumber);
    }

    private void addTransmission(MediumConstants upper, MediumConstants lower, double interfaceM) {
        Complex charge = meanPermittivity(upper)
                .add(meanPermittivity(lower))
                .reciprocal()
                .multiply(2);
        double permeability = 2 / (1 / upper.permeability() + 1 / lower.permeability());
        add(stretch(upper), stretch(lower), -1, interfaceM, charge, permeability, permeability, Phasor.ZERO);
    }

    /** Adds a term with ζ = upper·(z − interface) + sign·lower·(h − interface), as two if Φ is stretched and A is not. */
    private void add(
            Complex upper,
            Complex lower,
            int sign,
            double interfaceM,
            Complex charge,
            double horizontal,
            double vertical,
            Phasor wavenumber) {
        Phasor plain = new Phasor(Math.signum(upper.getReal()), 0);
        boolean isStretched =
                upper.subtract(plain.re()).abs() + lower.subtract(plain.re()).abs() > 0;
        if (isStretched) {
            Phasor first = Phasor.of(upper);
            Phasor second = Phasor.of(lower).times(sign);
            Phasor offsetM = first.plus(second).times(-interfaceM);
            images.add(new Image(first, second, offsetM, Phasor.of(charge), 0, 0, true, Phasor.ZERO));
        }
        if (!isStretched || horizontal != 0) {
            Phasor offsetM = plain.times(-(1 + sign) * interfaceM);
            Phasor strength = isStretched ? Phasor.ZERO : Phasor.of(charge);
            images.add(new Image(plain, plain.times(sign), offsetM, strength, horizontal, vertical, false, wavenumber));
        }
    }

    private Phasor wavenumber(MediumConstants medium) {
        return Phasor.of(Polarisation.TE.squaredIndex(medium).sqrt().multiply(stack.wavenumberPerM()));
    }

    /** √κ. */
    static Complex stretch(MediumConstants medium) {
        return Polarisation.TM.anisotropy(medium).sqrt();
    }

    /** √(εh εv). */
    static Complex meanPermittivity(MediumConstants medium) {
        return medium.horizontalPermittivity().divide(stretch(medium));
    }
}
