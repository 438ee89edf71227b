package org.slabwave.solver.wires.equations;

import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.slabwave.api.Vacuum;
import org.slabwave.api.region.ComplexArray;
import org.slabwave.api.solver.SolverContext;
import org.slabwave.solver.wires.geometry.Element;

/**
 * How much the impedance would change if each element had two more shapes. The field that the solution leaves on the wire
 * drives a voltage r in such a shape, whose own impedance is Z. Galerkin's impedance is stationary, so admitting the shape
 * would change V·I at the feeds by about r²/Z. This takes no larger matrix, and tells where to refine.
 */
public final class Residual {
    /** At a singular end the two shapes catch only about a third of what all further shapes would. */
    private static final double ALL_SHAPES = 3;

    /**
     * What finer tables and quadrature change: a share of the impedance, and a share of the reactive power in the wires'
     * own inductance, which matters at a sharp resonance.
     */
    private static final double KERNEL_ERROR = 1e-4;

    private static final double RESONANCE_ERROR = 1e-5;

    private static final int TESTS = Basis.TEST_SHAPES;

    private final SolvedCurrents currents;
    private final List<Element> elements;
    private final ComplexArray voltagesV;
    private final ComplexArray impedancesOhm;
    private final double apparentPowerW;
    private final double[] roundingsW;
    private final double floor;

    public Residual(SolvedCurrents currents, Blocks blocks, double wavenumberPerM, SolverContext context) {
        this.currents = currents;
        elements = currents.elements();
        apparentPowerW = currents.apparentPowerW();
        voltagesV = new ComplexArray(TESTS * elements.size());
        impedancesOhm = new ComplexArray(TESTS * elements.size());
        roundingsW = new double[elements.size()];
        ComplexArray[] rows = new ComplexArray[Assembly.ROWS_AT_ONCE];
        for (int start = 0; start < elements.size(); start += rows.length) {
            int first = start;
            int count = Math.min(rows.length, elements.size() - start);
            context.forEachInParallel(count, n -> rows[n] = induced(first + n, blocks));
            for (int n = 0; n < count; n++) {
                for (int test = 0; test < rows[n].length(); test++) {
                    voltagesV.re()[test] -= rows[n].re()[test];
                    voltagesV.im()[test] -= rows[n].im()[test];
                }
            }
        }
        currents.terminals().forEach(this::addGap);
        double floorW = 0;
        for (int n = 0; n < elements.size(); n++) {
            double reactanceOhm =
                    Vacuum.IMPEDANCE_OHM * wavenumberPerM * elements.get(n).lengthM();
            floorW += RESONANCE_ERROR * reactanceOhm * currents.meanSquare(n, false) + roundingsW[n];
        }
        floor = KERNEL_ERROR + floorW / apparentPowerW;
    }

    /** The voltages that one row of blocks, and its mirror image, induce in the test shapes. */
    private ComplexArray induced(int element, Blocks blocks) {
        ComplexArray sums = new ComplexArray(TESTS * (element + 1));
        ComplexArray own = currents.amounts(element);
        blocks.visitRow(element, TESTS, (other, block) -> {
            ComplexArray theirs = currents.amounts(other);
            for (int test = 0; test < TESTS; test++) {
                int ownTest = own.length() + test;
                for (int shape = 0; shape < theirs.length(); shape++) {
                    addProduct(
                            block.re(ownTest, shape),
                            block.im(ownTest, shape),
                            theirs,
                            shape,
                            sums,
                            TESTS * element + test);
                }
                int theirTest = theirs.length() + test;
                for (int shape = 0; shape < own.length() && other != element; shape++) {
                    addProduct(
                            block.re(shape, theirTest),
                            block.im(shape, theirTest),
                            own,
                            shape,
                            sums,
                            TESTS * other + test);
                }
                if (other == element) {
                    impedancesOhm.set(TESTS * element + test, block.re(ownTest, ownTest), block.im(ownTest, ownTest));
                    // At low frequency a short element's capacitive reactance is huge, and cancels round a loop.
                    roundingsW[element] =
                            Math.ulp(Math.hypot(block.re(0, 0), block.im(0, 0))) * currents.meanSquare(element, false);
                }
            }
        });
        return sums;
    }

    private static void addProduct(double re, double im, ComplexArray amounts, int shape, ComplexArray sums, int at) {
        sums.re()[at] += re * amounts.re()[shape] - im * amounts.im()[shape];
        sums.im()[at] += re * amounts.im()[shape] + im * amounts.re()[shape];
    }

    private void addGap(SolvedCurrents.Terminal terminal) {
        for (GapMean.Part part : terminal.mean().parts()) {
            for (int test = 0; test < TESTS; test++) {
                int at = TESTS * part.element() + test;
                double mean = part.means()[part.means().length - TESTS + test];
                voltagesV.set(at, voltagesV.get(at).add(terminal.voltageV().multiply(mean)));
                impedancesOhm.set(
                        at, impedancesOhm.get(at).add(terminal.loadOhm().multiply(mean * mean)));
            }
        }
    }

    private double error(int element, int test) {
        Complex voltageV = voltagesV.get(TESTS * element + test);
        return ALL_SHAPES
                * voltageV.multiply(voltageV).abs()
                / impedancesOhm.get(TESTS * element + test).abs()
                / apparentPowerW;
    }

    /** An element's part of the impedance's relative error. The parts are added by size, so none hides another. */
    public double error(int element) {
        return error(element, 0) + error(element, 1);
    }

    /** By how much an element's degree should rise: by 1 if that removes nearly all of its error, or else by 2. */
    public int degreesWanted(int element) {
        return error(element, 1) < error(element, 0) / 8 ? 1 : 2;
    }

    /** The part of the relative error that no finer mesh removes. */
    public double floor() {
        return floor;
    }
}
