package org.slabwave.solver.groundwave.path;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.slabwave.api.solver.Diagnostic;
import org.slabwave.solver.groundwave.path.equation.MeshRefinement;
import org.slabwave.solver.groundwave.path.profile.ImpedanceSurface;
import org.slabwave.solver.groundwave.path.profile.SurfaceProfile;
import org.slabwave.solver.groundwave.path.profile.SurfaceSegment;

/** The tables that explain a path's answer. */
final class PathDiagnostics {
    private PathDiagnostics() {}

    static List<Diagnostic> of(List<MeshRefinement> refinements) {
        return List.of(
                meshes(refinements),
                impedances(refinements.get(refinements.size() - 1).fine().profile()));
    }

    private static Diagnostic meshes(List<MeshRefinement> refinements) {
        Diagnostic.Builder table = Diagnostic.builder("Mesh refinement", Diagnostic.Shape.TABLE)
                .column("reach", "m")
                .column("panels", "")
                .column("nodes a panel", "")
                .column("change", "");
        for (MeshRefinement refinement : refinements) {
            double reachM = refinement.fine().profile().lengthM();
            refinement.steps().forEach(step -> table.row(reachM, step.panels(), step.order(), step.change()));
        }
        return table.build();
    }

    private static Diagnostic impedances(SurfaceProfile profile) {
        Diagnostic.Builder table = Diagnostic.builder("Surface impedances", Diagnostic.Shape.TABLE)
                .column("first at", "m")
                .column("cover", "m")
                .column("Δ at the top", "")
                .column("Δ as used", "");
        Set<ImpedanceSurface> listed = new LinkedHashSet<>();
        for (SurfaceSegment segment : profile.segments()) {
            ImpedanceSurface surface = segment.surface();
            if (listed.add(surface)) {
                table.row(
                        segment.startM(), surface.stack().coverHeightM(), surface.topImpedance(), surface.impedance());
            }
        }
        return table.build();
    }
}
