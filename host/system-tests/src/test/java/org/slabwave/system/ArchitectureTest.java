package org.slabwave.system;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.domain.properties.HasModifiers;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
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

    private static final Path ROOT = Path.of("../..");

    private static JavaClasses product;

    @BeforeAll
    static void importEveryModule() throws IOException {
        // The search stays out of the target folders, where a module that is built alongside makes and deletes files.
        try (Stream<Path> targets = Files.find(
                ROOT, 3, (path, attributes) -> path.endsWith("target") && !path.startsWith("../../examples"))) {
            product = new ClassFileImporter()
                    .importPaths(targets.map(target -> target.resolve("classes"))
                            .filter(Files::isDirectory)
                            .toList());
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

    /** A package is promised if it has a version. */
    private static List<String> promised() {
        return product.stream()
                .filter(type -> type.isAnnotatedWith("org.osgi.annotation.versioning.Version"))
                .map(JavaClass::getPackageName)
                .sorted()
                .toList();
    }

    @Test
    void theGuideListsExactlyThePromisedPackages() throws IOException {
        List<String> listed = Files.readAllLines(ROOT.resolve("CONTRIBUTING.md")).stream()
                .filter(line -> line.startsWith("|"))
                .flatMap(row -> Pattern.compile("`(org\\.slabwave[a-z.]*)`")
                        .matcher(row)
                        .results())
                .map(name -> name.group(1))
                .sorted()
                .toList();
        assertEquals(promised(), listed);
    }

    @Test
    void noPromisedSignatureNamesATypeThatIsNotPromised() {
        List<String> promised = promised();
        List<String> leaks = product.stream()
                .filter(type -> promised.contains(type.getPackageName()) && isReachable(type))
                .flatMap(type -> type.getMembers().stream())
                .filter(member -> isVisible(member)
                        && member.getAllInvolvedRawTypes().stream()
                                .filter(type -> type.getPackageName().startsWith("org.slabwave"))
                                .anyMatch(type -> !promised.contains(type.getPackageName())))
                .map(JavaMember::getFullName)
                .toList();
        assertEquals(List.of(), leaks);
    }

    private static boolean isReachable(JavaClass type) {
        return isVisible(type)
                && type.getEnclosingClass().map(ArchitectureTest::isReachable).orElse(true);
    }

    private static boolean isVisible(HasModifiers element) {
        return element.getModifiers().contains(JavaModifier.PUBLIC)
                || element.getModifiers().contains(JavaModifier.PROTECTED);
    }

    @Test
    void everyExportedInterfaceSaysWhoImplementsIt() {
        classes()
                .that()
                .areInterfaces()
                .and()
                .arePublic()
                .and()
                .resideInAnyPackage(promised().toArray(String[]::new))
                .should()
                .beAnnotatedWith("org.osgi.annotation.versioning.ConsumerType")
                .orShould()
                .beAnnotatedWith("org.osgi.annotation.versioning.ProviderType")
                .check(product);
    }
}
