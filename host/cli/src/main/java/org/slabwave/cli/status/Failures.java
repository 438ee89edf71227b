package org.slabwave.cli.status;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import java.util.Arrays;
import java.util.List;
import org.slabwave.composer.JobException;
import org.slabwave.input.InputException;
import org.slabwave.runtime.PluginException;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Gives each failure its status and its line. */
public final class Failures {
    private Failures() {}

    public static CommandException explain(Throwable failure) {
        String message = String.valueOf(failure.getMessage());
        if (failure instanceof CommandException explained) {
            return explained;
        } else if (failure instanceof InputException || failure instanceof InvalidPathException) {
            return CommandException.badInput(message);
        } else if (failure instanceof ParameterException usage) {
            return CommandException.badInput(usage(usage));
        } else if (failure instanceof JobException || failure instanceof PluginException) {
            return new CommandException(ExitStatus.INCOMPLETE, message);
        } else if (failure instanceof UncheckedIOException unchecked && unchecked.getCause() != null) {
            return explain(unchecked.getCause());
        } else if (failure instanceof IOException output) {
            return isClosedPipe(output)
                    ? new CommandException(ExitStatus.PIPE_CLOSED, "")
                    : CommandException.cannotWrite(ExitStatus.INCOMPLETE, "to standard output", output);
        } else if (failure instanceof OutOfMemoryError) {
            return new CommandException(ExitStatus.INCOMPLETE, "out of memory: allow more, as with JAVA_OPTS=-Xmx4g");
        }
        String place = Arrays.stream(failure.getStackTrace())
                .filter(frame -> frame.getClassName().startsWith("org.slabwave."))
                .findFirst()
                .map(frame -> " (" + frame.getFileName() + ", line " + frame.getLineNumber() + ")")
                .orElse("");
        return new CommandException(ExitStatus.INCOMPLETE, "internal error" + place + ": " + failure);
    }

    private static String usage(ParameterException failure) {
        String advice = "See '" + failure.getCommandLine().getCommandSpec().qualifiedName() + " --help'.";
        if (failure instanceof UnmatchedArgumentException unmatched) {
            List<String> near = unmatched.getSuggestions();
            boolean isCommand = failure.getCommandLine().getParent() == null;
            String what = unmatched.isUnknownOption()
                    ? "unknown option"
                    : isCommand ? "unknown command" : "unexpected argument";
            return what + " '" + unmatched.getUnmatched().get(0) + "'. "
                    + (near.isEmpty() ? advice : "Did you mean '" + near.get(0) + "'?");
        }
        return failure.getMessage() + ". " + advice;
    }

    /** By the message, which is all that Java gives. The second is that of Windows. */
    public static boolean isClosedPipe(IOException failure) {
        return String.valueOf(failure.getMessage()).matches("Broken pipe|The pipe .*");
    }
}
