package org.slabwave.cli.file;

import java.io.Closeable;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import org.slabwave.cli.status.CommandException;
import org.slabwave.cli.status.ExitStatus;
import org.slabwave.cli.status.Failures;
import org.slabwave.cli.terminal.Writing;
import org.slabwave.output.internal.file.AtomicFile;

/** An output file that the user named. Its failures end the command with that name. */
public final class OutputFile implements Closeable {
    private final Path name;
    private final AtomicFile file;

    /** Starts the file, so that a name which cannot be written is refused before anything is computed. */
    public OutputFile(Path name) {
        this.name = name;
        try {
            file = AtomicFile.create(name);
        } catch (IOException failure) {
            throw CommandException.cannotWrite(ExitStatus.BAD_INPUT, name, failure);
        }
    }

    public AtomicFile file() {
        return file;
    }

    public void guard(Writing writing) {
        try {
            writing.write();
        } catch (IOException failure) {
            throw failed(failure);
        } catch (RuntimeException failure) {
            throw failure.getCause() instanceof IOException cause ? failed(cause) : failure;
        }
    }

    /** The file as a stream whose failures bear its name. */
    public OutputStream guardedStream() {
        return new FilterOutputStream(file.stream()) {
            @Override
            public void write(byte[] bytes, int offset, int length) {
                guard(() -> out.write(bytes, offset, length));
            }
        };
    }

    /** Writes the whole content at once. */
    public void write(Content content) {
        guard(() -> content.writeTo(file.stream()));
    }

    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private CommandException failed(IOException cause) {
        return Failures.isClosedPipe(cause)
                ? new CommandException(ExitStatus.PIPE_CLOSED, "")
                : CommandException.cannotWrite(ExitStatus.INCOMPLETE, name, cause);
    }

    public void commit() {
        guard(file::commit);
    }

    @Override
    public void close() {
        guard(file::close);
    }
}
