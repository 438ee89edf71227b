package org.slabwave.solver.march.propagation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.slabwave.api.antenna.CurrentElement;
import org.slabwave.api.problem.Dipole;
import org.slabwave.api.problem.LayerStack;
import org.slabwave.api.region.Polarisation;

/**
 * All that a march starts from.
 *
 * @param channels in order of polarisation
 * @param radiusM how far from the z axis the currents lie, as an RMS weighted by their moments
 * @param truncation the largest share of the loads that the channels leave out
 */
public record Launch(List<Channel> channels, double radiusM, double truncation) {
    /** Channels are added until they leave out no more than this. */
    private static final double MOST_TRUNCATION = 1e-4;
    /** Jn(x) is under 1e-6 once n exceeds x by this many cube roots of x, and this many orders more. */
    private static final double EXTRA_CUBE_ROOTS = 5;

    private static final int EXTRA_ORDERS = 3;

    public static Launch of(Dipole dipole, LayerStack stack) {
        return new Launch(
                Channel.of(dipole, stack).stream()
                        .sorted(Comparator.comparing(Channel::polarisation))
                        .toList(),
                0,
                0);
    }

    public static Launch of(List<CurrentElement> currents, LayerStack stack) {
        double phaseRad = stack.wavenumberPerM() * farthestM(currents);
        // A horizontal current's own direction adds one order.
        int orders = 1 + (phaseRad == 0 ? 0 : (int) (phaseRad + EXTRA_CUBE_ROOTS * Math.cbrt(phaseRad)) + EXTRA_ORDERS);
        List<AntennaLoads> parts = Stream.of(Polarisation.values())
                .map(polarisation -> new AntennaLoads(currents, stack, polarisation, 2 * orders + 1))
                .toList();
        double wholeAm = remainderAm(parts);
        List<Channel> channels = new ArrayList<>();
        for (AntennaLoads part : parts) {
            while (part.remainderAm() > MOST_TRUNCATION * wholeAm) {
                channels.add(part.takeChannel());
            }
        }
        return new Launch(List.copyOf(channels), radiusM(currents), remainderAm(parts) / wholeAm);
    }

    private static double remainderAm(List<AntennaLoads> parts) {
        return parts.stream().mapToDouble(AntennaLoads::remainderAm).max().orElseThrow();
    }

    /** How far the farthest current lies from the z axis. */
    public static double farthestM(List<CurrentElement> currents) {
        return currents.stream().mapToDouble(Launch::rangeM).max().orElseThrow();
    }

    private static double rangeM(CurrentElement current) {
        return Math.hypot(current.position().xM(), current.position().yM());
    }

    private static double radiusM(List<CurrentElement> currents) {
        double weighted = 0;
        double totalAm = 0;
        for (CurrentElement current : currents) {
            weighted += current.momentAm().abs() * rangeM(current) * rangeM(current);
            totalAm += current.momentAm().abs();
        }
        return Math.sqrt(weighted / totalAm);
    }

    /** About the moment of a dipole that is as strong as the strongest channel. */
    public double momentAm() {
        return channels.stream().mapToDouble(Launch::momentAm).max().orElseThrow();
    }

    private static double momentAm(Channel channel) {
        return channel.loads().stream().mapToDouble(Channel.Load::magnitude).sum();
    }

    /** How much each channel's relative error matters. A dipole's all count in full; an antenna's last are small corrections. */
    public double[] weights() {
        double strongestAm = momentAm();
        return channels.stream()
                .mapToDouble(channel -> momentAm(channel) / strongestAm)
                .toArray();
    }
}
