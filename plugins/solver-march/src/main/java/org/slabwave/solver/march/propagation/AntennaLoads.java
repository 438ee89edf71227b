package org.slabwave.solver.march.propagation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.slabwave.api.antenna.CurrentElement;
import org.slabwave.api.problem.Direction;
import org.slabwave.api.problem.LayerStack;
import org.slabwave.api.region.ComplexArray;
import org.slabwave.api.region.Polarisation;
import org.slabwave.solver.march.profile.Coefficients;
import org.slabwave.solver.march.profile.DepthGain;

/**
 * What an antenna's currents launch in one polarisation. Towards each azimuth they act as loads on the z axis, each with
 * the phase that its place gives a grazing wave. A few sets of loads, each with a pattern, make up those of every azimuth.
 */
final class AntennaLoads {
    private static final int VERTICAL = 0;
    private static final int RADIAL = 1;
    private static final int TRANSVERSE = 2;
    private static final int KINDS = 3;
    /** Shifts act through 1 − ξ, which is under this for the waves that matter, so they count for less in choosing channels. */
    private static final double SHIFT_WEIGHT = 0.05;

    private final LayerStack stack;
    private final Polarisation polarisation;
    private final double[] heightsM;
    // For each azimuth, the loads by height and kind and then their shifts, less what channels have taken.
    private final ComplexArray[] loads;

    AntennaLoads(List<CurrentElement> currents, LayerStack stack, Polarisation polarisation, int azimuths) {
        this.stack = stack;
        this.polarisation = polarisation;
        heightsM = currents.stream()
                .mapToDouble(AntennaLoads::loadHeightM)
                .sorted()
                .distinct()
                .toArray();
        loads = Stream.generate(() -> new ComplexArray(2 * KINDS * heightsM.length))
                .limit(azimuths)
                .toArray(ComplexArray[]::new);
        DepthGain depthGain = new DepthGain(stack, polarisation);
        currents.forEach(current -> add(current, depthGain));
    }

    private static double loadHeightM(CurrentElement current) {
        return Math.max(0, current.position().zM());
    }

    private void add(CurrentElement current, DepthGain depthGain) {
        int first = KINDS * Arrays.binarySearch(heightsM, loadHeightM(current));
        boolean isTm = polarisation == Polarisation.TM;
        Complex vertical =
                current.momentAm().multiply(isTm ? current.direction().z() : 0);
        Complex level = current.momentAm();
        int levelKind = isTm ? RADIAL : TRANSVERSE;
        double heightM = current.position().zM();
        if (stack.layerAt(heightM) > stack.layerAt(0)) {
            // Below the surface both u and its slope are in proportion to u at the surface, which a transverse load
            // drives.
            DepthGain.Gain gain = depthGain.at(heightM);
            vertical = vertical.multiply(gain.value())
                    .multiply(coefficientA(heightM))
                    .divide(coefficientA(0));
            level = level.multiply(isTm ? gain.slope() : gain.value());
            levelKind = TRANSVERSE;
        }
        Direction direction = current.direction();
        for (int sample = 0; sample < loads.length; sample++) {
            double cos = Math.cos(2 * Math.PI * sample / loads.length);
            double sin = Math.sin(2 * Math.PI * sample / loads.length);
            double aheadM = current.position().xM() * cos + current.position().yM() * sin;
            Complex phase = ComplexUtils.polar2Complex(1, stack.wavenumberPerM() * aheadM);
            double share = isTm ? direction.x() * cos + direction.y() * sin : direction.y() * cos - direction.x() * sin;
            addWithShift(loads[sample], first + VERTICAL, vertical.multiply(phase), aheadM);
            addWithShift(loads[sample], first + levelKind, level.multiply(phase).multiply(share), aheadM);
        }
    }

    private void addWithShift(ComplexArray sums, int index, Complex load, double aheadM) {
        add(sums, index, load);
        add(
                sums,
                sums.length() / 2 + index,
                load.multiply(new Complex(0, SHIFT_WEIGHT * stack.wavenumberPerM() * aheadM)));
    }

    private Complex coefficientA(double heightM) {
        return Coefficients.of(stack.mediumAt(heightM), polarisation).a();
    }

    private static void add(ComplexArray sums, int index, Complex term) {
        sums.set(index, sums.get(index).add(term));
    }

    /** The largest norm, over azimuth, of the loads that no channel has taken. */
    double remainderAm() {
        return norm(strongest());
    }

    private ComplexArray strongest() {
        return Stream.of(loads)
                .max(Comparator.comparingDouble(AntennaLoads::norm))
                .orElseThrow();
    }

    /** One step of Gram-Schmidt: the strongest azimuth's loads become a channel, and every azimuth loses its share of them. */
    Channel takeChannel() {
        ComplexArray strongest = strongest();
        int count = strongest.length();
        ComplexArray taken = new ComplexArray(count);
        System.arraycopy(strongest.re(), 0, taken.re(), 0, count);
        System.arraycopy(strongest.im(), 0, taken.im(), 0, count);
        Complex[] shares = new Complex[loads.length];
        for (int sample = 0; sample < loads.length; sample++) {
            shares[sample] = dot(loads[sample], taken).divide(dot(taken, taken));
            for (int index = 0; index < count; index++) {
                add(
                        loads[sample],
                        index,
                        taken.get(index).multiply(shares[sample]).negate());
            }
        }
        return new Channel(
                polarisation,
                AzimuthPattern.through(shares),
                loadsIn(taken, 0, 1),
                loadsIn(taken, count / 2, SHIFT_WEIGHT));
    }

    private List<Channel.Load> loadsIn(ComplexArray values, int from, double weight) {
        List<Channel.Load> found = new ArrayList<>();
        for (int level = 0, first = from; level < heightsM.length; level++, first += KINDS) {
            found.add(new Channel.Load(
                    heightsM[level],
                    values.get(first + VERTICAL).divide(weight),
                    values.get(first + RADIAL).divide(weight),
                    values.get(first + TRANSVERSE).divide(weight)));
        }
        return found;
    }

    private static double norm(ComplexArray values) {
        return Math.sqrt(dot(values, values).getReal());
    }

    /** The sum of the first times the conjugate of the second. */
    private static Complex dot(ComplexArray first, ComplexArray second) {
        double re = 0;
        double im = 0;
        for (int index = 0; index < first.length(); index++) {
            re += first.re()[index] * second.re()[index] + first.im()[index] * second.im()[index];
            im += first.im()[index] * second.re()[index] - first.re()[index] * second.im()[index];
        }
        return new Complex(re, im);
    }
}
