package org.slabwave.cli.session;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.jspecify.annotations.Nullable;
import org.slabwave.cli.status.CommandException;
import org.slabwave.cli.status.ExitStatus;
import org.slabwave.runtime.BundleInfo;
import org.slabwave.runtime.Slabwave;

/** The process's one plugin host. It opens on a thread of its own, since that takes as long as reading all the input. */
public final class PluginHost implements AutoCloseable {
    public static final String FOLDER_OPTION = "--plugins";
    private static final Set<String> COMMANDS_THAT_NEED_IT =
            Set.of("run", "reach", "map", "profile", "compare", "fit", "explain", "plugins", "media");

    private volatile @Nullable CompletableFuture<Slabwave> opening;
    private List<Path> folders = List.of();
    private List<String> knownFaults = List.of();
    private boolean closed;

    /** Starts opening before the arguments are parsed, unless they may name a folder. */
    public void openEarlyFor(List<String> arguments) {
        if (arguments.isEmpty() || !COMMANDS_THAT_NEED_IT.contains(arguments.get(0))) {
            return;
        }
        for (String argument : arguments) {
            if (argument.startsWith(FOLDER_OPTION) || argument.equals("--help") || argument.equals("-h")) {
                return;
            }
        }
        start(List.of(), false);
    }

    /** Starts opening, unless that has begun. With no folder named, the user's own is used. */
    public synchronized void start(List<Path> named, boolean watch) {
        if (closed) {
            throw new CancellationException();
        }
        if (opening == null) {
            folders = List.copyOf(named);
            opening = CompletableFuture.supplyAsync(() -> open(named, watch), task -> new Thread(task).start());
        } else if (!named.isEmpty() && !named.equals(folders)) {
            throw CommandException.badInput(FOLDER_OPTION + " cannot change a running host: use install JAR");
        }
    }

    private static Slabwave open(List<Path> folders, boolean watch) {
        Slabwave.Builder builder = Slabwave.builder().watch(watch);
        if (folders.isEmpty()) {
            builder.userPluginFolder();
        }
        for (Path folder : folders) {
            // An empty name, as from a variable that is not set, would mean the working directory.
            if (folder.toString().isEmpty()) {
                throw CommandException.badInput(FOLDER_OPTION + " needs the name of a folder");
            }
            try {
                builder.pluginFolder(folder);
            } catch (IllegalArgumentException noFolder) {
                throw CommandException.badInput(FOLDER_OPTION + ": " + noFolder.getMessage());
            }
        }
        return builder.open();
    }

    /** Like {@link #start}, but waits. */
    public Slabwave await(List<Path> named, boolean watch) {
        start(named, watch);
        try {
            return Objects.requireNonNull(opening).join();
        } catch (CompletionException failure) {
            Throwable cause = failure.getCause();
            if (cause instanceof CommandException refused) {
                throw refused;
            }
            Object why = cause instanceof UncheckedIOException ? cause.getMessage() : cause;
            throw new CommandException(ExitStatus.INCOMPLETE, "cannot start the plugin host: " + why);
        }
    }

    /** A line for each jar that does not work, unless it has been told of already. */
    public synchronized List<String> newFaults(Slabwave opened) {
        List<String> told = knownFaults;
        knownFaults = opened.bundles().stream()
                .filter(jar -> jar.state() == BundleInfo.State.FAULTY)
                .map(jar -> jar.name() + " (" + jar.origin() + ") is not in use: " + jar.reason() + ". " + jar.remedy())
                .toList();
        return knownFaults.stream().filter(fault -> !told.contains(fault)).toList();
    }

    @Override
    public synchronized void close() {
        closed = true;
        CompletableFuture<Slabwave> started = opening;
        if (started != null) {
            started.thenAccept(Slabwave::close)
                    .exceptionally(neverOpened -> null)
                    .join();
        }
    }
}
