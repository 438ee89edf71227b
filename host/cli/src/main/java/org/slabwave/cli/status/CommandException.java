package org.slabwave.cli.status;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/** Ends a command with a status and one line for the user. */
public final class CommandException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final int status;

    public CommandException(int status, String message) {
        super(message);
        this.status = status;
    }

    public static CommandException badInput(String message) {
        return new CommandException(ExitStatus.BAD_INPUT, message);
    }

    public static CommandException cannotWrite(int status, Object name, IOException cause) {
        return new CommandException(status, "cannot write " + name + ": " + reason(cause));
    }

    private static String reason(IOException cause) {
        if (cause instanceof NoSuchFileException) {
            return "there is no such folder";
        }
        if (cause instanceof AccessDeniedException) {
            return "permission denied";
        }
        return String.valueOf(cause instanceof FileSystemException system ? system.getReason() : cause.getMessage());
    }

    public int status() {
        return status;
    }
}
