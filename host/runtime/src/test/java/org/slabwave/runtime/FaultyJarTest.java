package org.slabwave.runtime;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.slabwave.runtime.Hosts.assertMentions;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.slabwave.api.Service;
import org.slabwave.api.solver.FieldSolver;
import org.slabwave.runtime.BundleInfo.State;
import org.slabwave.runtime.fixture.VersionSolver;

class FaultyJarTest {
    @TempDir
    Path folder;

    private static Arguments fault(String reason, String remedy, TestJar jar) {
        return Arguments.of(reason, remedy, jar.bytes());
    }

    private static TestJar jar() {
        return TestJar.solver(2);
    }

    static Stream<Arguments> faults() {
        byte[] whole = jar().bytes();
        byte[] holed = whole.clone();
        Arrays.fill(holed, whole.length / 3, whole.length / 3 + 20, (byte) 0);
        return Stream.of(
                Arguments.of("half-written", "copy it again", Arrays.copyOf(whole, whole.length - 30)),
                Arguments.of("damaged", "copy it again", holed),
                Arguments.of("not a jar", "copy it again", new byte[0]),
                fault("not an OSGi bundle", "bnd-maven-plugin", jar().header("Bundle-SymbolicName", null)),
                fault("Bundle-Version is wrong", "1.2.0", jar().header("Bundle-Version", "1.0-SNAPSHOT")),
                fault("Duplicate import", "manifest", jar().header("Import-Package", "a,a")),
                fault("no component descriptor", "@Component", jar().header("Service-Component", null)),
                fault("missing or malformed", "@Component", jar().file(TestJar.DESCRIPTOR, "<scr:comp")),
                fault(
                        "own copy of org.slabwave.api",
                        "'provided'",
                        jar().header("Import-Package", "org.osgi.framework").classes(Service.class, FieldSolver.class)),
                fault("own copy of org.apache.commons.math3.complex", "shade", jar().classes(Complex.class)),
                fault(
                        "newer API: it needs org.slabwave.api 1.7.0, and this host has 1.1.0",
                        "Upgrade Slabwave",
                        jar().header("Import-Package", "org.slabwave.api;version=\"[1.7,2)\"")),
                fault(
                        "imports org.example.fft 2.1.0, which no bundle here exports",
                        "Install a bundle",
                        jar().header("Import-Package", TestJar.IMPORTS + ",org.example.fft;version=\"[2.1,3)\"")),
                fault(
                        "needs Java 99",
                        "release 17",
                        jar().header("Require-Capability", "osgi.ee;filter:=\"(&(osgi.ee=JavaSE)(version=99))\"")),
                fault(
                        "failed to activate: java.lang.IllegalStateException: no licence file",
                        "constructor",
                        jar().component(VersionSolver.Unlicensed.class.getName(), FieldSolver.class, "")),
                fault(
                        "failed to activate: java.lang.ClassNotFoundException: com.example.Gone",
                        "Pack that class",
                        jar().component("com.example.Gone", FieldSolver.class, "")),
                fault(
                        "failed to activate: java.lang.ClassNotFoundException: com.example.Start",
                        "Pack that class",
                        jar().header("Bundle-Activator", "com.example.Start")),
                fault(
                        "cannot describe itself: java.lang.IllegalStateException: no name",
                        "name()",
                        jar().component(VersionSolver.Nameless.class.getName(), FieldSolver.class, "")),
                fault(
                        "needs the service java.lang.Runnable",
                        "Install a bundle",
                        jar().component(
                                        VersionSolver.class.getName(),
                                        FieldSolver.class,
                                        "<reference name=\"r\" interface=\"java.lang.Runnable\"/>")));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("faults")
    void saysWhyAndWhatToDoAndNeverDisplacesAWorkingBundle(String reason, String remedy, byte[] bytes)
            throws IOException {
        Path file = Files.write(folder.resolve("faulty.jar"), bytes);
        try (Slabwave host = Hosts.bare().pluginFolder(folder).open()) {
            BundleInfo listed = host.bundles().get(0);
            assertEquals(List.of(State.FAULTY, file.toString()), List.of(listed.state(), listed.origin()));
            assertMentions(listed.reason(), reason);
            assertMentions(listed.remedy(), remedy);
            assertEquals(List.of(), host.composer().services());

            host.install(TestJar.solver(1).writeTo(folder.resolve("working.jar")));
            assertMentions(
                    assertThrows(PluginException.class, () -> host.install(file))
                            .getMessage(),
                    file.toString(),
                    reason,
                    remedy);
            assertEquals(1, Hosts.version(host));
            assertEquals(2, host.context().getBundles().length);
        }
    }

    @Test
    void aBundleWithOtherServicesOnlyIsKeptButReplacesNoPlugin() throws IOException {
        Path other = jar().component(VersionSolver.class.getName(), Service.class, "")
                .writeTo(folder.resolve("other.jar"));
        try (Slabwave host = Hosts.bare().open()) {
            BundleInfo library = host.install(other);
            assertEquals(State.LIBRARY, library.state());
            assertMentions(library.reason(), "none of its components is published as");
            host.install(TestJar.solver(1).writeTo(folder.resolve("working.jar")));
            assertMentions(
                    assertThrows(PluginException.class, () -> host.install(other))
                            .getMessage(),
                    TestJar.NAME + " 1.0.0 stays in service");
            assertMentions(
                    assertThrows(PluginException.class, () -> host.install(folder.resolve("typo.jar")))
                            .getMessage(),
                    "no such file");
        }
    }
}
