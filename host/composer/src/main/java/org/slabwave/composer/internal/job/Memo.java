package org.slabwave.composer.internal.job;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The last few results of some costly work. Threads that want the same result wait for the one that makes it. */
public final class Memo {
    private static final int MOST_KEPT = 4;

    private static final class Entry {
        @Nullable
        Object value;
    }

    private final Map<Object, Entry> entries = new LinkedHashMap<>();

    /** What is kept under this key, or else what the work gives. Nothing is kept if it throws. */
    public <T> T get(Object key, Class<T> type, Supplier<T> work) {
        Entry entry = entryFor(key);
        synchronized (entry) {
            if (entry.value == null) {
                entry.value = work.get();
            }
            return type.cast(entry.value);
        }
    }

    private synchronized Entry entryFor(Object key) {
        Entry entry = entries.computeIfAbsent(key, unused -> new Entry());
        if (entries.size() > MOST_KEPT) {
            entries.remove(entries.keySet().iterator().next());
        }
        return entry;
    }
}
