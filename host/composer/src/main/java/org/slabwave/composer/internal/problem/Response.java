package org.slabwave.composer.internal.problem;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.slabwave.api.Acceptance;
import org.slabwave.api.Service;
import org.slabwave.api.solver.Diagnostic;
import org.slabwave.composer.ServiceInfo;
import org.slabwave.composer.Verdict;
import org.slabwave.composer.Verdict.Status;
import org.slabwave.composer.internal.guard.PluginFailure;
import org.slabwave.composer.internal.registry.Plugin;

/** What a region or solver said when it was offered a problem. One that threw has declined, with a failure. */
public record Response<S extends Service>(
        Plugin<S> plugin, Acceptance acceptance, @Nullable PluginFailure failure) {
    private record PlainVerdict(ServiceInfo service, Status status, String reason, List<Diagnostic> diagnostics)
            implements Verdict {}

    public static <S extends Service> Response<S> ask(
            ProblemTask task, Plugin<S> plugin, Function<S, Acceptance> question) {
        try {
            return new Response<>(plugin, PluginFailure.returned(question.apply(plugin.service()), "accepts()"), null);
        } catch (Throwable thrown) {
            return failed(plugin, task.blame(plugin, thrown));
        }
    }

    public static <S extends Service> Response<S> failed(Plugin<S> plugin, PluginFailure failure) {
        return new Response<>(plugin, Acceptance.decline(failure.message()), failure);
    }

    public boolean accepts() {
        return acceptance.isAccepted();
    }

    /** The verdict, given which plugin was chosen and which, if any, the scenario names. */
    public Verdict verdict(@Nullable Plugin<S> chosen, Optional<String> named, List<Diagnostic> diagnostics) {
        if (!accepts()) {
            return new PlainVerdict(
                    plugin.info(), failure == null ? Status.DECLINED : Status.FAILED, acceptance.reason(), List.of());
        }
        if (plugin.equals(chosen)) {
            String reason = named.isPresent() ? "was asked for by name" : "is the best-ranked that accepts";
            return new PlainVerdict(plugin.info(), Status.CHOSEN, reason, diagnostics);
        }
        return new PlainVerdict(
                plugin.info(), Status.PASSED_OVER, "accepts, but " + whyNot(chosen, named), diagnostics);
    }

    private String whyNot(@Nullable Plugin<S> chosen, Optional<String> named) {
        if (named.isPresent()) {
            return named.get() + " was asked for by name";
        }
        if (chosen == null || plugin.info().isChosenByNameOnly()) {
            return "is used only when named";
        }
        return chosen.info().ranking() > plugin.info().ranking()
                ? chosen.name() + " ranks higher, " + chosen.info().ranking() + " to "
                        + plugin.info().ranking()
                : chosen.name() + " ranks the same and comes first by name";
    }
}
