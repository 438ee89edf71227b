package org.slabwave.python;

import java.nio.file.Path;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Callable;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.slabwave.composer.Composer;
import org.slabwave.composer.RunOptions;
import org.slabwave.input.internal.yaml.YamlNode;

/**
 * One call from Python, in steps. Each step runs on a Java thread while Python asks for the {@link #next} event. So Python
 * never waits long in Java, where it could not see Ctrl-C, and Java never needs the interpreter's lock.
 */
public final class Call implements AutoCloseable {
    private final Host host;
    private final BlockingQueue<Object> events = new LinkedBlockingQueue<>();
    private final PythonMedia media;
    private final NumpyArrays arrays = new NumpyArrays();
    private volatile boolean closed;
    private RunOptions options = RunOptions.defaults().cancelledWhen(() -> closed);

    Call(Host host) {
        this.host = host;
        media = new PythonMedia(this::composer, events::add);
    }

    public PythonMedia media() {
        return media;
    }

    public NumpyArrays arrays() {
        return arrays;
    }

    public void useThreads(int count) {
        options = options.withThreads(count);
    }

    /** A {@link PythonMedia.Request}, the step's result, or null if neither came in time. Throws what the step threw. */
    public @Nullable Object next(long timeoutMs) throws Throwable {
        Object event = events.poll(timeoutMs, TimeUnit.MILLISECONDS);
        if (event instanceof Throwable failure) {
            throw failure;
        }
        return event;
    }

    /** Reads a dict, whose files are in this folder. Paths are absolute, since Java does not follow Python's chdir. */
    public void read(YamlNode scenario, String folder, @Nullable String name) {
        start(() -> Input.of(scenario, Path.of(folder), name, composer()));
    }

    public void readFile(String file, @Nullable String name) {
        start(() -> Input.of(Path.of(file), name, composer()));
    }

    public void run(Input input) {
        start(() -> FieldArrays.compute(composer(), input.scenario(), options, arrays));
    }

    public void greenTensors(Input input, boolean scattered) {
        start(() -> TensorArrays.compute(composer(), input.scenario(), scattered, options, arrays));
    }

    public void reach(Input input) {
        start(() -> Tables.reach(composer(), input.scenario(), options));
    }

    public void antenna(Input input, double lineOhm, @Nullable Double patternStepDeg) {
        start(() -> Tables.antenna(composer(), input.scenario(), lineOhm, patternStepDeg, options));
    }

    public void bundles() {
        start(() -> host.slabwave().bundles());
    }

    public void install(String jar) {
        start(() -> host.slabwave().install(Path.of(jar)));
    }

    public void remove(String name) {
        start(() -> host.slabwave().remove(name));
    }

    private Composer composer() {
        return host.slabwave().composer();
    }

    private void start(Callable<Object> step) {
        host.execute(() -> {
            try {
                events.add(step.call());
            } catch (Throwable failure) {
                events.add(failure);
            }
        });
    }

    /** Cancels the step under way. It does not wait for its end, but no array is written after it returns. */
    @Override
    public void close() {
        closed = true;
        arrays.detach();
        media.withdraw();
        host.forget(this);
    }
}
