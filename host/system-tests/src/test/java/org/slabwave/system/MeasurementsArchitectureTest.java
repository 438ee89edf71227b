package org.slabwave.system;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Fitting is a loop round the composer that reads no file, and its mathematics knows nothing of radio. */
class MeasurementsArchitectureTest {
    private static final String ROOT = "org.slabwave.measurements";
    private static final JavaClasses FITTING = new ClassFileImporter().importPath("../measurements/target/classes");

    @Test
    void eachStageUsesOnlyThoseBelowIt() {
        allow(ROOT, ROOT + "..", "org.slabwave.api..", "org.slabwave.composer");
        allow(ROOT + ".internal.search", ROOT + ".internal..");
        allow(ROOT + ".internal.noise", ROOT + ".internal.noise");
    }

    private static void allow(String stage, String... ours) {
        Stream<String> libraries =
                Stream.of("java..", "org.apache.commons.math3..", "org.jspecify..", "org.osgi.annotation..");
        classes()
                .that()
                .resideInAPackage(stage)
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(Stream.concat(libraries, Stream.of(ours)).toArray(String[]::new))
                .check(FITTING);
    }
}
