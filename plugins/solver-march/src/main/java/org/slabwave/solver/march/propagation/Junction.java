package org.slabwave.solver.march.propagation;

import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.slabwave.api.problem.LayerStack;
import org.slabwave.solver.march.mesh.Lobatto;
import org.slabwave.solver.march.mesh.Mesh;
import org.slabwave.solver.march.mesh.MeshColumn;
import org.slabwave.solver.march.mesh.Projection;
import org.slabwave.solver.march.mesh.Wave;
import org.slabwave.solver.march.profile.GroundSegment;

/**
 * Where two segments meet: at a kink, a cliff or the edge of a cover. The wave is continued as if nothing were reflected,
 * which is right to first order in the junction's strength.
 */
final class Junction {
    // The term of Sommerfeld's half-plane solution that Kirchhoff's leaves out, as a line source on the crest.
    private static final double CREST_STRENGTH = Math.sqrt(2);
    // A corner that turns by a right angle is as strong as a crest.
    private static final double KINK_STRENGTH_PER_RAD2 = CREST_STRENGTH / (Math.PI * Math.PI / 4);
    // Keller's coefficient of a flat wedge, for grazing backscatter, as the reflection of a face one radian tall.
    private static final double KINK_REFLECTION_PER_RAD = 0.25;
    // A cover stops the wave if it fades by this much in one radian, and by the second figure across its section.
    private static final double OPAQUE_NP_PER_RAD = 0.5;
    private static final double OPAQUE_NP = 5;

    private final MeshColumn from;
    private final MeshColumn to;
    private final double rangeM;
    private final double radianM;
    private final double turnRad;
    private final double cliffM;
    private final boolean changesLayers;
    private final double coverStepM;
    private final double tallerCoverM;
    private final double sectionRad;
    private final List<Projection> projections;
    // Features closer than a radian to each other scatter as one weaker feature.
    private final double isolation;

    /** The junction at the start of one of these segments. */
    Junction(List<GroundSegment> segments, int index, Mesh fromMesh, Mesh toMesh) {
        GroundSegment before = segments.get(index - 1);
        GroundSegment next = segments.get(index);
        rangeM = next.startM();
        radianM = 1 / next.stack().wavenumberPerM();
        turnRad = Math.abs(Math.atan(next.slope()) - Math.atan(before.slope()));
        cliffM = next.cliffAfterM(before);
        from = new MeshColumn(fromMesh, next.elevationM() - cliffM);
        to = new MeshColumn(toMesh, next.elevationM());
        changesLayers = !next.stack().equals(before.stack());
        tallerCoverM = Math.max(before.stack().coverHeightM(), next.stack().coverHeightM());
        coverStepM = Math.abs(before.stack().coverHeightM() - next.stack().coverHeightM());
        isolation = Math.min(1, Math.min(before.lengthM(), next.lengthM()) / radianM);
        sectionRad = changesMesh() ? sectionLengthM(segments, index) / radianM : 0;
        projections = changesMesh() ? Projection.between(from, to) : List.of();
    }

    private static double sectionLengthM(List<GroundSegment> segments, int first) {
        LayerStack stack = segments.get(first).stack();
        int last = first;
        while (last + 1 < segments.size() && segments.get(last + 1).stack().equals(stack)) {
            last++;
        }
        return segments.get(last).endM() - segments.get(first).startM();
    }

    MeshColumn from() {
        return from;
    }

    MeshColumn to() {
        return to;
    }

    boolean changesLayers() {
        return changesLayers;
    }

    boolean changesMesh() {
        return changesLayers
                || from.elevationM() != to.elevationM()
                || !from.mesh().sharesLayoutWith(to.mesh());
    }

    /** Puts the wave on the new mesh, if {@link #changesMesh}. */
    void carry(Wave wave, Wave out) {
        Wave shifted = wave;
        for (Projection projection : projections.subList(0, projections.size() - 1)) {
            Wave next = new Wave(from.mesh().count());
            projection.apply(shifted, next);
            shifted = next;
        }
        projections.get(projections.size() - 1).apply(shifted, out);
        if (cliffM != 0) {
            flowOverStep(wave, out);
        }
        for (int element = 0; element < to.mesh().bandCount(); element++) {
            if (isOpaque(element)) {
                clear(out, element);
            }
        }
    }

    /**
     * A cliff much lower than a wavelength casts no shadow. If it rises, the flux that meets its face passes over it; if it
     * falls, the field is the same at its foot as at its top.
     */
    private void flowOverStep(Wave wave, Wave out) {
        double shareM = Math.abs(cliffM) * Math.exp(-Math.pow(cliffM / radianM, 2));
        Complex factor = from.mesh().medium(0).a().multiply(shareM);
        if (cliffM > 0) {
            to.addLineSource(out.derivative, 0, wave.derivative.get(0, 0).multiply(factor));
        } else {
            to.addLineSource(out.value, -cliffM / 2, wave.value.get(0, 0).multiply(factor));
        }
    }

    /** A step cannot damp a wave within less than a wavelength, as a metal screen does. */
    private boolean isOpaque(int element) {
        double npPerRad = -to.mesh().medium(element).index().getImaginary();
        return npPerRad > OPAQUE_NP_PER_RAD && npPerRad * sectionRad > OPAQUE_NP;
    }

    private void clear(Wave wave, int element) {
        for (int node = 0; node < Lobatto.NODES; node++) {
            wave.derivative.set(node, element, Complex.ZERO);
            boolean isOnFace =
                    node == 0 ? element > 0 && !isOpaque(element - 1) : node == Lobatto.TOP && !isOpaque(element + 1);
            if (!isOnFace) {
                wave.value.set(node, element, Complex.ZERO);
            }
        }
    }

    /** Adds, to a wave on the new mesh, sources as strong as what the continuation of this wave on the old one neglects. */
    void addSecondOrder(Wave wave, Wave out) {
        double crestM = Math.max(from.elevationM(), to.elevationM());
        addCorner(wave, out, crestM, KINK_STRENGTH_PER_RAD2 * turnRad * turnRad * isolation + crestStrength(cliffM));
        if (changesMesh() && tallerCoverM > 0) {
            double strongest = 0;
            for (int element = 0; element < to.mesh().bandCount(); element++) {
                double reflection = reflection(element);
                strongest = Math.max(strongest, reflection);
                // A face that reflects r passes 1 − r² times the continued wave.
                Complex factor = new Complex(0, 2 * reflection * reflection / radianM);
                for (int node = 0; node < Lobatto.NODES && reflection > 0 && !isOpaque(element); node++) {
                    out.derivative.add(
                            node,
                            element,
                            arriving(wave, element, Lobatto.position(node)).multiply(factor));
                }
            }
            addCorner(wave, out, crestM + tallerCoverM, strongest * strongest * crestStrength(coverStepM));
        }
    }

    private double crestStrength(double heightM) {
        return CREST_STRENGTH * Math.min(1, Math.pow(heightM / radianM, 2));
    }

    /** The source stands a radian above the corner, where a horizontally polarised wave is not zero. */
    private void addCorner(Wave wave, Wave out, double cornerAltitudeM, double strength) {
        if (strength > 0) {
            double altitudeM = cornerAltitudeM + radianM;
            Complex source = from.valueAt(wave, altitudeM - from.elevationM()).multiply(strength);
            to.addLineSource(out.derivative, altitudeM - to.elevationM(), source);
        }
    }

    void addEchoes(Wave wave, Backscatter backscatter) {
        double footM = from.elevationM();
        double kink = KINK_REFLECTION_PER_RAD
                * turnRad
                * isolation
                * from.valueAt(wave, radianM).abs();
        backscatter.add(new Backscatter.Echo(rangeM, footM, radianM, kink));
        if (cliffM > 0) {
            double lit = Math.max(
                    from.valueAt(wave, cliffM).abs(),
                    from.valueAt(wave, cliffM / 2).abs());
            backscatter.add(new Backscatter.Echo(rangeM, footM, cliffM, lit));
        }
        if (changesLayers && tallerCoverM > 0) {
            double strongest = 0;
            double integralM = 0;
            for (int element = 0; element < to.mesh().bandCount(); element++) {
                double reflected =
                        reflection(element) * arriving(wave, element, 0.5).abs();
                strongest = Math.max(strongest, reflected);
                integralM += reflected * to.sizeM(element);
            }
            backscatter.add(new Backscatter.Echo(rangeM, to.elevationM(), integralM / strongest, strongest));
        }
    }

    /** Fresnel's reflection at the middle of an element of the new mesh. */
    private double reflection(int element) {
        Complex index = to.mesh().medium(element).index();
        Complex before = from.mesh()
                .medium(from.elementAt(Math.max(0, heightBeforeM(element, 0.5))))
                .index();
        return index.subtract(before).divide(index.add(before)).abs() * Math.min(1, isolation * index.abs());
    }

    private Complex arriving(Wave wave, int element, double position) {
        double heightM = heightBeforeM(element, position);
        return heightM < -LayerStack.INTERFACE_WIDTH_M ? Complex.ZERO : from.valueAt(wave, heightM);
    }

    private double heightBeforeM(int element, double position) {
        return to.altitudeM(element) + position * to.sizeM(element) - from.elevationM();
    }
}
