package org.slabwave.solver.march.step;

import static org.slabwave.solver.march.mesh.Lobatto.NODES;

import org.apache.commons.math3.complex.Complex;
import org.slabwave.api.region.ComplexArray;
import org.slabwave.numerics.array.ComplexArrays;
import org.slabwave.solver.march.mesh.Lobatto;
import org.slabwave.solver.march.mesh.Mesh;
import org.slabwave.solver.march.mesh.MeshColumn;
import org.slabwave.solver.march.mesh.NodeValues;
import org.slabwave.solver.march.mesh.Wave;
import org.slabwave.solver.march.profile.Atmosphere;
import org.slabwave.solver.march.profile.Coefficients;

/**
 * The wave equation on the moving mesh, frozen at one range. With φ the shape functions, w the slope of the mesh, a prime
 * for d/dx along it, and v = ∂u/∂x:
 *
 * <pre>
 * M u′ = M v + C u          M v′ = K u − Cᵀu′ − M′v
 * M = ∫ a φφᵀ      C = ∫ a w φ ∂zφᵀ      K = ∫ (a w² + b) ∂zφ ∂zφᵀ − k²c φφᵀ,  plus ikΔ√(1 + w²) at the ground</pre>
 *
 * Freezing the equation for v, and not that for the flux M v, keeps a level wave exact however the mesh stretches. Each node's
 * equation is divided by its quadrature weight. On an element of size h, w = w₀ + g·t for t from 0 to 1.
 */
final class WaveOperator {
    private final double wavenumberPerM;
    private final Atmosphere atmosphere;
    // The rows that ElementTables weighs.
    private final ComplexArray[] terms;
    // a·h and a·g.
    private final ComplexArray mass;
    private final ComplexArray massRate;
    // At each node: k²c·h, a·w and w/h. Unless the mesh stretches, the bottom node's last two serve for all.
    private final ComplexArray[] potential;
    private final ComplexArray[] advection;
    private final ComplexArray[] meshRate;
    private final ComplexArray work;
    private boolean stretches;

    int count;
    Complex groundTerm = Complex.ZERO;

    /** @param lanes the most elements, times the most poles of one system */
    WaveOperator(int lanes, double wavenumberPerM, Atmosphere atmosphere) {
        this.wavenumberPerM = wavenumberPerM;
        this.atmosphere = atmosphere;
        terms = NodeValues.rows(lanes);
        mass = new ComplexArray(lanes);
        massRate = new ComplexArray(lanes);
        potential = NodeValues.rows(lanes);
        advection = NodeValues.rows(lanes);
        meshRate = NodeValues.rows(lanes);
        work = new ComplexArray(lanes);
    }

    /** @param poleCount the most poles that one system will take */
    void freeze(MeshColumn column, double slope, int poleCount) {
        Mesh mesh = column.mesh();
        count = mesh.count();
        stretches = slope != 0 && mesh.following(count) < 1;
        groundTerm = mesh.groundImpedance()
                .multiply(new Complex(0, wavenumberPerM * Math.sqrt(1 + slope * slope) / Lobatto.weight(0)));
        for (int element = 0; element < count; element++) {
            setElement(column, element, slope);
        }
        int lanes = count * poleCount;
        RowArithmetic.repeat(terms[ElementTables.RIGID], count, lanes);
        RowArithmetic.repeat(mass, count, lanes);
        RowArithmetic.repeat(advection[0], count, lanes);
        for (ComplexArray row : potential) {
            RowArithmetic.repeat(row, count, lanes);
        }
        if (stretches) {
            RowArithmetic.repeat(terms[ElementTables.MIXED], count, lanes);
            RowArithmetic.repeat(terms[ElementTables.STRETCHING], count, lanes);
            RowArithmetic.repeat(massRate, count, lanes);
        }
    }

    private void setElement(MeshColumn column, int element, double groundSlope) {
        Mesh mesh = column.mesh();
        Coefficients medium = mesh.medium(element);
        double depthM = mesh.depthM(element);
        double sizeRe = column.sizeM(element);
        double sizeIm = depthM - mesh.depthM(element + 1);
        double perSizeRe = sizeRe / (sizeRe * sizeRe + sizeIm * sizeIm);
        double perSizeIm = -sizeIm / (sizeRe * sizeRe + sizeIm * sizeIm);
        double aRe = medium.a().getReal();
        double aIm = medium.a().getImaginary();
        double w = groundSlope * mesh.following(element);
        double g = groundSlope * mesh.following(element + 1) - w;
        setProduct(
                terms[ElementTables.RIGID],
                element,
                aRe * w * w + medium.b().getReal(),
                aIm * w * w + medium.b().getImaginary(),
                perSizeRe,
                perSizeIm);
        setProduct(mass, element, aRe, aIm, sizeRe, sizeIm);
        if (stretches) {
            setProduct(terms[ElementTables.MIXED], element, aRe * w * g, aIm * w * g, perSizeRe, perSizeIm);
            setProduct(terms[ElementTables.STRETCHING], element, aRe * g * g, aIm * g * g, perSizeRe, perSizeIm);
            massRate.set(element, aRe * g, aIm * g);
        }
        for (int node = 0; node < (stretches ? NODES : 1); node++) {
            double nodeSlope = w + g * Lobatto.position(node);
            advection[node].set(element, aRe * nodeSlope, aIm * nodeSlope);
            meshRate[node].set(element, perSizeRe * nodeSlope, perSizeIm * nodeSlope);
        }
        setPotential(medium.c(), element, column.altitudeM(element), depthM, sizeRe, sizeIm);
    }

    private void setPotential(Complex c, int element, double bottomM, double depthM, double sizeRe, double sizeIm) {
        double squaredK = wavenumberPerM * wavenumberPerM;
        double potentialRe = squaredK * (c.getReal() * sizeRe - c.getImaginary() * sizeIm);
        double potentialIm = squaredK * (c.getReal() * sizeIm + c.getImaginary() * sizeRe);
        for (int node = 0; node < NODES; node++) {
            double t = Lobatto.position(node);
            // The air's squared index is a straight line wherever heights are complex.
            double indexIm = atmosphere.gradientPerM() * (sizeIm * t - depthM);
            setProduct(
                    potential[node],
                    element,
                    potentialRe,
                    potentialIm,
                    atmosphere.squaredIndex(bottomM + sizeRe * t),
                    indexIm);
        }
    }

    private static void setProduct(ComplexArray row, int element, double aRe, double aIm, double bRe, double bIm) {
        row.set(element, aRe * bRe - aIm * bIm, aRe * bIm + aIm * bRe);
    }

    /** Each element's matrix μ²M + μ(Cᵀ − C + M′) − K − M′M⁻¹C, without the ground's term, for the μ of each lane. */
    void elementMatrices(ComplexArray shiftsPerM, ComplexArray[][] out, int lanes) {
        ComplexArrays.multiply(shiftsPerM, advection[0], terms[ElementTables.SHIFT], lanes);
        if (stretches) {
            ComplexArrays.multiply(shiftsPerM, massRate, terms[ElementTables.STRETCH], lanes);
        }
        ComplexArrays.multiply(shiftsPerM, mass, work, lanes);
        ComplexArrays.multiply(shiftsPerM, work, work, lanes);
        for (int row = 0; row < NODES; row++) {
            for (int column = 0; column < NODES; column++) {
                sumTerms(ElementTables.weights(row, column), out[row][column], lanes);
            }
            RowArithmetic.combine(1, out[row][row], 1, potential[row], out[row][row], lanes);
            RowArithmetic.combine(1, out[row][row], 1, work, out[row][row], lanes);
        }
    }

    private void sumTerms(double[] weights, ComplexArray out, int lanes) {
        if (stretches) {
            RowArithmetic.sum(weights, terms, out, lanes);
        } else {
            RowArithmetic.combine(
                    weights[ElementTables.RIGID],
                    terms[ElementTables.RIGID],
                    weights[ElementTables.SHIFT],
                    terms[ElementTables.SHIFT],
                    out,
                    lanes);
        }
    }

    /** The right-hand side is constant + μ·linear, with constant = M v + M′u + Cᵀu and linear = M u. */
    void load(Wave wave, ComplexArray[] constant, ComplexArray[] linear) {
        ComplexArray[] u = wave.value.rows;
        for (int node = 0; node < NODES; node++) {
            ComplexArrays.multiply(advection[stretches ? node : 0], u[node], linear[node], count);
        }
        for (int node = 0; node < NODES; node++) {
            RowArithmetic.sum(ElementTables.transposedSlopes(node), linear, constant[node], count);
        }
        for (int node = 0; node < NODES; node++) {
            RowArithmetic.addProduct(constant[node], mass, wave.derivative.rows[node], constant[node], count);
            if (stretches) {
                RowArithmetic.addProduct(constant[node], massRate, u[node], constant[node], count);
            }
            ComplexArrays.multiply(mass, u[node], linear[node], count);
        }
    }

    /** Turns a wave's derivative along the mesh into that along x, by subtracting w·∂u/∂z, in its lowest elements. */
    void subtractMotion(Wave wave, int elementCount) {
        for (int node = 0; node < NODES; node++) {
            RowArithmetic.sum(ElementTables.slopes(node), wave.value.rows, work, elementCount);
            RowArithmetic.subtractProduct(
                    meshRate[stretches ? node : 0], work, wave.derivative.rows[node], elementCount);
        }
    }
}
