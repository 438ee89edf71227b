package org.slabwave.solver.groundwave.spherical;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.apache.commons.math3.complex.Complex;
import org.slabwave.api.Vacuum;
import org.slabwave.api.problem.Dipole;
import org.slabwave.api.problem.DipoleType;
import org.slabwave.api.problem.LayerStack;
import org.slabwave.api.region.Polarisation;
import org.slabwave.solver.groundwave.fock.Phasors;
import org.slabwave.solver.groundwave.smooth.Links;
import org.slabwave.solver.groundwave.smooth.SmoothEarth;

/** The ground waves of one dipole, to receivers at any height. Thread-safe. */
final class DipoleWaves {
    private final Dipole source;
    private final double wavenumberPerM;
    private final Complex strengthV;
    private final Map<Polarisation, SmoothEarth> earths = new EnumMap<>(Polarisation.class);
    private final Map<DipoleWave.Part, Links> links = new EnumMap<>(DipoleWave.Part.class);

    /** For a source in this stack, given the earth that each polarisation sees. */
    DipoleWaves(Dipole source, LayerStack stack, Function<Polarisation, SmoothEarth> earthOf) {
        this.source = source;
        wavenumberPerM = stack.wavenumberPerM();
        for (DipoleWave.Part part : DipoleWave.Part.of(source)) {
            SmoothEarth earth = earths.computeIfAbsent(part.polarisation(source), earthOf);
            links.put(part, new Links(earth, source.heightM(), part == DipoleWave.Part.END_ON));
        }
        double size = wavenumberPerM * Vacuum.IMPEDANCE_OHM * source.moment() / (2 * Math.PI);
        strengthV = source.type() == DipoleType.ELECTRIC
                ? new Complex(0, -size)
                : new Complex(
                        size * wavenumberPerM * stack.mediumAt(source.heightM()).permeability());
    }

    /** The polarisations that a dipole sends. */
    static List<Polarisation> polarisations(Dipole source) {
        return DipoleWave.Part.of(source).stream()
                .map(part -> part.polarisation(source))
                .distinct()
                .toList();
    }

    /** The earth for each polarisation that the dipole sends, TM first. */
    List<SmoothEarth> earths() {
        return List.copyOf(earths.values());
    }

    /** The waves at one height, a TM wave first if there is one. */
    List<DipoleWave> at(double heightM) {
        List<DipoleWave> waves = new ArrayList<>();
        links.forEach((part, toHeights) -> {
            SmoothEarth earth = Objects.requireNonNull(earths.get(part.polarisation(source)));
            DipoleWave wave = new DipoleWave(part, source, earth, toHeights.to(heightM), heightM);
            waves.add(earth.polarisation() == Polarisation.TM ? 0 : waves.size(), wave);
        });
        return waves;
    }

    /** The unit of {@link FieldVectors}, in V/m: E0 = −iωμ0 Il e<sup>−ikρ</sup>/(2πρ), with ikμm for Il in a loop. */
    Complex referenceField(double rangeM) {
        return Phasors.product(Phasors.scaled(strengthV, 1 / rangeM), Phasors.lag(wavenumberPerM * rangeM));
    }
}
