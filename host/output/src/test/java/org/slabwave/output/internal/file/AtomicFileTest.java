package org.slabwave.output.internal.file;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class AtomicFileTest {
    @TempDir
    Path folder;

    @Test
    void appearsOnlyWhenCommitted() throws IOException {
        Path name = folder.resolve("x".repeat(250));
        try (AtomicFile file = AtomicFile.create(name)) {
            file.stream().write('a');
            assertFalse(Files.exists(name));
            file.commit();
        }
        assertEquals("a", Files.readString(name));
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void keepsALinkAndThePermissions() throws IOException {
        Path real = Files.writeString(folder.resolve("real"), "old");
        Files.setPosixFilePermissions(real, PosixFilePermissions.fromString("rw-------"));
        Path link = Files.createSymbolicLink(folder.resolve("link"), real.getFileName());
        try (AtomicFile file = AtomicFile.create(link)) {
            file.stream().write('a');
            file.commit();
        }
        assertTrue(Files.isSymbolicLink(link));
        assertEquals("a", Files.readString(real));
        assertEquals("rw-------", PosixFilePermissions.toString(Files.getPosixFilePermissions(real)));
    }

    @Test
    void refusesAFolder() {
        assertThrows(IOException.class, () -> AtomicFile.create(folder));
    }
}
