package org.slabwave.system;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static java.util.Map.entry;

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
    private static final Map<String, List<String>> STAGES = Map.ofEntries(
            entry("text", List.of()),
            entry("quantity", List.of("text")),
            entry("yaml", List.of("text", "quantity")),
            entry("table", List.of("text", "quantity")),
            entry("profile", List.of("text", "quantity", "table")),
            entry("scope", List.of("text", "yaml", "table", "profile")),
            entry("site", List.of("text", "quantity", "yaml", "table", "scope")),
            entry("geometry", List.of("text", "quantity", "yaml", "table", "scope")),
            entry("terrain", List.of("text", "yaml", "table", "profile", "scope", "site")),
            entry("deck", List.of("text", "quantity")),
            entry("antenna", List.of("text", "quantity", "yaml", "scope", "geometry", "deck")),
            entry("measured", List.of("text", "quantity", "yaml", "table", "scope", "geometry", "deck", "scenario")),
            entry("area", List.of("text", "yaml", "table", "scope", "site", "terrain")),
            entry(
                    "scenario",
                    List.of(
                            "area",
                            "text",
                            "quantity",
                            "yaml",
                            "table",
                            "profile",
                            "scope",
                            "site",
                            "geometry",
                            "terrain",
                            "deck",
                            "antenna")));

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
