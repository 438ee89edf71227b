package org.slabwave.composer.internal.problem;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.slabwave.api.Acceptance;
import org.slabwave.api.Service;
import org.slabwave.composer.internal.guard.PluginFailure;
import org.slabwave.composer.internal.job.Remarks;
import org.slabwave.composer.internal.registry.Plugin;

/** The best-ranked region or solver that accepts, or else the reasons of all that were asked. */
public final class Choice<S extends Service> {
    private final String role;
    private final Optional<String> named;
    private final List<Plugin<S>> all;
    private final List<Response<S>> declined = new ArrayList<>();
    private @Nullable Plugin<S> chosen;

    /** Asks the one that is named, or else each that may be chosen automatically, until one accepts. */
    Choice(String role, List<Plugin<S>> ranked, Optional<String> named, Function<Plugin<S>, Response<S>> ask) {
        this.role = role;
        this.named = named;
        all = ranked;
        for (Plugin<S> plugin : ranked) {
            if (named.isPresent()
                    ? named.get().equals(plugin.name())
                    : !plugin.info().isChosenByNameOnly()) {
                Response<S> response = ask.apply(plugin);
                if (response.accepts()) {
                    chosen = plugin;
                    return;
                }
                declined.add(response);
            }
        }
    }

    public @Nullable Plugin<S> chosen() {
        return chosen;
    }

    /** A plugin that throws is passed over, and the user must hear that the answer may not be the best. */
    public Choice<S> warnOfFailures(Remarks remarks) {
        for (Response<S> response : declined) {
            if (chosen != null && response.failure() != null) {
                remarks.warn(response.failure().message() + "; it was passed over");
            }
        }
        return this;
    }

    @Nullable
    PluginFailure firstFailure() {
        return declined.stream()
                .map(Response::failure)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }

    List<Response<S>> declined() {
        return declined;
    }

    Acceptance acceptance() {
        return chosen != null ? Acceptance.accept() : Acceptance.decline(message());
    }

    /** A reason for each that was asked; those who gave the same one share a line. */
    List<String> reasons() {
        return declined.isEmpty() ? List.of(message()) : reasonsOf(declined);
    }

    static <S extends Service> List<String> reasonsOf(List<Response<S>> responses) {
        Map<String, String> names = new LinkedHashMap<>();
        for (Response<S> response : responses) {
            names.merge(response.acceptance().reason(), response.plugin().name(), (known, next) -> known + ", " + next);
        }
        return names.entrySet().stream()
                .map(entry -> entry.getValue() + ": " + entry.getKey())
                .toList();
    }

    String message() {
        if (declined.isEmpty()) {
            String present = all.stream().map(Plugin::name).collect(Collectors.joining(", "));
            return "no bundle in service gives "
                    + named.map(name -> "the " + role + " '" + name + "'")
                            .orElse("a " + role + (all.isEmpty() ? "" : " that need not be named"))
                    + (all.isEmpty() ? "" : "; the " + role + "s are " + present);
        }
        if (named.isPresent()) {
            Response<S> only = declined.get(0);
            return only.failure() != null
                    ? only.failure().message()
                    : role + " '" + named.get() + "' declines: "
                            + only.acceptance().reason();
        }
        return "no " + role + " accepts [" + String.join("; ", reasons()) + "]";
    }
}
