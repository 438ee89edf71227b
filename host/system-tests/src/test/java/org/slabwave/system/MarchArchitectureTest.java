package org.slabwave.system;

import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import org.junit.jupiter.api.Test;

class MarchArchitectureTest {
    @Test
    void theStagesDependOneWay() {
        slices().matching("org.slabwave.solver.(**)")
                .should()
                .beFreeOfCycles()
                .check(new ClassFileImporter().importPath("../../plugins/solver-march/target/classes"));
    }
}
