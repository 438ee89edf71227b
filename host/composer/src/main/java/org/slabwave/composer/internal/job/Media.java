package org.slabwave.composer.internal.job;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.slabwave.api.medium.Arguments;
import org.slabwave.api.medium.Interval;
import org.slabwave.api.medium.Medium;
import org.slabwave.api.medium.MediumConstants;
import org.slabwave.api.medium.MediumModel;
import org.slabwave.api.medium.MediumSpec;
import org.slabwave.api.medium.Parameter;
import org.slabwave.composer.internal.guard.PluginFailure;
import org.slabwave.composer.internal.registry.Plugin;
import org.slabwave.composer.internal.registry.Snapshot;

/**
 * A job's media, each made once. They throw {@link IllegalArgumentException} for what is missing or refused, and {@link
 * PluginFailure} for anything else.
 */
public final class Media {
    private record Made(Medium medium, List<Plugin<?>> models) {}

    private final Snapshot services;
    private final IdentityHashMap<MediumSpec, Made> made = new IdentityHashMap<>(4);

    Media(Snapshot services) {
        this.services = services;
    }

    /** The medium, which reports its warnings and its models to these remarks. */
    public Medium get(MediumSpec spec, Remarks remarks) {
        Made ready = make(spec, remarks);
        ready.models().forEach(remarks::use);
        return frequencyHz -> {
            MediumConstants constants;
            try {
                constants = guarded(null, spec.model(), () -> ready.medium().at(frequencyHz));
            } catch (IllegalArgumentException refused) {
                // A caller's own medium has no model to name it.
                throw ready.models().isEmpty() ? naming(spec.model(), refused) : refused;
            }
            constants.warnings().forEach(remarks::warn);
            return constants;
        };
    }

    private synchronized Made make(MediumSpec spec, Remarks remarks) {
        Made ready = made.get(spec);
        if (ready == null) {
            List<Plugin<?>> models = new ArrayList<>();
            Medium medium = guarded(
                    null,
                    spec.model(),
                    () -> spec.resolve(name -> {
                        Plugin<MediumModel> model = model(name);
                        models.add(model);
                        // Recorded before it can refuse its arguments, so that the user still learns if it displaces
                        // another model.
                        remarks.use(model);
                        return new GuardedModel(model);
                    }));
            ready = new Made(medium, models);
            made.put(spec, ready);
        }
        return ready;
    }

    private Plugin<MediumModel> model(String name) {
        Plugin<MediumModel> model = Snapshot.named(services.models(), name);
        if (model == null) {
            throw new IllegalArgumentException(services.withAbsences("no bundle in service gives the medium model '"
                    + name + "'; check the name, or install its plugin"));
        }
        return model;
    }

    private static <T> T guarded(@Nullable Plugin<?> model, String name, Supplier<T> call) {
        try {
            return PluginFailure.returned(call.get(), "it");
        } catch (IllegalArgumentException refused) {
            throw model == null ? refused : naming(name, refused);
        } catch (Throwable thrown) {
            String culprit = model == null ? "medium '" + name + "'" : model.label();
            // A message from Arguments already names the model and the fault, so the exception's class name is left
            // out.
            String message = String.valueOf(thrown.getMessage());
            throw thrown instanceof IllegalStateException && message.startsWith(name + ": ")
                    ? new PluginFailure(culprit, message.substring(name.length() + 2), thrown)
                    : PluginFailure.of(culprit, thrown);
        }
    }

    private static IllegalArgumentException naming(String name, IllegalArgumentException refused) {
        String reason = String.valueOf(refused.getMessage());
        return reason.contains(name) ? refused : new IllegalArgumentException(name + ": " + reason, refused);
    }

    /** Names the right model when one medium is an ingredient of another. */
    private record GuardedModel(Plugin<MediumModel> model) implements MediumModel {
        @Override
        public String name() {
            return model.name();
        }

        @Override
        public String description() {
            return model.info().description();
        }

        @Override
        public List<Parameter> parameters() {
            return guarded(model, name(), () -> model.service().parameters());
        }

        @Override
        public Interval validFrequenciesHz() {
            return model.info().validFrequenciesHz();
        }

        @Override
        public Medium create(Arguments arguments) {
            Medium medium = guarded(model, name(), () -> model.service().create(arguments));
            return frequencyHz -> guarded(model, name(), () -> medium.at(frequencyHz));
        }
    }
}
