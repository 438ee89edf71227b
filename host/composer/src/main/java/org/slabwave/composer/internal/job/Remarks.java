package org.slabwave.composer.internal.job;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.slabwave.composer.ServiceInfo;
import org.slabwave.composer.internal.registry.Plugin;

/** Warnings and the plugins used, once each and in order of arrival. Thread-safe. */
public final class Remarks {
    static final int MOST_KEPT = 1000;

    private final Set<String> warnings = new LinkedHashSet<>();
    private final List<Plugin<?>> used = new ArrayList<>();

    public synchronized void warn(String warning) {
        if (warnings.size() < MOST_KEPT) {
            warnings.add(warning);
        } else if (!warnings.contains(warning)) {
            warnings.add("there were more warnings than these");
        }
    }

    public synchronized void use(Plugin<?> plugin) {
        if (!used.contains(plugin)) {
            used.add(plugin);
        }
    }

    public synchronized void addTo(Remarks other) {
        warnings.forEach(other::warn);
        used.forEach(other::use);
    }

    public synchronized List<String> warnings() {
        return warnings.isEmpty() ? List.of() : List.copyOf(warnings);
    }

    public synchronized List<ServiceInfo> used() {
        List<ServiceInfo> services = new ArrayList<>(used.size());
        for (Plugin<?> plugin : used) {
            services.add(plugin.info());
        }
        return Collections.unmodifiableList(services);
    }
}
