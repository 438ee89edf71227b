package org.slabwave.system;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The composer's stages depend one way. */
class ComposerArchitectureTest {
    private static final String INTERNAL = "org.slabwave.composer.internal";
    private static final List<String> STAGES =
            List.of("registry", "threads", "guard", "job", "superposition", "problem");
    private static final JavaClasses COMPOSER = new ClassFileImporter().importPath("../composer/target/classes");

    @Test
    void eachStageKnowsOnlyThoseBeforeIt() {
        for (int stage = 0; stage < STAGES.size(); stage++) {
            String allowed = String.join("|", STAGES.subList(0, stage + 1));
            noClasses()
                    .that()
                    .resideInAPackage(INTERNAL + "." + STAGES.get(stage))
                    .should()
                    .dependOnClassesThat()
                    .haveNameMatching(INTERNAL + "\\.(?!(" + allowed + ")\\.).*")
                    .check(COMPOSER);
        }
    }

    @Test
    void theRuntimeKnowsNoStage() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .resideInAPackage(INTERNAL + "..")
                .check(new ClassFileImporter().importPath("../runtime/target/classes"));
    }

    @Test
    void theKindsOfJobFormNoCycle() {
        slices().matching("org.slabwave.composer.(**)")
                .should()
                .beFreeOfCycles()
                .check(COMPOSER);
    }
}
