package org.slabwave.solver.wires.equations;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.RealVector;
import org.slabwave.api.antenna.Antenna;
import org.slabwave.api.antenna.Feed;
import org.slabwave.api.antenna.FeedPoint;
import org.slabwave.api.antenna.Gap;
import org.slabwave.api.antenna.Network;
import org.slabwave.api.antenna.TransmissionLine;
import org.slabwave.solver.wires.geometry.Unsolvable;

/**
 * The feeds, lines and networks at the antenna's ports. The unknowns are the ports' voltages, and the current into each
 * line's second end: a line a whole number of half waves long has no admittance matrix.
 */
final class Circuit {
    /** A pivot under this, with each row scaled to 1, is rounding. */
    private static final double SINGULAR = 1e-15;

    private final Antenna antenna;
    private final List<Gap> ports;

    /** The current that each port draws, and then each line's equation, as multiples of the unknowns. */
    private final Complex[][] rows;

    private final Complex[] solution;

    /** The admittances are those of the wires alone, between the ports. */
    Circuit(Antenna antenna, List<Gap> ports, Complex[][] admittancesS, double wavenumberPerM) {
        this.antenna = antenna;
        this.ports = ports;
        int size = ports.size() + antenna.lines().size();
        rows = new Complex[size][size];
        for (int row = 0; row < size; row++) {
            Arrays.fill(rows[row], Complex.ZERO);
            if (row < ports.size()) {
                System.arraycopy(admittancesS[row], 0, rows[row], 0, ports.size());
            }
        }
        for (Network network : antenna.networks()) {
            int one = ports.indexOf(network.first());
            int two = ports.indexOf(network.second());
            add(one, one, network.y11S());
            add(one, two, network.y12S());
            add(two, one, network.y12S());
            add(two, two, network.y22S());
        }
        for (int n = 0; n < antenna.lines().size(); n++) {
            addLine(antenna.lines().get(n), ports.size() + n, wavenumberPerM);
        }
        solution = solve();
    }

    /** With U = Z0·I2 and θ = kl:  V1 = V2 cos θ − iU sin θ,  Z0·I1 = iV2 sin θ − U cos θ. */
    private void addLine(TransmissionLine line, int own, double wavenumberPerM) {
        int one = ports.indexOf(line.first());
        int two = ports.indexOf(line.second());
        double cos = Math.cos(wavenumberPerM * line.electricalLengthM());
        double sin = Math.sin(wavenumberPerM * line.electricalLengthM());
        double twist = line.isCrossed() ? -1 : 1;
        add(own, one, new Complex(-1));
        add(own, two, new Complex(twist * cos));
        add(own, own, new Complex(0, -sin));
        add(one, two, new Complex(0, twist * sin / line.impedanceOhm()));
        add(one, own, new Complex(-cos / line.impedanceOhm()));
        add(two, own, new Complex(twist / line.impedanceOhm()));
        add(one, one, line.firstShuntS());
        add(two, two, line.secondShuntS());
    }

    private void add(int equation, int unknown, Complex term) {
        rows[equation][unknown] = rows[equation][unknown].add(term);
    }

    /** Solves the equations as real ones of twice the size, for which the library has a pivoting solver. */
    private Complex[] solve() {
        int size = rows.length;
        Complex[][] equations = rows.clone();
        Complex[] drives = new Complex[size];
        Arrays.fill(drives, Complex.ZERO);
        for (Feed feed : antenna.feeds()) {
            int port = ports.indexOf(feed.gap());
            drives[port] = feed.drive();
            if (feed.kind() == Feed.Kind.VOLTAGE) {
                equations[port] = new Complex[size];
                Arrays.setAll(equations[port], n -> n == port ? Complex.ONE : Complex.ZERO);
            }
        }
        double[][] matrix = new double[2 * size][2 * size];
        double[] rightSide = new double[2 * size];
        for (int row = 0; row < size; row++) {
            double scale = Arrays.stream(equations[row])
                    .mapToDouble(Complex::abs)
                    .max()
                    .orElseThrow();
            rightSide[row] = drives[row].getReal() / scale;
            rightSide[size + row] = drives[row].getImaginary() / scale;
            for (int n = 0; n < size; n++) {
                matrix[row][n] = equations[row][n].getReal() / scale;
                matrix[size + row][n] = equations[row][n].getImaginary() / scale;
                matrix[size + row][size + n] = matrix[row][n];
                matrix[row][size + n] = -matrix[size + row][n];
            }
        }
        DecompositionSolver solver = new LUDecomposition(new Array2DRowRealMatrix(matrix, false), SINGULAR).getSolver();
        if (!solver.isNonSingular()) {
            throw new Unsolvable(
                    "the feeds and lines have no solution: a voltage feed is shorted, or a current feed is open");
        }
        RealVector parts = solver.solve(new ArrayRealVector(rightSide, false));
        Complex[] unknowns = new Complex[size];
        Arrays.setAll(unknowns, n -> new Complex(parts.getEntry(n), parts.getEntry(size + n)));
        return unknowns;
    }

    Complex voltageV(int port) {
        return solution[port];
    }

    private Complex voltageV(Gap gap) {
        return solution[ports.indexOf(gap)];
    }

    FeedPoint state(Feed feed) {
        if (feed.kind() == Feed.Kind.CURRENT) {
            return new FeedPoint(voltageV(feed.gap()), feed.drive());
        }
        Complex[] draws = rows[ports.indexOf(feed.gap())];
        Complex currentA = Complex.ZERO;
        for (int n = 0; n < solution.length; n++) {
            currentA = currentA.add(draws[n].multiply(solution[n]));
        }
        return new FeedPoint(feed.drive(), currentA);
    }

    /** The power lost in networks and in the shunts of lines. */
    double lossW() {
        double lossW = 0;
        for (Network network : antenna.networks()) {
            lossW += lossW(network.y11S(), network.first(), network.first())
                    + 2 * lossW(network.y12S(), network.first(), network.second())
                    + lossW(network.y22S(), network.second(), network.second());
        }
        for (TransmissionLine line : antenna.lines()) {
            lossW += lossW(line.firstShuntS(), line.first(), line.first())
                    + lossW(line.secondShuntS(), line.second(), line.second());
        }
        return lossW;
    }

    private double lossW(Complex admittanceS, Gap one, Gap two) {
        return admittanceS.getReal()
                * voltageV(one).multiply(voltageV(two).conjugate()).getReal();
    }
}
