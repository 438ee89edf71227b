package org.slabwave.composer.internal.superposition;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.math3.complex.Complex;
import org.slabwave.api.antenna.CurrentElement;
import org.slabwave.api.problem.Dipole;
import org.slabwave.api.problem.DipoleType;
import org.slabwave.api.problem.Direction;

/** Parallel dipoles at one height. They differ only by a horizontal shift, so one solve serves them all. */
record DipoleGroup(double heightM, Direction direction, List<Member> members) {
    /**
     * One of the dipoles.
     *
     * @param coarseAm its moment under an interpolation two orders lower, which shows the truncation error
     * @param lengthM the length of wire that it stands for; zero for an equivalent dipole
     */
    record Member(double xM, double yM, Complex momentAm, Complex coarseAm, double lengthM) {}

    /** A group for each height and direction of these currents. */
    static List<DipoleGroup> of(List<CurrentElement> currents) {
        Map<Double, List<CurrentElement>> byHeight = new TreeMap<>();
        currents.forEach(current -> byHeight.computeIfAbsent(current.position().zM(), unused -> new ArrayList<>())
                .add(current));
        List<DipoleGroup> groups = new ArrayList<>();
        byHeight.forEach((heightM, level) -> {
            for (Direction axis : HorizontalAxes.of(level).directions()) {
                List<Member> members = level.stream()
                        .filter(current -> partAlong(axis, current) != 0)
                        .map(current -> member(axis, current))
                        .toList();
                if (!members.isEmpty()) {
                    groups.add(new DipoleGroup(heightM, axis, members));
                }
            }
        });
        return groups;
    }

    private static Member member(Direction axis, CurrentElement current) {
        Complex momentAm = current.momentAm().multiply(partAlong(axis, current));
        return new Member(current.position().xM(), current.position().yM(), momentAm, momentAm, current.lengthM());
    }

    /** The cosine between a current and an axis; zero if only rounding keeps them from a right angle. */
    static double partAlong(Direction axis, CurrentElement current) {
        Direction own = current.direction();
        double cosine = own.x() * axis.x() + own.y() * axis.y() + own.z() * axis.z();
        return Math.abs(cosine) > HorizontalAxes.ROUNDING ? cosine : 0;
    }

    static int count(List<DipoleGroup> groups) {
        return groups.stream().mapToInt(group -> group.members().size()).sum();
    }

    Dipole unitDipole() {
        return Dipole.of(DipoleType.ELECTRIC, direction, heightM);
    }
}
