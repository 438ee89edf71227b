package org.slabwave.system;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.slabwave.input.InputException;

/** Reading goes one way, from bytes to scenarios. */
class InputArchitectureTest {
    private static final String INTERNAL = "org.slabwave.input.internal.";
    private static final JavaClasses INPUT = new ClassFileImporter().importPath("../input/target/classes");

    /** Each stage, and the earlier ones that it may use. */
    private static final Map<String, List<String>> STAGES = Map.of(
            "text", List.of(),
            "quantity", List.of("text"),
            "yaml", List.of("text", "quantity"),
            "table", List.of("text", "quantity"),
            "profile", List.of("text", "quantity", "table"),
            "scope", List.of("text", "yaml", "table", "profile"),
            "site", List.of("text", "quantity", "yaml", "table", "scope"),
            "geometry", List.of("text", "quantity", "yaml", "table", "scope"),
            "terrain", List.of("text", "yaml", "table", "profile", "scope", "site"),
            "scenario",
                    List.of("text", "quantity", "yaml", "table", "profile", "scope", "site", "geometry", "terrain"));

    private static String[] packages(Iterable<String> stages) {
        List<String> packages = new ArrayList<>();
        stages.forEach(stage -> packages.add(INTERNAL + stage));
        return packages.toArray(String[]::new);
    }

    @Test
    void everyInternalClassBelongsToAStage() {
        classes()
                .that()
                .resideOutsideOfPackage("org.slabwave.input")
                .should()
                .resideInAnyPackage(packages(STAGES.keySet()))
                .check(INPUT);
    }

    @Test
    void aStageUsesOnlyEarlierOnes() {
        STAGES.forEach((stage, allowed) -> {
            List<String> others = new ArrayList<>(STAGES.keySet());
            others.remove(stage);
            others.removeAll(allowed);
            noClasses()
                    .that()
                    .resideInAPackage(INTERNAL + stage)
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(packages(others))
                    .check(INPUT);
        });
    }

    @Test
    void theStagesKnowNothingOfTheApiButItsException() {
        classes()
                .that()
                .resideInAPackage("org.slabwave.input")
                .and()
                .doNotBelongToAnyOf(InputException.class)
                .should()
                .onlyHaveDependentClassesThat()
                .resideInAPackage("org.slabwave.input")
                .check(INPUT);
    }
}
