package org.slabwave.solver.groundwave.path;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.slabwave.api.problem.Problem;
import org.slabwave.api.solver.Diagnostic;
import org.slabwave.api.solver.FieldBlock;
import org.slabwave.api.solver.FieldComponent;
import org.slabwave.api.solver.Solution;
import org.slabwave.solver.groundwave.GroundWave;
import org.slabwave.solver.groundwave.path.equation.CorrectedField;
import org.slabwave.solver.groundwave.path.equation.MeshRefinement;
import org.slabwave.solver.groundwave.path.equation.SurfaceField;
import org.slabwave.solver.groundwave.path.error.ApproximationError;
import org.slabwave.solver.groundwave.path.profile.ReceiverPoint;

/** The solved profiles of one problem, from which each receiver's field is read. */
final class PathSolution implements Solution {
    /** A point's note names the main cause of an error larger than this. */
    private static final double NOTED_ERROR = 0.3;

    /** A point is noted as unconverged if the last two meshes differ there by this many times the target. */
    private static final double NOTED_MESH_ERROR_IN_TARGETS = 10;

    /** The absolute rounding error of W, which is a sum of terms of size 1. */
    private static final double ROUNDING = 1e-14;

    /** One profile's field, and the model of its error. */
    record SolvedProfile(MeshRefinement refinement, ApproximationError approximation) {}

    private final Problem problem;
    private final List<SolvedProfile> profiles;

    /** The profiles come shortest first, and a receiver is read from the first that reaches it. */
    PathSolution(Problem problem, List<SolvedProfile> profiles) {
        this.problem = problem;
        this.profiles = List.copyOf(profiles);
    }

    @Override
    public void fill(FieldBlock block) {
        List<Readout> readouts = profiles.stream().map(Readout::new).toList();
        for (int point = 0; point < block.size(); point++) {
            int index = 0;
            while (index < profiles.size() - 1
                    && !readouts.get(index).fine.profile().reaches(block.rangeM(point))) {
                index++;
            }
            readouts.get(index).fill(block, point);
        }
    }

    @Override
    public List<Diagnostic> diagnostics() {
        return PathDiagnostics.of(
                profiles.stream().map(SolvedProfile::refinement).toList());
    }

    /** Reads one profile, on one thread. */
    private final class Readout {
        private final SurfaceField fine;
        private final SurfaceField.Reader fineReader;
        private final SurfaceField.Reader coarseReader;
        private final ApproximationError approximation;

        Readout(SolvedProfile solved) {
            fine = solved.refinement().fine();
            fineReader = fine.newReader();
            coarseReader = solved.refinement().coarse().newReader();
            approximation = solved.approximation();
        }

        void fill(FieldBlock block, int point) {
            if (!fine.reaches(block.rangeM(point))) {
                block.decline(point, "beyond the largest mesh: thin the profile, or shorten the path");
                return;
            }
            ReceiverPoint receiver = ReceiverPoint.of(fine.profile(), block.rangeM(point), block.heightM(point));
            if (receiver.isTooSteep()) {
                block.decline(point, "too close to the source: the range must exceed the sum of the antennas' heights");
                return;
            }
            if (receiver.gain().abs() == 0) {
                block.decline(point, "no field reaches this deep into the ground");
                return;
            }
            CorrectedField wave = fineReader.attenuation(receiver.target());
            Complex value = wave.value();
            Complex coarse = coarseReader.attenuation(receiver.target()).value();
            double meshError = (value.subtract(coarse).abs() + ROUNDING) / value.abs();
            if (!(meshError < NOTED_ERROR)) {
                block.decline(
                        point, "the solution did not converge here: the field is too faint, or the mesh too coarse");
                return;
            }
            block.set(
                    point,
                    FieldComponent.EZ,
                    GroundWave.referenceField(problem, block.rangeM(point))
                            .multiply(value)
                            .multiply(receiver.gain()));
            setError(block, point, meshError, approximation.at(receiver, wave));
        }

        private void setError(FieldBlock block, int point, double meshError, List<ApproximationError.Part> parts) {
            double error = meshError
                    + parts.stream().mapToDouble(ApproximationError.Part::size).sum();
            block.setError(point, error);
            if (error > NOTED_ERROR) {
                Comparator<ApproximationError.Part> bySize = Comparator.comparingDouble(ApproximationError.Part::size);
                block.addNote(point, "rough: " + Collections.max(parts, bySize).cause());
            }
            if (meshError > NOTED_MESH_ERROR_IN_TARGETS * MeshRefinement.target(problem.tolerance())) {
                block.addNote(point, "the mesh has not converged here");
            }
        }
    }
}
