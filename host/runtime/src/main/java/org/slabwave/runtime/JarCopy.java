package org.slabwave.runtime;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Collections;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.osgi.framework.Constants;
import org.osgi.framework.Version;

/**
 * A private copy of a jar, which is whole and is a bundle. The original may still be changing.
 *
 * @param file the copy
 * @param name its symbolic name
 * @param version its version
 * @param headers the main section of its manifest
 */
record JarCopy(Path file, String name, Version version, Attributes headers) {
    static JarCopy of(Jar jar, Path file) throws Fault {
        try (InputStream content = jar.content().open()) {
            Files.copy(content, file, StandardCopyOption.REPLACE_EXISTING);
        } catch (NoSuchFileException missing) {
            throw new Fault("there is no such file", "Check the path.");
        } catch (IOException unreadable) {
            throw new Fault(
                    "it cannot be read or copied: " + Fault.rootOf(unreadable),
                    "Check that it is a file that you may read, and that the disk is not full.");
        }
        Attributes headers = headersOfWhole(file);
        String name = headers.getValue(Constants.BUNDLE_SYMBOLICNAME);
        if (name == null) {
            throw new Fault(
                    "it is not an OSGi bundle: its manifest has no Bundle-SymbolicName",
                    "Build it with bnd-maven-plugin, as the example plugin is built.");
        }
        try {
            return new JarCopy(
                    file,
                    withoutAttributes(name),
                    Version.parseVersion(headers.getValue(Constants.BUNDLE_VERSION)),
                    headers);
        } catch (IllegalArgumentException malformed) {
            throw new Fault(
                    "its Bundle-Version is wrong: " + malformed.getMessage(), "Give it a version such as 1.2.0.");
        }
    }

    private static String withoutAttributes(String header) {
        return header.split(";", -1)[0].strip();
    }

    boolean isFragment() {
        return headers.getValue(Constants.FRAGMENT_HOST) != null;
    }

    /** The symbolic name of the bundle that this fragment adds to; empty if it is no fragment. */
    String hostName() {
        return isFragment() ? withoutAttributes(headers.getValue(Constants.FRAGMENT_HOST)) : "";
    }

    boolean exports(String packageName) {
        String header = headers.getValue(Constants.EXPORT_PACKAGE);
        return header != null
                && Stream.of(header.replaceAll("\"[^\"]*\"", "").split("[,;]", -1))
                        .anyMatch(part -> part.strip().equals(packageName));
    }

    // Classes load only when a job needs them, which is too late to find one damaged.
    private static Attributes headersOfWhole(Path file) throws Fault {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                try (CheckedInputStream content = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
                    content.transferTo(OutputStream.nullOutputStream());
                    if (content.getChecksum().getValue() != entry.getCrc()) {
                        throw new ZipException("wrong checksum for " + entry.getName());
                    }
                }
            }
            ZipEntry manifest = zip.getEntry(JarFile.MANIFEST_NAME);
            return manifest == null ? new Attributes() : new Manifest(zip.getInputStream(manifest)).getMainAttributes();
        } catch (IOException | IllegalArgumentException damaged) {
            throw new Fault(
                    "it is damaged, half-written or not a jar (" + damaged.getMessage() + ")",
                    "Build or copy it again.");
        }
    }
}
