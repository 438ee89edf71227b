package org.slabwave.coverage.internal.job;

import java.io.IOException;
import java.io.InputStream;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Enumeration;
import java.util.List;
import org.osgi.framework.Bundle;
import org.slabwave.runtime.Slabwave;

/** A digest of the code that computes a map. It reads the bytes, since a plugin may be rebuilt with the same version. */
final class CodeDigest {
    // One class of each module on the class path that bears on a field.
    private static final List<String> MODULES = List.of(
            "org.slabwave.api.Vacuum",
            "org.slabwave.numerics.special.Airy",
            "org.slabwave.composer.Composer",
            "org.slabwave.input.ScenarioFile",
            "org.slabwave.coverage.CoverageMap");

    private CodeDigest() {}

    static String of(Slabwave host) throws IOException {
        List<String> parts = new ArrayList<>();
        for (Bundle bundle : host.context().getBundles()) {
            if (bundle.getBundleId() != 0) {
                parts.add(of(bundle));
            }
        }
        for (Path jar : MODULES.stream().map(CodeDigest::jarOf).distinct().toList()) {
            parts.add(new Digest().addFiles(jar).hex());
        }
        Collections.sort(parts);
        // Among plugins of the same name and rank, the newer is used.
        host.composer().services().stream()
                .filter(service -> !service.isShadowed())
                .forEach(service -> parts.add(service.role() + " " + service.name() + " " + service.bundle()));
        return new Digest().add(String.join("\n", parts)).hex();
    }

    private static String of(Bundle bundle) throws IOException {
        Digest digest = new Digest();
        Enumeration<URL> found = bundle.findEntries("/", "*", true);
        List<URL> entries = found == null ? new ArrayList<>() : Collections.list(found);
        entries.sort(Comparator.comparing(URL::getPath));
        for (URL entry : entries) {
            if (!entry.getPath().endsWith("/")) {
                try (InputStream content = entry.openStream()) {
                    digest.add(entry.getPath()).add(content.readAllBytes());
                }
            }
        }
        return digest.hex();
    }

    private static Path jarOf(String className) {
        try {
            Class<?> type = Class.forName(className, false, CodeDigest.class.getClassLoader());
            return Path.of(
                    type.getProtectionDomain().getCodeSource().getLocation().toURI());
        } catch (ClassNotFoundException | URISyntaxException | RuntimeException unknown) {
            throw new IllegalStateException("cannot find the jar of " + className + ", which resuming needs", unknown);
        }
    }
}
