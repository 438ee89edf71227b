package org.slabwave.solver.march.step;

import static org.slabwave.solver.march.mesh.Lobatto.NODES;

import org.apache.commons.math3.complex.Complex;
import org.slabwave.api.region.ComplexArray;
import org.slabwave.numerics.array.ComplexArrays;
import org.slabwave.solver.march.mesh.Lobatto;
import org.slabwave.solver.march.mesh.Mesh;
import org.slabwave.solver.march.mesh.MeshColumn;
import org.slabwave.solver.march.mesh.Wave;
import org.slabwave.solver.march.profile.Atmosphere;

/**
 * The wave equation on the moving mesh, frozen at one range. With φ the shape functions, w the slope of the mesh, a prime
 * for d/dx along it, and v = ∂u/∂x:
 *
 * <pre>
 * M u′ = M v + C u          M v′ = K u − Cᵀu′ − M′v
 * M = ∫ a φφᵀ      C = ∫ a w φ ∂zφᵀ      K = ∫ (a w² + b) ∂zφ ∂zφᵀ − k²c φφᵀ,  plus ikΔ√(1 + w²) at the ground</pre>
 *
 * Freezing the equation for v, and not that for the flux M v, keeps a level wave exact however the mesh stretches.
 */
final class WaveOperator {
    // The slope of one shape function at each node, and products of two such.
    private static final double[][] SLOPES_OF_SHAPE = new double[NODES][NODES];
    private static final double[][][] SLOPE_PRODUCTS = new double[NODES][NODES][NODES];

    static {
        for (int node = 0; node < NODES; node++) {
            for (int row = 0; row < NODES; row++) {
                SLOPES_OF_SHAPE[row][node] = Lobatto.slope(node, row);
                for (int column = 0; column < NODES; column++) {
                    SLOPE_PRODUCTS[row][column][node] = Lobatto.stiffness(node, row, column);
                }
            }
        }
    }

    private final double wavenumberPerM;
    private final Atmosphere atmosphere;
    // At each node, with its quadrature weight: a·size, a·w, (a·w² + b)/size and k²c·size.
    private final ComplexArray[] mass;
    private final ComplexArray[] advection;
    private final ComplexArray[] diffusion;
    private final ComplexArray[] potential;
    private final ComplexArray[] massRate;
    private final ComplexArray[] stretchAdvection;
    private final ComplexArray[][] stiffness = new ComplexArray[NODES][];
    private final ComplexArray[] shifted;
    private final ComplexArray[] shiftedWithStretch;
    /** w/size at each node. */
    final ComplexArray[] meshRate;

    int count;
    Complex groundTerm = Complex.ZERO;

    WaveOperator(int capacity, double wavenumberPerM, Atmosphere atmosphere) {
        this.wavenumberPerM = wavenumberPerM;
        this.atmosphere = atmosphere;
        mass = Wave.rows(capacity);
        advection = Wave.rows(capacity);
        diffusion = Wave.rows(capacity);
        potential = Wave.rows(capacity);
        massRate = Wave.rows(capacity);
        stretchAdvection = Wave.rows(capacity);
        shifted = Wave.rows(capacity);
        shiftedWithStretch = Wave.rows(capacity);
        meshRate = Wave.rows(capacity);
        for (int row = 0; row < NODES; row++) {
            stiffness[row] = Wave.rows(capacity);
            for (int column = 0; column < row; column++) {
                stiffness[row][column] = stiffness[column][row];
            }
        }
    }

    void freeze(MeshColumn column, double slope, Complex groundImpedance) {
        Mesh mesh = column.mesh();
        count = mesh.count();
        groundTerm = groundImpedance.multiply(new Complex(0, wavenumberPerM * Math.hypot(1, slope)));
        for (int element = 0; element < mesh.realCount(); element++) {
            setReal(column, element, slope);
        }
        double depthM = 0;
        for (int element = mesh.realCount(); element < count; element++) {
            setAbsorbing(element, column.altitudeM(mesh.realCount()), depthM, column.sizeM(element));
            depthM += column.sizeM(element);
        }
        for (int row = 0; row < NODES; row++) {
            for (int other = row; other < NODES; other++) {
                RowArithmetic.sum(SLOPE_PRODUCTS[row][other], diffusion, stiffness[row][other], count);
            }
        }
    }

    private void setReal(MeshColumn column, int element, double groundSlope) {
        Complex a = column.mesh().medium(element).a();
        Complex b = column.mesh().medium(element).b();
        Complex c = column.mesh().medium(element).c();
        double sizeM = column.sizeM(element);
        double perSize = 1 / sizeM;
        double bottomM = column.altitudeM(element);
        double bottomSlope = groundSlope * column.mesh().following(element);
        double growth = groundSlope * column.mesh().following(element + 1) - bottomSlope;
        for (int node = 0; node < NODES; node++) {
            double weight = Lobatto.weight(node);
            double w = bottomSlope + growth * Lobatto.position(node);
            double squaredIndex = atmosphere.squaredIndex(bottomM + sizeM * Lobatto.position(node));
            set(mass[node], element, a, weight * sizeM);
            set(massRate[node], element, a, weight * growth);
            set(advection[node], element, a, weight * w);
            set(stretchAdvection[node], element, a, weight * w * growth * perSize);
            set(potential[node], element, c, weight * sizeM * wavenumberPerM * wavenumberPerM * squaredIndex);
            diffusion[node].set(
                    element,
                    weight * perSize * (a.getReal() * w * w + b.getReal()),
                    weight * perSize * (a.getImaginary() * w * w + b.getImaginary()));
            meshRate[node].set(element, w * perSize, 0);
        }
    }

    private void setAbsorbing(int element, double ceilingM, double depthM, double sizeM) {
        Complex direction = Mesh.ABSORBER_DIRECTION;
        for (int node = 0; node < NODES; node++) {
            double weight = Lobatto.weight(node);
            double rise = atmosphere.gradientPerM() * (depthM + sizeM * Lobatto.position(node));
            Complex potentialTerm = direction
                    .multiply(rise)
                    .add(atmosphere.squaredIndex(ceilingM))
                    .multiply(direction);
            set(mass[node], element, direction, weight * sizeM);
            set(potential[node], element, potentialTerm, weight * sizeM * wavenumberPerM * wavenumberPerM);
            set(diffusion[node], element, direction.conjugate(), weight / sizeM);
            massRate[node].set(element, 0, 0);
            advection[node].set(element, 0, 0);
            stretchAdvection[node].set(element, 0, 0);
            meshRate[node].set(element, 0, 0);
        }
    }

    private static void set(ComplexArray row, int element, Complex value, double factor) {
        row.set(element, factor * value.getReal(), factor * value.getImaginary());
    }

    /** Each element's matrix μ²M + μ(Cᵀ − C + M′) − K − M′M⁻¹C, without the ground's term. */
    void elementMatrices(Complex shiftPerM, ComplexArray[][] out) {
        for (int node = 0; node < NODES; node++) {
            ComplexArrays.scale(advection[node], shiftPerM.getReal(), shiftPerM.getImaginary(), shifted[node], count);
            ComplexArrays.add(shifted[node], 1, stretchAdvection[node], shiftedWithStretch[node], count);
        }
        Complex squaredShift = shiftPerM.multiply(shiftPerM);
        for (int row = 0; row < NODES; row++) {
            for (int column = 0; column < NODES; column++) {
                RowArithmetic.combine(
                        -1,
                        stiffness[row][column],
                        Lobatto.slope(column, row),
                        shifted[column],
                        -Lobatto.slope(row, column),
                        shiftedWithStretch[row],
                        out[row][column],
                        count);
            }
            ComplexArray diagonal = out[row][row];
            ComplexArrays.add(diagonal, 1, potential[row], diagonal, count);
            RowArithmetic.addScaled(diagonal, squaredShift, mass[row], diagonal, count);
            RowArithmetic.addScaled(diagonal, shiftPerM, massRate[row], diagonal, count);
        }
    }

    /** The right-hand side is constant + μ·linear, with constant = M v + M′u + Cᵀu and linear = M u. */
    void load(Wave wave, ComplexArray[] constant, ComplexArray[] linear) {
        for (int node = 0; node < NODES; node++) {
            ComplexArrays.multiply(advection[node], wave.value[node], linear[node], count);
        }
        for (int node = 0; node < NODES; node++) {
            RowArithmetic.sum(SLOPES_OF_SHAPE[node], linear, constant[node], count);
        }
        for (int node = 0; node < NODES; node++) {
            ComplexArrays.multiply(mass[node], wave.derivative[node], shifted[node], count);
            ComplexArrays.multiply(massRate[node], wave.value[node], linear[node], count);
            RowArithmetic.combine(1, constant[node], 1, shifted[node], 1, linear[node], constant[node], count);
            ComplexArrays.multiply(mass[node], wave.value[node], linear[node], count);
        }
    }
}
