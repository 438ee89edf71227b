package org.slabwave.system;

import static com.tngtech.archunit.library.Architectures.layeredArchitecture;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import org.junit.jupiter.api.Test;

/** The stages of the solver {@code path} depend one way, and no other solver reaches into them. */
class PathArchitectureTest {
    private static final String PATH = "org.slabwave.solver.groundwave.path";

    @Test
    void eachStageUsesOnlyThoseBeforeIt() {
        layeredArchitecture()
                .consideringAllDependencies()
                .layer("solver")
                .definedBy(PATH)
                .layer("profile")
                .definedBy(PATH + ".profile")
                .layer("mesh")
                .definedBy(PATH + ".mesh")
                .layer("equation")
                .definedBy(PATH + ".equation")
                .layer("error")
                .definedBy(PATH + ".error")
                .whereLayer("profile")
                .mayOnlyBeAccessedByLayers("mesh", "equation", "error", "solver")
                .whereLayer("mesh")
                .mayOnlyBeAccessedByLayers("equation")
                .whereLayer("equation")
                .mayOnlyBeAccessedByLayers("error", "solver")
                .whereLayer("error")
                .mayOnlyBeAccessedByLayers("solver")
                .whereLayer("solver")
                .mayNotBeAccessedByAnyLayer()
                .check(new ClassFileImporter().importPath("../../plugins/solver-ground-wave/target/classes"));
    }
}
