package org.slabwave.cli.file;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.slabwave.cli.status.CommandException;
import org.slabwave.output.internal.file.AtomicFile;

/** A command's output files. None gets its name until all are written. */
public final class OutputFiles implements AutoCloseable {
    private final List<Path> inputs;
    private final Map<Path, OutputFile> opened = new LinkedHashMap<>();

    /** Keeps these files from being overwritten. */
    public OutputFiles(List<Path> inputs) {
        this.inputs = inputs;
    }

    /** Which of these formats a name ends with. A device, such as /dev/null, takes the first. */
    public static String format(String option, Path name, String... formats) {
        String lowerCase = name.toString().toLowerCase(Locale.ROOT);
        for (String format : formats) {
            if (lowerCase.endsWith("." + format)) {
                return format;
            }
        }
        if (AtomicFile.isDevice(name)) {
            return formats[0];
        }
        throw CommandException.badInput(
                option + " " + name + ": the name must end in ." + String.join(" or .", formats));
    }

    public OutputFile open(Path name) {
        Path place = name.toAbsolutePath().normalize();
        if (opened.containsKey(place)) {
            throw CommandException.badInput(name + " is named twice as an output");
        }
        if (Files.isRegularFile(name) && inputs.stream().anyMatch(input -> isSameFile(input, name))) {
            throw CommandException.badInput(name + " is an input, and would be overwritten");
        }
        OutputFile destination = new OutputFile(name);
        opened.put(place, destination);
        return destination;
    }

    private static boolean isSameFile(Path input, Path output) {
        try {
            return Files.isSameFile(input, output);
        } catch (IOException inputIsGone) {
            return false;
        }
    }

    public boolean isEmpty() {
        return opened.isEmpty();
    }

    public void commit() {
        opened.values().forEach(OutputFile::commit);
    }

    @Override
    public void close() {
        opened.values().forEach(OutputFile::close);
    }
}
