package org.slabwave.runtime;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import org.apache.felix.framework.FrameworkFactory;
import org.junit.jupiter.api.Test;
import org.osgi.framework.Bundle;
import org.osgi.framework.Constants;

/** What the host assumes of Felix beyond the OSGi specification. If one fails after an upgrade, its message says what to revisit. */
class FelixAssumptionsTest {
    @Test
    void oneClassAsksForUnsafeAndOnlyByName() throws Exception {
        Path jar = Path.of(FrameworkFactory.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
        Map<String, String> mentions = new TreeMap<>();
        try (JarFile felix = new JarFile(jar.toFile())) {
            for (JarEntry entry : Collections.list(felix.entries())) {
                String code = new String(felix.getInputStream(entry).readAllBytes(), StandardCharsets.ISO_8859_1);
                for (String spelling : List.of("sun.misc.Unsafe", "sun/misc/Unsafe")) {
                    if (code.contains(spelling)) {
                        mentions.put(entry.getName(), spelling);
                    }
                }
            }
        }
        assertEquals(
                Map.of("org/apache/felix/framework/util/SecureAction.class", "sun.misc.Unsafe"),
                mentions,
                "if Felix has dropped Unsafe, delete QuietFelixLoader");
    }

    @Test
    void felixRunsWithoutUnsafeAndItsBundlesStillGetIt() throws Exception {
        try (EmbeddedFelix felix =
                EmbeddedFelix.start(Map.of(Constants.FRAMEWORK_BOOTDELEGATION, "javax.crypto"), true)) {
            ClassLoader loader = felix.context().getClass().getClassLoader();
            assertThrows(ClassNotFoundException.class, () -> Class.forName("sun.misc.Unsafe", false, loader));

            TestJar jar = TestJar.bundle("unsafe", 1)
                    .header("Import-Package", "sun.misc")
                    .file("note.txt", "read");
            Bundle bundle = felix.context().installBundle("unsafe", new ByteArrayInputStream(jar.bytes()));
            assertSame(Class.forName("sun.misc.Unsafe"), bundle.loadClass("sun.misc.Unsafe"));
            assertSame(Class.forName("javax.crypto.Cipher"), bundle.loadClass("javax.crypto.Cipher"));
            try (InputStream note = bundle.getResource("note.txt").openStream()) {
                assertEquals("read", new String(note.readAllBytes(), StandardCharsets.UTF_8));
            }
        }
    }

    @Test
    void theFrameworkMakesItsThreadsAsItStartsAndSharesOnlyThatOfEvents() throws Exception {
        EmbeddedFelix first = EmbeddedFelix.start(Map.of(), false);
        Set<Thread> before = Thread.getAllStackTraces().keySet();
        try (EmbeddedFelix second = EmbeddedFelix.start(Map.of(), false)) {
            second.context()
                    .installBundle(
                            "solver", new ByteArrayInputStream(TestJar.solver(1).bytes()))
                    .start();
            Set<Thread> added = new HashSet<>(Thread.getAllStackTraces().keySet());
            added.removeAll(before);
            assertEquals(added, Set.copyOf(second.threads().ownThreads()), "FrameworkThreads would miss a thread");

            List<Thread> started = first.threads().ownThreads();
            assertFalse(started.isEmpty());
            first.close();
            assertEquals(List.of(), first.threads().ownThreads(), "FrameworkThreads would wait in vain for a thread");
        }
    }
}
