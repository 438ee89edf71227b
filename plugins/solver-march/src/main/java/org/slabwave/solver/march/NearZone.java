package org.slabwave.solver.march;

import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.slabwave.api.problem.Earth;
import org.slabwave.api.problem.Problem;
import org.slabwave.api.solver.FieldBlock;
import org.slabwave.api.solver.FieldComponent;
import org.slabwave.api.solver.SolverContext;
import org.slabwave.solver.march.mesh.Grading;
import org.slabwave.solver.march.profile.GroundSegment;
import org.slabwave.solver.march.profile.Profile;
import org.slabwave.solver.march.propagation.ChannelSamples;

/**
 * Joins the march to the exact field. Up to the first change along the path the exact field is the answer. Beyond it, the
 * answer is the march plus what a march along an unchanged path lacks, which is the near field, the steep rays and the wave
 * through the ground. That residual is scaled by the path's effect on the march, and fades out where the march needs it no longer.
 */
final class NearZone {
    // Terms in 1/(kρ) are under 1% from here on.
    private static final double NEAR_FIELD_WAVELENGTHS = 20;
    // The reflected ray is this many times flatter than the steepest that the march carries.
    private static final double ANGLE_MARGIN = 2.5;
    // A march that carries angles up to θ forms the direct wave once kρθ² is this large.
    private static final double FORMING_RAD = 100;
    // The reflection from other ground or cover can differ by about this share of the direct wave.
    private static final double CHANGED_LAYERS_SHARE = 0.5;
    private static final double POOR_RESIDUAL = 0.05;
    // The far pattern of a wide antenna holds once the wavefront bends, and fades, by less than this across it.
    private static final double MOST_ARRAY_ERROR = 0.02;

    private final Marches marches;
    private final double changeM;
    private final double sine;
    private final double reachM;
    private final UniformField uniform;
    private final double flatError;
    private final List<ChannelSamples> unchangedSamples;
    // For each segment, how unlike the unchanged path the ground up to its end is, from 0 to 1.
    private final double[] unlikeness;

    NearZone(Problem problem, Marches marches, Grading grading, SolverContext context) {
        this.marches = marches;
        changeM = marches.profile.firstChangeM();
        sine = grading.rest().carriedSine();
        reachM = Math.min(endM(marches, grading, problem.receivers().heightsM().max()), marches.profile.lengthM());
        // Beyond the change, curvature cancels in the residual. It is needed only for the answers before it.
        Problem unchanged = UniformField.unchanged(problem);
        double curvatureEffect = curvatureEffect(unchanged, marches);
        boolean isFlat = curvatureEffect <= unchanged.tolerance();
        flatError = isFlat ? curvatureEffect : 0;
        uniform = new UniformField(
                isFlat ? unchanged.toBuilder().earth(Earth.FLAT).build() : unchanged, reachM, context);
        unchangedSamples = marches.run(marches.profile.unchanged(reachM, isFlat), grading, false, done -> {});
        unlikeness = unlikeness(marches.profile);
    }

    /** A bound on the relative effect of curvature up to the first change: on the ground wave, and on the phase of raised rays. */
    private static double curvatureEffect(Problem unchanged, Marches marches) {
        double rangeM = marches.profile.firstChangeM();
        double wavenumberPerM = marches.profile.wavenumberPerM();
        double turnRad = rangeM / unchanged.earth().radiusM();
        return turnRad * (1 + Math.sqrt(wavenumberPerM * rangeM) + 2 * wavenumberPerM * marches.highestAntennaM);
    }

    /** Where the zone ends for receivers at this height. */
    static double endM(Marches marches, Grading grading, double heightM) {
        double lengthM = lengthM(marches, grading.rest().carriedSine(), heightM);
        return Math.max(marches.profile.firstChangeM(), lengthM) + lengthM;
    }

    private static double lengthM(Marches marches, double sine, double heightM) {
        double phaseRad = Math.max(2 * Math.PI * NEAR_FIELD_WAVELENGTHS, FORMING_RAD / (sine * sine));
        double antennaRad = marches.profile.wavenumberPerM() * marches.launch.radiusM();
        phaseRad = Math.max(phaseRad, (antennaRad * antennaRad / 2 + 2 * antennaRad) / MOST_ARRAY_ERROR);
        phaseRad = Math.max(phaseRad, marches.profile.wavenumberPerM() * marches.throughGroundM);
        return Math.max(
                phaseRad / marches.profile.wavenumberPerM(), ANGLE_MARGIN * (marches.sourceHeightM + heightM) / sine);
    }

    private static double[] unlikeness(Profile profile) {
        List<GroundSegment> segments = profile.segments();
        double[] unlikeness = new double[segments.size()];
        double sofar = 0;
        for (int index = 0; index < unlikeness.length; index++) {
            GroundSegment segment = segments.get(index);
            double slope = (profile.realElevationM(segment.endM()) - profile.realElevationM(segment.startM()))
                    / segment.lengthM();
            double layers = segment.stack().equals(segments.get(0).stack()) ? 0 : CHANGED_LAYERS_SHARE;
            // A slope turns the reflected ray by twice its angle.
            sofar = Math.max(sofar, Math.min(1, 2 * Math.abs(slope) + layers));
            unlikeness[index] = sofar;
        }
        return unlikeness;
    }

    /** The correction of one block. Not thread-safe. */
    final class Correction {
        private final FieldBlock block;
        private final FieldBlock exact;
        private final Field unchanged = new Field();
        private final Field residual = new Field();

        Correction(FieldBlock block) {
            this.block = block;
            exact = uniform.fieldsFor(block);
        }

        /** Answers a point short of the first change. The marched field's errors there are the backscatter alone. */
        void copyExact(int point, Field field) {
            int own = uniform.pointIn(exact, block, point);
            if (exact.isDeclined(own)) {
                block.decline(point, exact.note(own));
                return;
            }
            for (FieldComponent component : FieldComponent.values()) {
                if (exact.has(own, component)) {
                    block.set(point, component, exact.re(own, component), exact.im(own, component));
                }
            }
            field.setValues(exact, own);
            // On the axis there is no march, and the ground counts only if it changes right there.
            double ahead = block.rangeM(point) > 0 ? field.relativeError() : changeM > 0 ? 0 : unlikeness[0];
            block.setError(point, exact.error(own) + flatError + (Double.isFinite(ahead) ? ahead : 0));
            if (!exact.note(own).isEmpty()) {
                block.addNote(point, exact.note(own));
            }
        }

        /** Corrects the marched field at a point. Returns the share of the march's own shortcomings that remains. */
        double apply(int point, int place, Field field) {
            double rangeM = block.rangeM(point);
            double lengthM = lengthM(marches, sine, block.heightM(point));
            double faded = Math.max(0, (rangeM - Math.max(changeM, lengthM)) / lengthM);
            if (faded >= 1 || exact.isDeclined(uniform.pointIn(exact, block, point))) {
                return 1;
            }
            int own = uniform.pointIn(exact, block, point);
            unchanged.setMarched(
                    marches.channels, unchangedSamples, place, block, point, marches.profile.wavenumberPerM());
            residual.setDifference(exact, own, unchanged);
            double squaredResidual = residual.dot(residual).getReal();
            double squaredUnchanged = unchanged.dot(unchanged).getReal();
            // The path's effect, which tends to none where the march has nothing to show it with.
            Complex effect = field.dot(unchanged).add(squaredResidual).divide(squaredUnchanged + squaredResidual);
            double weight = 1 - faded * faded * (3 - 2 * faded);
            double doubt = Math.min(
                    1,
                    unlikeness[marches.profile.segmentAt(rangeM)]
                            + effect.subtract(1).abs());
            double remaining = 1 - weight * (1 - doubt);
            residual.scale(effect.getReal(), effect.getImaginary());
            unchanged.scale(-1, 0);
            unchanged.add(field);
            for (int kind : new int[] {Field.E, Field.H}) {
                // The two marches take different steps, so some of their difference may be the residual's own noise.
                double noise = Math.min(unchanged.length(kind), residual.length(kind));
                field.errors[kind] =
                        remaining * field.errors[kind] + Math.max(noise, remaining * residual.length(kind));
            }
            residual.scale(weight, 0);
            field.add(residual);
            easeIn(point, own, field, Math.sqrt(squaredResidual / squaredUnchanged));
            for (int kind : new int[] {Field.E, Field.H}) {
                field.errors[kind] += weight * exact.error(own) * field.length(kind);
            }
            return remaining;
        }

        /** Where the march is poor, so is its account of the change. Just past it, the answer leaves the exact one gradually. */
        private void easeIn(int point, int own, Field field, double relativeResidual) {
            double pastRad = marches.profile.wavenumberPerM() * (block.rangeM(point) - changeM);
            double kept = Math.min(1, relativeResidual / POOR_RESIDUAL) * Math.exp(-pastRad * pastRad);
            residual.setDifference(exact, own, field);
            residual.scale(kept, 0);
            field.add(residual);
            field.errors[Field.E] += residual.length(Field.E);
            field.errors[Field.H] += residual.length(Field.H);
        }
    }
}
