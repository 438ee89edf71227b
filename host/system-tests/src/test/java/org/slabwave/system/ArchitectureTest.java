package org.slabwave.system;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The directions in which code may depend. It reads every module's classes from disk, since bundles are on no class path. */
class ArchitectureTest {
    private static final String[] BUNDLES = {"org.slabwave.models..", "org.slabwave.solver..", "org.slabwave.plugins.."
    };
    private static final String[] HOST = {
        "org.slabwave.composer..",
        "org.slabwave.runtime..",
        "org.slabwave.measurements..",
        "org.slabwave.input..",
        "org.slabwave.output..",
        "org.slabwave.pictures..",
        "org.slabwave.coverage..",
        "org.slabwave.spark..",
        "org.slabwave.python..",
        "org.slabwave.cli..",
        "org.slabwave.benchmarks.."
    };

    private static JavaClasses product;

    @BeforeAll
    static void importEveryModule() throws IOException {
        try (Stream<Path> folders = Files.find(
                Path.of("../.."),
                4,
                (path, attributes) -> path.endsWith("target/classes") && !path.startsWith("../../examples"))) {
            product = new ClassFileImporter().importPaths(folders.toList());
        }
    }

    @Test
    void everyClassBelongsToAKnownPart() {
        classes()
                .should()
                .resideInAnyPackage(BUNDLES)
                .orShould()
                .resideInAnyPackage(HOST)
                .orShould()
                .resideInAnyPackage("org.slabwave.api..", "org.slabwave.numerics..", "org.slabwave.testkit..")
                .check(product);
    }

    @Test
    void theCoreDependsOnNothingOfOurs() {
        classes()
                .that()
                .resideInAPackage("org.slabwave.api..")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(
                        "org.slabwave.api..",
                        "java..",
                        "org.apache.commons.math3..",
                        "org.jspecify..",
                        "org.osgi.annotation..")
                .check(product);
    }

    @Test
    void onlyTheHostKnowsTheHost() {
        noClasses()
                .that()
                .resideOutsideOfPackages(HOST)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(HOST)
                .check(product);
    }

    @Test
    void nothingElseCompilesAgainstAModelOrAPlugin() {
        noClasses()
                .that()
                .resideOutsideOfPackages(BUNDLES)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(BUNDLES)
                .check(product);
    }

    @Test
    void noBundleKnowsAnother() {
        slices().matching("org.slabwave.[models|solver].(*)..")
                .should()
                .notDependOnEachOther()
                .check(product);
        for (String family : BUNDLES) {
            String[] others =
                    Stream.of(BUNDLES).filter(other -> !other.equals(family)).toArray(String[]::new);
            noClasses()
                    .that()
                    .resideInAPackage(family)
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(others)
                    .check(product);
        }
    }

    @Test
    void theHostsPartsFormNoCycle() {
        slices().matching("org.slabwave.(*)..").should().beFreeOfCycles().check(product);
    }

    @Test
    void theCoresHelpersStayInTheCore() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.slabwave.api..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.slabwave.api.internal..")
                .check(product);
    }

    @Test
    void onlyTheRuntimeAndTheCommandLineKnowFelix() {
        noClasses()
                .that()
                .resideOutsideOfPackages("org.slabwave.runtime..", "org.slabwave.cli..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.apache.felix..")
                .check(product);
    }

    @Test
    void everyExportedInterfaceSaysWhoImplementsIt() {
        classes()
                .that()
                .areInterfaces()
                .and()
                .arePublic()
                .and()
                .resideInAnyPackage(
                        "org.slabwave.api..",
                        "org.slabwave.numerics..",
                        "org.slabwave.composer",
                        "org.slabwave.runtime")
                .should()
                .beAnnotatedWith("org.osgi.annotation.versioning.ConsumerType")
                .orShould()
                .beAnnotatedWith("org.osgi.annotation.versioning.ProviderType")
                .check(product);
    }
}
