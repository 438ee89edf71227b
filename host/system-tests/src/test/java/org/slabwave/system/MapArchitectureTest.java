package org.slabwave.system;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import org.junit.jupiter.api.Test;

/** A map is made one way: rasters, land, radials, job. */
class MapArchitectureTest {
    private static final String INTERNAL = "org.slabwave.coverage.internal.";
    private static final JavaClasses COVERAGE = new ClassFileImporter().importPath("../coverage/target/classes");

    @Test
    void aStageKnowsNoLaterOne() {
        forbid(INTERNAL + "raster", INTERNAL + "land", INTERNAL + "radial", INTERNAL + "job");
        forbid(INTERNAL + "land", INTERNAL + "radial", INTERNAL + "job", "org.slabwave.composer..");
        forbid(INTERNAL + "radial", INTERNAL + "job", INTERNAL + "raster");
    }

    private static void forbid(String stage, String... others) {
        noClasses()
                .that()
                .resideInAPackage(stage)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(others)
                .check(COVERAGE);
    }
}
