package org.slabwave.solver.contour;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.slabwave.api.problem.FieldPart;
import org.slabwave.api.region.ComplexArray;
import org.slabwave.api.region.Kernel;
import org.slabwave.api.region.Polarisation;
import org.slabwave.api.region.WaveBatch;
import org.slabwave.numerics.array.ComplexArrays;
import org.slabwave.numerics.poles.Sheet;
import org.slabwave.numerics.poles.SheetWaves;
import org.slabwave.numerics.special.Cylinder;
import org.slabwave.numerics.spectrum.DipoleIntegrand;
import org.slabwave.numerics.spectrum.DipoleTerms;

/** One polarisation's part in the integrands at one height, with H⁽²⁾/2 in place of J. Not thread-safe. */
final class Integrands {
    /** The most waves in a batch. */
    static final int CAPACITY = 48;

    final Sheet sheet;
    final WaveBatch batch = new WaveBatch(CAPACITY);
    final SheetWaves waves;

    /** The kernels that the dipole needs, at each wave. */
    final List<ComplexArray> kernels = new ArrayList<>();

    /** Each term at each wave. */
    final ComplexArray[] terms;

    private final DipoleIntegrand integrand;
    private final double heightM;
    private final FieldPart part;
    private final ComplexArray order0 = new ComplexArray(CAPACITY);
    private final ComplexArray order1 = new ComplexArray(CAPACITY);
    private final ComplexArray argument = new ComplexArray(CAPACITY);
    private final ComplexArray travel = new ComplexArray(CAPACITY);
    private final ComplexArray work = new ComplexArray(CAPACITY);

    Integrands(Sheet sheet, DipoleTerms dipole, double heightM, FieldPart part) {
        this.heightM = heightM;
        this.part = part;
        this.sheet = sheet;
        waves = new SheetWaves(sheet, batch);
        terms = Stream.generate(() -> new ComplexArray(CAPACITY))
                .limit(dipole.count())
                .toArray(ComplexArray[]::new);
        integrand = dipole.integrand(sheet.spectrum().stack(), heightM);
        integrand.request(batch);
        for (Polarisation polarisation : Polarisation.values()) {
            for (Kernel kernel : Kernel.values()) {
                if (polarisation != sheet.polarisation()) {
                    // Its kernels stay zero.
                    batch.want(polarisation, kernel, false);
                } else if (batch.wants(polarisation, kernel)) {
                    kernels.add(batch.kernel(polarisation, kernel));
                }
            }
        }
    }

    /** Fills the kernels at the waves that were added. */
    void evaluateKernels() {
        sheet.spectrum().evaluate(heightM, part, waves.withRoots());
    }

    /** Takes factor·H⁽²⁾(λρ)/2 as the cylinder functions of the waves that were added. */
    void travel(double rangeM, Complex factor) {
        int count = batch.size();
        Complex origin = sheet.originPerM();
        // The origin's large phase is kept apart, so that all waves share its rounding.
        ComplexArrays.shift(waves.offsetPerM(), 0, origin.getImaginary(), argument, count);
        ComplexArrays.scale(argument, 0, -rangeM, argument, count);
        ComplexArrays.exp(argument, travel, work, count);
        double phase = -origin.getReal() * rangeM;
        Complex common = factor.multiply(new Complex(0.5 * Math.cos(phase), 0.5 * Math.sin(phase)));
        ComplexArrays.scale(travel, common.getReal(), common.getImaginary(), travel, count);

        ComplexArrays.shift(waves.offsetPerM(), origin.getReal(), origin.getImaginary(), argument, count);
        ComplexArrays.scale(argument, rangeM, 0, argument, count);
        Cylinder.scaledHankel2(argument, 0, count, order0, order1);
        ComplexArrays.multiply(order0, travel, order0, count);
        ComplexArrays.multiply(order1, travel, order1, count);
    }

    /** Takes |λ|^−½ as both cylinder functions: their size at long range, less the factors that hold the range. */
    void travelAnyRange() {
        for (int i = 0; i < batch.size(); i++) {
            double size = 1 / Math.sqrt(wavenumberPerM(i));
            order0.set(i, size, 0);
            order1.set(i, size, 0);
        }
    }

    /** |λ| at a wave. */
    double wavenumberPerM(int wave) {
        Complex origin = sheet.originPerM();
        return Math.hypot(
                waves.offsetPerM().re()[wave] + origin.getReal(),
                waves.offsetPerM().im()[wave] + origin.getImaginary());
    }

    /** The rounding of λ at an offset, which is that of the origin even where λ is far smaller. */
    double roundingPerM(Complex offsetPerM) {
        double alongCuts = -offsetPerM.getImaginary();
        double acrossCuts = offsetPerM.getReal() - sheet.cutDirection().getReal() * alongCuts;
        return FieldTerms.ROUNDING * (sheet.originPerM().abs() + Math.abs(acrossCuts) + Math.abs(alongCuts));
    }

    /** Fills the terms from the kernels and the cylinder functions. */
    void fillTerms(double rangeM) {
        integrand.fill(batch, rangeM, order0, order1, terms);
    }

    /** A term's size at a wave, to within √2, and safe from underflow. */
    double size(int term, int wave) {
        return Math.abs(terms[term].re()[wave]) + Math.abs(terms[term].im()[wave]);
    }
}
