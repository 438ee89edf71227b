package org.slabwave.system;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The stages of the command line, the pictures and the result writers. Each may use only those listed after it. */
class OutputArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .importPaths("../cli/target/classes", "../pictures/target/classes", "../output/target/classes");

    @Test
    void theCommandLineDependsOneWay() {
        assertStages(
                "org.slabwave.cli",
                "shell",
                "command",
                "job",
                "option",
                "file",
                "session",
                "status",
                "text",
                "terminal");
    }

    @Test
    void picturesDependOneWay() {
        assertStages("org.slabwave.pictures", "document", "chart", "mark", "reduction", "plot", "canvas", "text");
    }

    @Test
    void writersDependOneWay() {
        assertStages(
                "org.slabwave.output",
                "internal.csv",
                "internal.json",
                "internal.npz",
                "internal.touchstone",
                "internal.rows",
                "internal.file");
    }

    @Test
    void writersNeedNoHostReaderOrPicture() {
        classes()
                .that()
                .resideInAPackage("org.slabwave.output..")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(
                        "org.slabwave.output..",
                        "org.slabwave.api..",
                        "org.slabwave.composer",
                        "org.slabwave.measurements",
                        "org.slabwave.numerics.antenna",
                        "org.apache.commons.math3.complex",
                        "tools.jackson.core..",
                        "java..",
                        "org.jspecify..",
                        "org.osgi.annotation..")
                .check(PRODUCT);
    }

    @Test
    void plotsKnowNothingOfFields() {
        noClasses()
                .that()
                .resideInAnyPackage("org.slabwave.pictures.plot", "org.slabwave.pictures.canvas")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.slabwave.api.*", "org.slabwave.composer")
                .check(PRODUCT);
    }

    private static void assertStages(String root, String... stages) {
        List<String> packages = Stream.concat(Stream.of(root), Stream.of(stages).map(stage -> root + "." + stage))
                .toList();
        classes()
                .that()
                .resideInAPackage(root + "..")
                .should()
                .resideInAnyPackage(packages.toArray(String[]::new))
                .check(PRODUCT);
        for (int stage = 1; stage < packages.size(); stage++) {
            noClasses()
                    .that()
                    .resideInAPackage(packages.get(stage))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(packages.subList(0, stage).toArray(String[]::new))
                    .check(PRODUCT);
        }
    }
}
