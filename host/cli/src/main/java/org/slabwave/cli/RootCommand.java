package org.slabwave.cli;

import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** What {@code slabwave} takes before a command. */
@Command(
        name = "slabwave",
        description = "The radio field of an antenna above, in or under layers of forest, buildings, snow or ice.",
        synopsisSubcommandLabel = "COMMAND",
        footer = {"", "To begin: slabwave init, then slabwave run scenario.yaml"},
        exitCodeListHeading = "Exit status:%n",
        exitCodeList = {
            "0:Everything was computed.",
            "1:Something was declined, failed or missed its tolerance; with --strict, also if a value has no good digit.",
            "2:Bad input. Nothing was computed or overwritten."
        })
final class RootCommand {
    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    @Option(
            names = {"-V", "--version"},
            versionHelp = true,
            description = "Show the version.")
    boolean version;
}
