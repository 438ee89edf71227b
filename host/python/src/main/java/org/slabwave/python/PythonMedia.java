package org.slabwave.python;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.apache.commons.math3.complex.Complex;
import org.slabwave.api.NumberText;
import org.slabwave.api.medium.MediumConstants;
import org.slabwave.api.medium.MediumSpec;
import org.slabwave.composer.Composer;
import org.slabwave.composer.Registration;
import org.slabwave.input.internal.scope.FileScope;
import org.slabwave.input.internal.scope.InstalledServices;
import org.slabwave.input.internal.site.MediumReader;
import org.slabwave.input.internal.text.Place;
import org.slabwave.input.internal.yaml.YamlNode;
import org.slabwave.input.internal.yaml.YamlValue;

/** The Python functions of one call, in service as media. A thread that needs one asks Python, once for each frequency. */
public final class PythonMedia {
    private static final AtomicLong SERIAL = new AtomicLong();

    /** A permittivity in F/m is far smaller than this, and so are most conductivities. */
    private static final double LEAST_LIKELY_PERMITTIVITY = 0.5;

    private record Key(String name, double frequencyHz) {}

    private final Supplier<Composer> composer;
    private final Consumer<Request> python;
    private final List<Registration> registrations = new CopyOnWriteArrayList<>();
    private final Map<Key, CompletableFuture<MediumConstants>> answers = new ConcurrentHashMap<>();
    private volatile boolean withdrawn;

    PythonMedia(Supplier<Composer> composer, Consumer<Request> python) {
        this.composer = composer;
        this.python = python;
    }

    /** Puts a function in service, and returns a name for it that no other medium has, in this call or any other. */
    public String register(String functionName) {
        String name = "python-" + SERIAL.incrementAndGet() + "-" + functionName;
        registrations.add(composer.get().register(name, frequencyHz -> ask(new Key(name, frequencyHz))));
        return name;
    }

    private MediumConstants ask(Key key) {
        CompletableFuture<MediumConstants> answer = new CompletableFuture<>();
        CompletableFuture<MediumConstants> earlier = answers.putIfAbsent(key, answer);
        if (earlier != null) {
            return earlier.join();
        }
        if (withdrawn) {
            answer.cancel(false);
        } else {
            python.accept(new Request(key, answer));
        }
        return answer.join();
    }

    void withdraw() {
        withdrawn = true;
        answers.values().forEach(answer -> answer.cancel(false));
        registrations.forEach(Registration::close);
    }

    /** A thread waits for a function's value. If the function fails, Python closes the call in place of answering. */
    public final class Request {
        private final Key key;
        private final CompletableFuture<MediumConstants> answer;

        private Request(Key key, CompletableFuture<MediumConstants> answer) {
            this.key = key;
            this.answer = answer;
        }

        public String name() {
            return key.name();
        }

        public double frequencyHz() {
            return key.frequencyHz();
        }

        public String frequencyText() {
            return NumberText.frequency(key.frequencyHz());
        }

        /** Answers with a complex relative permittivity. A warning about that names the function by this label. */
        public void answerPermittivity(double real, double imaginary, String label) {
            MediumConstants constants = MediumConstants.isotropic(new Complex(real, imaginary));
            answer.complete(
                    real >= 0 && real < LEAST_LIKELY_PERMITTIVITY
                            ? constants.withWarning(label + ": its value is read as a permittivity relative to free"
                                    + " space, where it is 1, but its real part is below "
                                    + NumberText.of(LEAST_LIKELY_PERMITTIVITY))
                            : constants);
        }

        /** Answers with a medium as a scenario would state it. Warnings about that name the function by this label. */
        public void answerMedium(YamlNode medium, String folder, String label) {
            FileScope scope = new FileScope(InstalledServices.of(composer.get()), Path.of(folder));
            MediumSpec spec =
                    new MediumReader(scope, List.of()).medium(new YamlValue(medium, Place.of(""), scope.warnings()));
            MediumConstants constants = composer.get().constants(spec, key.frequencyHz());
            for (String warning : scope.warnings().lines()) {
                constants = constants.withWarning(label + ": " + warning);
            }
            answer.complete(constants);
        }
    }
}
