package org.slabwave.system;

import static com.tngtech.archunit.library.Architectures.layeredArchitecture;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import org.junit.jupiter.api.Test;

/** The stages of the solver {@code wires} depend one way. */
class WiresArchitectureTest {
    private static final String WIRES = "org.slabwave.solver.wires";

    @Test
    void eachStageUsesOnlyThoseBeforeIt() {
        layeredArchitecture()
                .consideringAllDependencies()
                .layer("solver")
                .definedBy(WIRES)
                .layer("geometry")
                .definedBy(WIRES + ".geometry")
                .layer("green")
                .definedBy(WIRES + ".green")
                .layer("equations")
                .definedBy(WIRES + ".equations")
                .whereLayer("green")
                .mayOnlyBeAccessedByLayers("equations", "solver")
                .whereLayer("equations")
                .mayOnlyBeAccessedByLayers("solver")
                .whereLayer("solver")
                .mayNotBeAccessedByAnyLayer()
                .check(new ClassFileImporter().importPath("../../plugins/solver-wires/target/classes"));
    }
}
