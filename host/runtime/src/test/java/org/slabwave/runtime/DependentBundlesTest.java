package org.slabwave.runtime;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.slabwave.runtime.Hosts.assertMentions;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.osgi.framework.Bundle;
import org.osgi.framework.wiring.BundleWiring;
import org.slabwave.api.medium.MediumSpec;
import org.slabwave.api.solver.FieldSolver;
import org.slabwave.composer.Composer;
import org.slabwave.composer.RunOptions;
import org.slabwave.composer.Summary;
import org.slabwave.runtime.BundleInfo.State;
import org.slabwave.runtime.fixture.ComposedMedium;
import org.slabwave.runtime.fixture.VersionSolver;

/** Bundles that need the composer, a fragment, or each other. */
class DependentBundlesTest {
    @TempDir
    Path folder;

    @TempDir
    Path elsewhere;

    private static List<State> states(Slabwave host) {
        return host.bundles().stream().map(BundleInfo::state).toList();
    }

    private static TestJar library(String name, String imports) {
        return TestJar.bundle(name, 1)
                .header("Export-Package", name + ";version=\"1.0\"")
                .header("Import-Package", imports);
    }

    private static TestJar fragment(int version) {
        return TestJar.bundle("part", version)
                .header("Fragment-Host", TestJar.NAME)
                .file("part.txt", "version " + version);
    }

    private static TestJar solverWithoutItsClasses() {
        return TestJar.bundle(TestJar.NAME, 4)
                .header("Import-Package", TestJar.IMPORTS)
                .header("Service-Component", TestJar.DESCRIPTOR)
                .component(VersionSolver.class.getName(), FieldSolver.class, "");
    }

    /** What the solver's class loader reads from its fragments. */
    private static List<String> parts(Slabwave host) throws IOException {
        Bundle solver = host.context().getServiceReference(FieldSolver.class).getBundle();
        List<String> texts = new ArrayList<>();
        for (URL part : Collections.list(
                solver.adapt(BundleWiring.class).getClassLoader().getResources("part.txt"))) {
            try (InputStream text = part.openStream()) {
                texts.add(new String(text.readAllBytes(), StandardCharsets.UTF_8));
            }
        }
        return texts;
    }

    @Test
    void aPluginFindsTheComposerAndTheBuiltInsAtTheStart() throws IOException {
        TestJar.medium(
                        ComposedMedium.class,
                        "<reference name='c' interface='" + Composer.class.getName() + "' bind='bind'/>")
                .writeTo(folder.resolve("composed.jar"));
        try (Slabwave host = Slabwave.builder().pluginFolder(folder).open()) {
            assertEquals(List.of(), Hosts.inState(host, State.FAULTY));
            assertEquals(
                    host.composer().constants(MediumSpec.named("wet-ground"), 1e6),
                    host.composer().constants(MediumSpec.named("composed"), 9e6));
        }
    }

    @Test
    void librariesThatImportEachOtherStartTogetherWhateverElseIsWaiting() throws IOException {
        TestJar.solver(3).header("Import-Package", TestJar.IMPORTS + ",b").writeTo(folder.resolve("0.jar"));
        library("a", "b").writeTo(folder.resolve("1.jar"));
        library("stray", "absent").writeTo(folder.resolve("2.jar"));
        library("b", "c").writeTo(folder.resolve("3.jar"));
        library("c", "a").writeTo(folder.resolve("4.jar"));
        try (Slabwave host = Hosts.bare().pluginFolder(folder).open()) {
            assertEquals(
                    List.of(State.ACTIVE, State.LIBRARY, State.FAULTY, State.LIBRARY, State.LIBRARY), states(host));
            assertEquals(3, Hosts.version(host));
            assertEquals(5, host.context().getBundles().length);
        }
    }

    @Test
    void aCircleThatLacksSomethingBlamesThatAndStartsWhenItComes() throws IOException {
        library("a", "b").writeTo(folder.resolve("a.jar"));
        library("b", "a,c").writeTo(folder.resolve("b.jar"));
        try (Slabwave host = Hosts.bare().pluginFolder(folder).open()) {
            assertEquals(
                    "it imports b from b 1.0.0, which does not work",
                    host.bundles().get(0).reason());
            assertEquals(
                    "it imports c, which no bundle here exports",
                    host.bundles().get(1).reason());
            host.install(library("c", "a").writeTo(elsewhere.resolve("c.jar")));
            assertEquals(List.of(State.LIBRARY, State.LIBRARY, State.LIBRARY), states(host));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.jar", "z.jar"})
    void aHostGetsItsClassesFromAFragmentInEitherOrder(String fragmentFile) throws IOException {
        solverWithoutItsClasses().writeTo(folder.resolve("host.jar"));
        fragment(1).classes(VersionSolver.class.getNestMembers()).writeTo(folder.resolve(fragmentFile));
        try (Slabwave host = Hosts.bare().pluginFolder(folder).open()) {
            assertEquals(Set.of(State.ACTIVE, State.LIBRARY), Set.copyOf(states(host)));
            assertEquals(4, Hosts.version(host));

            host.remove("part");
            assertEquals(List.of(State.FAULTY), states(host));
            assertEquals(List.of(), host.composer().services());
        }
    }

    @Test
    void aFragmentIsAddedReplacedAndRemovedWhileItsHostServes() throws IOException {
        Path jar = elsewhere.resolve("reused.jar");
        try (Slabwave host = Hosts.bare().open()) {
            host.install(TestJar.solver(1).writeTo(jar));
            assertEquals(State.LIBRARY, host.install(fragment(1).writeTo(jar)).state());
            assertEquals(List.of("version 1"), parts(host));
            host.install(fragment(2).writeTo(jar));
            assertEquals(List.of("version 2"), parts(host));

            host.install(TestJar.solver(2).writeTo(jar));
            assertEquals(List.of("version 2"), parts(host));
            host.remove("part");
            assertEquals(List.of(), parts(host));
            assertEquals(2, Hosts.version(host));
            assertEquals(List.of(State.ACTIVE), states(host));
        }
    }

    @Test
    void aJobKeepsTheFragmentThatItBeganWith() throws IOException {
        solverWithoutItsClasses().writeTo(folder.resolve("host.jar"));
        fragment(1).classes(VersionSolver.class.getNestMembers()).writeTo(folder.resolve("part.jar"));
        try (Slabwave host = Hosts.bare().pluginFolder(folder).open()) {
            AtomicBoolean removed = new AtomicBoolean();
            Summary summary = host.composer()
                    .run(Hosts.PROBE, RunOptions.defaults().withThreads(1), block -> {
                        if (!removed.getAndSet(true)) {
                            host.remove("part");
                        }
                    });
            assertTrue(summary.isComplete());
        }
    }

    @Test
    void aFragmentThatCannotAttachSaysWhyAndLeavesItsHostAlone() throws IOException {
        try (Slabwave host = Hosts.bare().open()) {
            assertMentions(refusal(host, fragment(1)), "fragment of " + TestJar.NAME + ", which is not in service");
            host.install(TestJar.solver(1).writeTo(folder.resolve("solver.jar")));
            assertMentions(
                    refusal(host, fragment(1).header("Fragment-Host", TestJar.NAME + ";bundle-version=2")),
                    "another version of its host");
            assertMentions(refusal(host, fragment(1).header("Import-Package", "absent")), "it imports absent");
            assertEquals(1, Hosts.version(host));
            assertEquals(2, host.context().getBundles().length);

            host.install(fragment(1).writeTo(folder.resolve("part.jar")));
            host.remove(TestJar.NAME);
            assertMentions(host.bundles().get(0).reason(), "which is not in service");
        }
    }

    private String refusal(Slabwave host, TestJar jar) throws IOException {
        Path file = jar.writeTo(elsewhere.resolve("refused.jar"));
        return assertThrows(PluginException.class, () -> host.install(file)).getMessage();
    }
}
