package org.slabwave.solver.march.propagation;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.slabwave.api.problem.Dipole;
import org.slabwave.api.problem.DipoleType;
import org.slabwave.api.problem.Direction;
import org.slabwave.api.problem.LayerStack;
import org.slabwave.api.region.Polarisation;
import org.slabwave.solver.march.mesh.Lobatto;
import org.slabwave.solver.march.mesh.MeshColumn;
import org.slabwave.solver.march.mesh.Wave;
import org.slabwave.solver.march.profile.Coefficients;

/**
 * One wave that a source launches: a polarisation, with a pattern in azimuth. A
 * dipole has at most three. The wave is Hφ for TM and −Eφ/η for TE, less the factor √(ik/2πρ)·e<sup>−ikρ</sup>.
 *
 * @param shifts loads times iks, where they stand a distance s ahead of the z axis
 */
public record Channel(Polarisation polarisation, AzimuthPattern pattern, List<Load> loads, List<Load> shifts) {
    Channel(Polarisation polarisation, AzimuthPattern pattern, List<Load> loads) {
        this(polarisation, pattern, loads, List.of());
    }

    /**
     * Currents at one height, in A·m. For TM waves the first two are electric and the last is minus the magnetic current
     * over η. For TE waves it is the other way round, with no minus.
     */
    public record Load(double heightM, Complex vertical, Complex radial, Complex transverse) {
        double magnitude() {
            return vertical.abs() + radial.abs() + transverse.abs();
        }
    }

    public static List<Channel> of(Dipole dipole, LayerStack stack) {
        boolean isWire = dipole.type() == DipoleType.ELECTRIC;
        double permeability = stack.mediumAt(dipole.heightM()).permeability();
        Complex current = isWire
                ? new Complex(dipole.moment())
                : new Complex(0, stack.wavenumberPerM() * permeability * dipole.moment());
        Polarisation own = isWire ? Polarisation.TM : Polarisation.TE;
        Polarisation other = isWire ? Polarisation.TE : Polarisation.TM;
        Direction direction = dipole.direction();
        Complex none = Complex.ZERO;
        List<Channel> channels = new ArrayList<>();
        if (direction.z() != 0) {
            channels.add(new Channel(
                    own,
                    AzimuthPattern.constant(direction.z()),
                    List.of(new Load(dipole.heightM(), current, none, none))));
        }
        if (!direction.isVertical()) {
            Load radial = new Load(dipole.heightM(), none, current, none);
            Load transverse = new Load(dipole.heightM(), none, none, isWire ? current : current.negate());
            channels.add(new Channel(own, AzimuthPattern.figureOfEight(direction.x(), direction.y()), List.of(radial)));
            channels.add(new Channel(
                    other, AzimuthPattern.figureOfEight(direction.y(), -direction.x()), List.of(transverse)));
        }
        return channels;
    }

    /**
     * Sets the wave at range zero. By reciprocity a mode ψ with ξ = λ/k has the amplitude ξ<sup>½</sup>·vertical·aψ +
     * ξ<sup>−½</sup>·(radial·ib∂zψ/k + transverse·ψ). A jump in u gives each mode the factor 1, and a jump in ∂u/∂x the
     * factor 1/ξ, so a mixture of the two matches ξ<sup>±½</sup> to first order. It also matches the factor 1 + iks(ξ − 1) of a load that stands ahead by s.
     *
     * @param raisedM how far the real ground lies above the column's
     */
    void launch(MeshColumn column, double raisedM, double wavenumberPerM, Wave wave) {
        loads.forEach(load -> launch(load, false, column, raisedM, wavenumberPerM, wave));
        shifts.forEach(shift -> launch(shift, true, column, raisedM, wavenumberPerM, wave));
    }

    private static void launch(
            Load load, boolean isShift, MeshColumn column, double raisedM, double wavenumberPerM, Wave wave) {
        int element = column.elementAt(raisedM + load.heightM());
        double position = column.positionIn(element, raisedM + load.heightM());
        Coefficients medium = column.mesh().medium(element);
        Complex perSlope = load.radial()
                .multiply(medium.b())
                .multiply(new Complex(0, 1 / (wavenumberPerM * column.sizeM(element))));
        for (int node = 0; node < Lobatto.NODES; node++) {
            double shape = Lobatto.shape(node, position);
            Complex vertical = load.vertical().multiply(medium.a()).multiply(shape);
            Complex level = perSlope.multiply(Lobatto.shapeSlope(node, position))
                    .add(load.transverse().multiply(shape));
            // The part of the load whose factor is 1 − 1/ξ.
            Complex tilted =
                    isShift ? vertical.add(level) : vertical.subtract(level).multiply(0.5);
            column.addLoad(
                    wave.value,
                    node,
                    element,
                    isShift ? tilted : tilted.add(vertical).add(level));
            column.addLoad(wave.derivative, node, element, tilted.multiply(new Complex(0, wavenumberPerM)));
        }
    }
}
