package org.slabwave.runtime;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;

/** What the build packs beside these classes: the built-in bundles, and the manifests of the jars that all bundles share. */
final class BuiltIns {
    static final String NAME_PREFIX = "org.slabwave.";

    private BuiltIns() {}

    /** The built-in bundles, by symbolic name. */
    static Map<String, Jar> bundles() {
        Map<String, Jar> jars = new TreeMap<>();
        for (String artifact : artifactsIn("bundles")) {
            String name = NAME_PREFIX + artifact.substring("slabwave-".length());
            jars.put(name, new Jar(Jar.Source.BUILT_IN, "built-in", name, () -> open("bundles/" + artifact + ".jar")));
        }
        return jars;
    }

    /** The main sections of the shared jars' manifests. Those on the class path may have been merged into one jar. */
    static List<Attributes> sharedManifests() throws IOException {
        List<Attributes> manifests = new ArrayList<>();
        for (String artifact : artifactsIn("shared")) {
            try (InputStream manifest = open("shared/" + artifact + "-jar/" + JarFile.MANIFEST_NAME)) {
                manifests.add(new Manifest(manifest).getMainAttributes());
            }
        }
        return manifests;
    }

    // An index reads "./one.jar,./other.jar".
    private static List<String> artifactsIn(String folder) {
        try (InputStream index = open(folder + "/index")) {
            List<String> artifacts = new ArrayList<>();
            for (String file : new String(index.readAllBytes(), StandardCharsets.UTF_8)
                    .strip()
                    .split(",", -1)) {
                artifacts.add(file.substring("./".length(), file.length() - ".jar".length()));
            }
            return artifacts;
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    private static InputStream open(String resource) throws IOException {
        InputStream stream = BuiltIns.class.getResourceAsStream(resource);
        if (stream == null) {
            throw new IOException("slabwave-runtime's jar lacks " + resource);
        }
        return stream;
    }
}
