package org.slabwave.runtime;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;

/** A host's settings. */
final class HostBuilder implements Slabwave.Builder {
    final Map<String, Jar> builtIns = BuiltIns.bundles();
    final Set<Path> folders = new LinkedHashSet<>();
    final Map<String, String> properties = new HashMap<>();
    boolean watching;

    private final Set<String> leftOut = new HashSet<>();

    @Override
    public Slabwave.Builder pluginFolder(Path folder) {
        if (!Files.isDirectory(folder) || !Files.isReadable(folder)) {
            throw new IllegalArgumentException("there is no readable plugins folder " + folder);
        }
        folders.add(folder.toAbsolutePath().normalize());
        return this;
    }

    @Override
    public Slabwave.Builder userPluginFolder() {
        Path folder = Path.of(System.getProperty("user.home"), ".slabwave", "plugins");
        // For a user with no home Java says "?", which would be a folder in the working directory.
        if (folder.isAbsolute()) {
            folders.add(folder.normalize());
        }
        return this;
    }

    @Override
    public Slabwave.Builder watch(boolean watch) {
        watching = watch;
        return this;
    }

    @Override
    public Slabwave.Builder without(String builtIn) {
        leftOut.add(builtIns.keySet().stream()
                .filter(name -> BundleNames.matches(builtIn, name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("no built-in bundle is named '" + builtIn
                        + "'; they are " + String.join(", ", builtIns.keySet()))));
        return this;
    }

    @Override
    public Slabwave.Builder frameworkProperty(String key, String value) {
        properties.put(Objects.requireNonNull(key), Objects.requireNonNull(value));
        return this;
    }

    @Override
    public Slabwave open() {
        return FelixHost.open(this);
    }

    List<Jar> wantedBuiltIns() {
        Map<String, Jar> wanted = new TreeMap<>(builtIns);
        wanted.keySet().removeAll(leftOut);
        return new ArrayList<>(wanted.values());
    }
}
