package org.slabwave.runtime;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Every jar that the host knows, in order of arrival. Not thread-safe. */
final class Entries {
    private final List<Entry> entries = new ArrayList<>();
    private final Path folder;
    private long copies;

    /** Keeps its copies of the jars in this folder. */
    Entries(Path folder) {
        this.folder = folder;
    }

    Entry add(Jar jar) {
        Entry entry = Entry.read(jar, folder.resolve(++copies + ".jar"));
        entries.add(entry);
        return entry;
    }

    void remove(Entry entry) {
        if (entries.remove(entry) && entry.copy != null) {
            TemporaryFolder.delete(entry.copy.file().toFile());
        }
    }

    /** A copy of the list, which later changes leave alone. */
    List<Entry> all() {
        return List.copyOf(entries);
    }

    @Nullable
    Entry inService(String name) {
        for (Entry entry : entries) {
            if (entry.bundle != null && entry.name.equals(name)) {
                return entry;
            }
        }
        return null;
    }

    /** The latest to arrive that passes this test. */
    Optional<Entry> latest(Predicate<Entry> test) {
        return entries.stream().filter(test).reduce((earlier, later) -> later);
    }
}
