package org.slabwave.numerics.spectrum;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.slabwave.api.Vacuum;
import org.slabwave.api.medium.MediumConstants;
import org.slabwave.api.problem.Dipole;
import org.slabwave.api.problem.DipoleType;
import org.slabwave.api.problem.FieldPart;
import org.slabwave.api.problem.LayerStack;
import org.slabwave.api.region.ComplexArray;
import org.slabwave.api.region.Kernel;
import org.slabwave.api.region.Polarisation;
import org.slabwave.api.region.WaveBatch;
import org.slabwave.numerics.array.ComplexArrays;

/**
 * The integrands of {@link DipoleTerms} at one receiver height: each term is ∫ integrand dλ from 0 to ∞, with Bessel's J
 * as the cylinder function. Thread-safe.
 *
 * <p>For an electric dipole, with P the TM kernel and Q the TE one, α = iωε0, β = iωμ0, εv at source s and receiver r,
 * C+ = C1/(λρ) and C− = C0 − C+, the integrands are λ/2π times
 *
 * <pre>
 * vertical    Eρ = −λ Pz C1/(α εs)          Ez = λ² P C0/(α εs εr)       Hφ = λ P C1/εs
 * horizontal  Eρ = Pzh C−/α − β Q C+        Eφ = Pzh C+/α − β Q C−       Ez = λ Ph C1/(α εr)
 *             Hρ = Ph C+ − Qz C−            Hφ = Qz C+ − Ph C−           Hz = −λ Q C1/μr</pre>
 *
 * A magnetic dipole's follow by duality: E → H, H → −E, α ↔ β, ε ↔ μ, P ↔ Q, and a magnetic current β·μs times its moment.
 */
public final class DipoleIntegrand {
    /** A power of λ times a cylinder function. */
    enum Radial {
        LAMBDA_PLUS,
        LAMBDA_MINUS,
        LAMBDA_SQUARED_ORDER_1,
        LAMBDA_CUBED_ORDER_0
    }

    private record Product(
            int term, boolean opensTerm, Complex factor, Polarisation polarisation, Kernel kernel, Radial radial) {}

    private final List<Product> products = new ArrayList<>();
    private final boolean hasVertical;
    private final boolean hasHorizontal;
    private final double wavenumberPerM;
    private final MediumConstants atSource;
    private final double riseM;

    DipoleIntegrand(
            Dipole source, boolean hasVertical, boolean hasHorizontal, LayerStack stack, double receiverHeightM) {
        this.hasVertical = hasVertical;
        this.hasHorizontal = hasHorizontal;
        wavenumberPerM = stack.wavenumberPerM();
        boolean electric = source.type() == DipoleType.ELECTRIC;
        atSource = stack.mediumAt(source.heightM());
        riseM = HeightPair.of(stack, source.heightM(), receiverHeightM).riseM();
        MediumConstants atReceiver = stack.mediumAt(receiverHeightM);
        Complex admittivity = new Complex(0, wavenumberPerM / Vacuum.IMPEDANCE_OHM);
        Complex impedivity = new Complex(0, wavenumberPerM * Vacuum.IMPEDANCE_OHM);
        Polarisation p = electric ? Polarisation.TM : Polarisation.TE;
        Polarisation q = electric ? Polarisation.TE : Polarisation.TM;

        Complex strength = (electric ? Complex.ONE : impedivity.multiply(atSource.permeability())).divide(2 * Math.PI);
        Complex ownP = strength.divide(electric ? admittivity : impedivity);
        Complex ownQ = strength.multiply(electric ? impedivity : admittivity).negate();
        Complex dual = electric ? strength : strength.negate();
        Complex sourceMedium = verticalConstant(atSource, p);
        Complex receiverMedium = verticalConstant(atReceiver, p);
        if (hasVertical) {
            open(ownP.divide(sourceMedium).negate(), p, Kernel.RECEIVER_SLOPE, Radial.LAMBDA_SQUARED_ORDER_1);
            open(ownP.divide(sourceMedium).divide(receiverMedium), p, Kernel.VALUE, Radial.LAMBDA_CUBED_ORDER_0);
            open(dual.divide(sourceMedium), p, Kernel.VALUE, Radial.LAMBDA_SQUARED_ORDER_1);
        }
        if (hasHorizontal) {
            open(ownP, p, Kernel.BOTH_SLOPES, Radial.LAMBDA_MINUS);
            add(ownQ, q, Kernel.VALUE, Radial.LAMBDA_PLUS);
            open(ownP, p, Kernel.BOTH_SLOPES, Radial.LAMBDA_PLUS);
            add(ownQ, q, Kernel.VALUE, Radial.LAMBDA_MINUS);
            open(ownP.divide(receiverMedium), p, Kernel.SOURCE_SLOPE, Radial.LAMBDA_SQUARED_ORDER_1);
            open(dual, p, Kernel.SOURCE_SLOPE, Radial.LAMBDA_PLUS);
            add(dual.negate(), q, Kernel.RECEIVER_SLOPE, Radial.LAMBDA_MINUS);
            open(dual, q, Kernel.RECEIVER_SLOPE, Radial.LAMBDA_PLUS);
            add(dual.negate(), p, Kernel.SOURCE_SLOPE, Radial.LAMBDA_MINUS);
            open(dual.divide(verticalConstant(atReceiver, q)).negate(), q, Kernel.VALUE, Radial.LAMBDA_SQUARED_ORDER_1);
        }
    }

    private static Complex verticalConstant(MediumConstants medium, Polarisation polarisation) {
        return polarisation == Polarisation.TM ? medium.verticalPermittivity() : new Complex(medium.permeability());
    }

    private void open(Complex factor, Polarisation polarisation, Kernel kernel, Radial radial) {
        products.add(new Product(lastTerm() + 1, true, factor, polarisation, kernel, radial));
    }

    private void add(Complex factor, Polarisation polarisation, Kernel kernel, Radial radial) {
        products.add(new Product(lastTerm(), false, factor, polarisation, kernel, radial));
    }

    private int lastTerm() {
        return products.isEmpty() ? -1 : products.get(products.size() - 1).term();
    }

    /** Makes the batch want the kernels that these integrands need, and no others. */
    public void request(WaveBatch batch) {
        for (Polarisation polarisation : LineSpectrum.POLARISATIONS) {
            for (Kernel kernel : LineSpectrum.KERNELS) {
                batch.want(polarisation, kernel, false);
            }
        }
        for (Product product : products) {
            batch.want(product.polarisation(), product.kernel(), true);
        }
    }

    /**
     * Fills the integrands from a batch on which the spectrum has been evaluated. They are linear in the cylinder
     * functions, so these may be J or either Hankel function, and may carry any common factor.
     *
     * @param order0 C0(λρ) at each wave
     * @param order1 C1(λρ) at each wave
     * @param terms an array for each term, to be filled
     */
    public void fill(WaveBatch batch, double rangeM, ComplexArray order0, ComplexArray order1, ComplexArray[] terms) {
        int count = batch.size();
        ComplexArray lambda = batch.scratch(0);
        ComplexArray squared = batch.scratch(1);
        ComplexArray plus = batch.scratch(2);
        ComplexArray minus = batch.scratch(3);
        ComplexArray squaredOrder1 = batch.scratch(4);
        ComplexArray cubedOrder0 = batch.scratch(5);
        ComplexArray work = batch.scratch(6);
        ComplexArrays.shift(batch.offsetPerM(), wavenumberPerM, 0, lambda, count);
        ComplexArrays.multiply(lambda, lambda, squared, count);
        ComplexArrays.multiply(squared, order1, squaredOrder1, count);
        ComplexArrays.multiply(lambda, order0, minus, count);
        if (hasVertical) {
            ComplexArrays.multiply(squared, minus, cubedOrder0, count);
        }
        if (hasHorizontal) {
            // On the axis J1(x)/x is J0(0)/2.
            ComplexArrays.scale(rangeM > 0 ? order1 : minus, rangeM > 0 ? 1 / rangeM : 0.5, 0, plus, count);
            ComplexArrays.add(minus, -1, plus, minus, count);
        }
        for (Product product : products) {
            ComplexArray radial = switch (product.radial()) {
                case LAMBDA_PLUS -> plus;
                case LAMBDA_MINUS -> minus;
                case LAMBDA_SQUARED_ORDER_1 -> squaredOrder1;
                case LAMBDA_CUBED_ORDER_0 -> cubedOrder0;
            };
            ComplexArray term = terms[product.term()];
            ComplexArray out = product.opensTerm() ? term : work;
            ComplexArrays.multiply(batch.kernel(product.polarisation(), product.kernel()), radial, out, count);
            ComplexArrays.scale(
                    out, product.factor().getReal(), product.factor().getImaginary(), out, count);
            if (!product.opensTerm()) {
                ComplexArrays.add(term, 1, work, term, count);
            }
        }
    }

    /**
     * Adds to each term, in closed form, the direct wave that {@link FieldPart#SCATTERED} leaves out, and to its error the
     * rounding in doing so. The receiver must be in the source's layer, at a range above zero.
     */
    public void addDirectWave(double rangeM, double[] re, double[] im, double[] errors) {
        for (Product product : products) {
            DirectWave wave = new DirectWave(atSource, product.polarisation(), wavenumberPerM, rangeM, riseM);
            Complex value = wave.integral(product.kernel(), product.radial()).multiply(product.factor());
            re[product.term()] += value.getReal();
            im[product.term()] += value.getImaginary();
            errors[product.term()] += wave.rounding(value);
        }
    }
}
