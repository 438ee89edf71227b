package org.slabwave.system;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Reading rasters and writing maps know nothing of how a map is computed. */
class RasterArchitectureTest {
    private static final JavaClasses COVERAGE = new ClassFileImporter().importPaths("../coverage/target/classes");
    private static final String INTERNAL = "org.slabwave.coverage.internal.";

    @Test
    void eachStageUsesOnlyThoseAfterIt() {
        List<String> stages = List.of("export", "raster", "format", "crs");
        for (int stage = 0; stage < stages.size(); stage++) {
            String allowed = String.join("|", stages.subList(stage, stages.size()));
            noClasses()
                    .that()
                    .resideInAPackage(INTERNAL + stages.get(stage))
                    .should()
                    .dependOnClassesThat()
                    .haveNameMatching(INTERNAL + "(?!(" + allowed + ")\\.).*")
                    .check(COVERAGE);
        }
    }

    @Test
    void proj4jIsUsedOnlyBehindItsCorrections() {
        noClasses()
                .that()
                .resideOutsideOfPackage(INTERNAL + "crs")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.locationtech.proj4j..")
                .check(COVERAGE);
    }
}
