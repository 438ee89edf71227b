package org.slabwave.system;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.slabwave.api.region.ComplexArray;
import org.slabwave.api.region.HalfSpace;
import org.slabwave.api.region.Polarisation;
import org.slabwave.api.region.Spectrum;
import org.slabwave.api.region.WaveBatch;

/** The solvers share one pole search, and the curved earth's packages depend one way. */
class PolesArchitectureTest {
    private static final String GROUND_WAVE = "org.slabwave.solver.groundwave";

    private static final JavaClasses SOLVERS = new ClassFileImporter()
            .importPaths(Stream.of("contour", "lateral", "ground-wave")
                    .map(name -> Path.of("../../plugins/solver-" + name + "/target/classes"))
                    .toList());

    @Test
    void noSolverHasAPoleSearchOfItsOwn() {
        noClasses()
                .should()
                .callMethod(
                        Spectrum.class,
                        "poleFunction",
                        Polarisation.class,
                        WaveBatch.class,
                        ComplexArray.class,
                        ComplexArray.class)
                .check(SOLVERS);
    }

    @Test
    void theGroundWaveSolversChooseNoSheet() {
        noClasses()
                .that()
                .resideInAPackage(GROUND_WAVE + "..")
                .should()
                .callMethod(WaveBatch.class, "verticalWavenumberPerM", HalfSpace.class, Polarisation.class)
                .check(SOLVERS);
    }

    @Test
    void focksFunctionsKnowNoLayersAndTheSmoothEarthNoSolver() {
        noClasses()
                .that()
                .resideInAPackage(GROUND_WAVE + ".fock")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.slabwave.api.problem", GROUND_WAVE + ".smooth", GROUND_WAVE + ".spherical")
                .check(SOLVERS);
        noClasses()
                .that()
                .resideInAPackage(GROUND_WAVE + ".smooth")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(GROUND_WAVE + ".spherical", GROUND_WAVE + ".millington", GROUND_WAVE + ".path..")
                .check(SOLVERS);
    }
}
