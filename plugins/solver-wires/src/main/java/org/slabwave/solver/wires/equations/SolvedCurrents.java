package org.slabwave.solver.wires.equations;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.complex.Complex;
import org.slabwave.api.antenna.FeedPoint;
import org.slabwave.api.antenna.Gap;
import org.slabwave.api.antenna.LumpedLoad;
import org.slabwave.api.region.ComplexArray;
import org.slabwave.api.solver.SolverContext;
import org.slabwave.solver.wires.geometry.Element;
import org.slabwave.solver.wires.geometry.Structure;
import org.slabwave.solver.wires.geometry.Unsolvable;
import org.slabwave.solver.wires.green.GaussRule;

/** The solution of Galerkin's equations on one mesh. */
public final class SolvedCurrents {
    /** A gap with its loads, and the voltage that it puts on the wire: the port's, less the drop in the loads. */
    record Terminal(GapMean mean, Complex loadOhm, Complex currentA, Complex voltageV) {}

    /** Where the antenna itself loses power. */
    public record Losses(double conductorW, double loadW, double insulationW) {}

    private final Structure structure;
    private final List<Element> elements;
    private final Circuit circuit;
    private final ComplexArray[] amounts;
    private final List<Terminal> terminals = new ArrayList<>();

    public SolvedCurrents(Structure structure, List<Element> elements, Blocks blocks, SolverContext context) {
        this.structure = structure;
        this.elements = elements;
        blocks.use(elements);
        Unknowns unknowns = new Unknowns(structure, elements);
        SymmetricMatrix matrix = Assembly.matrix(elements, unknowns, blocks, context);
        int[] firstOfWire = firstOfWire();
        List<GapMean> means = structure.gaps().stream()
                .map(gap -> new GapMean(gap, elements, firstOfWire, unknowns))
                .toList();
        List<Complex> loadsOhm = loadsOhm();
        for (int gap = 0; gap < means.size(); gap++) {
            means.get(gap).addLoad(loadsOhm.get(gap), matrix);
        }
        matrix.factorise(context);

        List<Gap> ports = structure.ports();
        Complex[][] admittancesS = new Complex[ports.size()][ports.size()];
        context.forEachInParallel(ports.size(), port -> {
            ComplexArray response = new ComplexArray(unknowns.count());
            means.get(port).addVoltage(Complex.ONE, response);
            matrix.solve(response);
            Arrays.setAll(admittancesS[port], other -> means.get(other).currentA(response));
        });
        circuit = new Circuit(
                structure.antenna(), ports, admittancesS, structure.stack().wavenumberPerM());

        ComplexArray solution = new ComplexArray(unknowns.count());
        for (int port = 0; port < ports.size(); port++) {
            means.get(port).addVoltage(circuit.voltageV(port), solution);
        }
        matrix.solve(solution);
        amounts = new ComplexArray[elements.size()];
        Arrays.setAll(amounts, element -> unknowns.amounts(element, solution));
        for (int gap = 0; gap < means.size(); gap++) {
            Complex currentA = means.get(gap).currentA(solution);
            Complex portV = gap < ports.size() ? circuit.voltageV(gap) : Complex.ZERO;
            Complex loadOhm = loadsOhm.get(gap);
            terminals.add(new Terminal(means.get(gap), loadOhm, currentA, portV.subtract(loadOhm.multiply(currentA))));
        }
        if (!(apparentPowerW() > 0 && Double.isFinite(apparentPowerW()))) {
            throw new Unsolvable("the equations for the currents have no solution that can be computed");
        }
    }

    private int[] firstOfWire() {
        int[] first = new int[structure.antenna().wires().size() + 1];
        for (int wire = 0, element = 0; wire < first.length; wire++) {
            while (element < elements.size()
                    && elements.get(element).branch().conductor().index() < wire) {
                element++;
            }
            first[wire] = element;
        }
        return first;
    }

    private List<Complex> loadsOhm() {
        Map<Gap, Complex> sums = new HashMap<>();
        for (LumpedLoad load : structure.antenna().loads()) {
            sums.merge(
                    load.gap(),
                    WireImpedance.impedanceOhm(load.load(), structure.stack().frequencyHz()),
                    Complex::add);
        }
        return structure.gaps().stream()
                .map(gap -> sums.getOrDefault(gap, Complex.ZERO))
                .toList();
    }

    public List<Element> elements() {
        return elements;
    }

    public List<FeedPoint> feeds() {
        return structure.antenna().feeds().stream().map(circuit::state).toList();
    }

    /** The sum of |V·I| over the feeds. */
    double apparentPowerW() {
        return feeds().stream()
                .mapToDouble(feed -> feed.voltageV().abs() * feed.currentA().abs())
                .sum();
    }

    ComplexArray amounts(int element) {
        return amounts[element];
    }

    List<Terminal> terminals() {
        return terminals;
    }

    /** The current at a fraction of the way along an element. */
    public Complex currentA(int element, double fraction) {
        return sum(element, fraction, false);
    }

    private Complex sum(int element, double fraction, boolean ofSlopes) {
        double re = 0;
        double im = 0;
        for (int shape = 0; shape < amounts[element].length(); shape++) {
            double value = ofSlopes ? Basis.slope(shape, fraction) : Basis.value(shape, fraction);
            re += value * amounts[element].re()[shape];
            im += value * amounts[element].im()[shape];
        }
        return new Complex(re, im);
    }

    /** The mean over an element of |I|², or of the square of its slope by the fraction of the length. */
    double meanSquare(int element, boolean ofSlopes) {
        GaussRule rule = GaussRule.of(amounts[element].length());
        double mean = 0;
        for (int point = 0; point < rule.size(); point++) {
            Complex value = sum(element, rule.point(point), ofSlopes);
            mean += rule.weight(point) * value.multiply(value.conjugate()).getReal();
        }
        return mean;
    }

    public Losses losses() {
        double conductorW = 0;
        double loadW = circuit.lossW();
        double insulationW = 0;
        for (int n = 0; n < elements.size(); n++) {
            Element element = elements.get(n);
            WireImpedance own = WireImpedance.of(
                    element.branch().conductor().wire(), structure.stack().frequencyHz());
            double squaredCurrent = meanSquare(n, false) * element.lengthM();
            conductorW += own.metalOhmPerM().getReal() * squaredCurrent;
            loadW += own.loadsOhmPerM().getReal() * squaredCurrent;
            insulationW += own.sleeveOhmM().getReal() * meanSquare(n, true) / element.lengthM();
        }
        for (Terminal terminal : terminals) {
            loadW += terminal.loadOhm().getReal() * Math.pow(terminal.currentA().abs(), 2);
        }
        return new Losses(conductorW, loadW, insulationW);
    }
}
