package org.slabwave.runtime;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;

/** The jars in some folders. Watching is by polling, which works alike on every file system. */
final class PluginFolders {
    private static final long POLL_MS = 200;

    private final List<Path> folders;
    private final Inventory inventory;
    private final Map<Path, List<Object>> taken = new LinkedHashMap<>();
    private final Set<Path> reported = new TreeSet<>();
    private Map<Path, List<Object>> lastSeen = Map.of();

    PluginFolders(List<Path> folders, Inventory inventory) {
        this.folders = folders;
        this.inventory = inventory;
    }

    /** The jars that are there at the start, by folder and then by name. */
    List<Jar> scan() {
        lastSeen = look();
        taken.putAll(lastSeen);
        List<Jar> jars = new ArrayList<>();
        for (Path file : taken.keySet()) {
            jars.add(Jar.at(Jar.Source.FOLDER, file));
        }
        return jars;
    }

    /** Follows changes until the executor is shut down. */
    @SuppressWarnings("FutureReturnValueIgnored") // The task logs what it throws.
    void watch(ScheduledExecutorService executor) {
        executor.scheduleWithFixedDelay(
                () -> {
                    try {
                        poll();
                    } catch (RuntimeException unexpected) {
                        Log.LOGGER.error("a change in the plugins folder was lost", unexpected);
                    }
                },
                POLL_MS,
                POLL_MS,
                TimeUnit.MILLISECONDS);
    }

    // A change counts once it has been seen twice, so a jar that is being written, or deleted and copied anew, is left
    // alone.
    private void poll() {
        Map<Path, List<Object>> seen = look();
        List<Jar> arrived = new ArrayList<>();
        List<Jar> gone = new ArrayList<>();
        seen.forEach((file, stamp) -> {
            if (stamp.equals(lastSeen.get(file)) && !stamp.equals(taken.put(file, stamp))) {
                arrived.add(Jar.at(Jar.Source.FOLDER, file));
            }
        });
        // A jar that is still being written may replace a deleted one, so it should be tried before the deletion
        // counts.
        if (seen.equals(lastSeen)) {
            for (Path file : List.copyOf(taken.keySet())) {
                if (!seen.containsKey(file)) {
                    taken.remove(file);
                    gone.add(Jar.at(Jar.Source.FOLDER, file));
                }
            }
        }
        lastSeen = seen;
        if (!arrived.isEmpty() || !gone.isEmpty()) {
            inventory.followFolder(arrived, gone);
        }
    }

    private Map<Path, List<Object>> look() {
        Map<Path, List<Object>> stamps = new LinkedHashMap<>();
        for (Path folder : folders) {
            for (Path file : jarsIn(folder)) {
                stamps.put(file, stampOf(file));
            }
        }
        return stamps;
    }

    private Set<Path> jarsIn(Path folder) {
        Set<Path> jars = new TreeSet<>();
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder)) {
            for (Path file : files) {
                String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
                if (name.endsWith(".jar") && !name.startsWith(".")) {
                    jars.add(file);
                }
            }
        } catch (NoSuchFileException absent) {
            return jars;
        } catch (IOException | DirectoryIteratorException unreadable) {
            // A folder that cannot be read for the moment has not lost its jars.
            if (reported.add(folder)) {
                Log.LOGGER.warn("cannot read the plugins folder {}: {}", folder, Fault.rootOf(unreadable));
            }
            lastSeen.keySet().stream()
                    .filter(file -> folder.equals(file.getParent()))
                    .forEach(jars::add);
        }
        return jars;
    }

    private List<Object> stampOf(Path file) {
        try {
            BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
            return List.of(attributes.size(), attributes.lastModifiedTime(), String.valueOf(attributes.fileKey()));
        } catch (IOException unreadable) {
            return lastSeen.getOrDefault(file, List.of());
        }
    }
}
