package org.slabwave.cli.option;

import org.slabwave.cli.status.ExitStatus;
import picocli.CommandLine.Option;

/** The option of the commands that give values with errors. */
public final class StrictOption {
    @Option(names = "--strict", description = "Exit with status 1 if a value has no good digit: an error of 1 or more.")
    boolean strict;

    /** The exit status of a job that would otherwise have this one. */
    public int status(int status, boolean hasValueWithNoGoodDigit) {
        return strict && hasValueWithNoGoodDigit ? ExitStatus.INCOMPLETE : status;
    }
}
