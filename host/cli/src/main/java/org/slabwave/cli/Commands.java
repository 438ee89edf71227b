package org.slabwave.cli;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.slabwave.cli.command.AntennaCommand;
import org.slabwave.cli.command.CompareCommand;
import org.slabwave.cli.command.CompletionCommand;
import org.slabwave.cli.command.ExplainCommand;
import org.slabwave.cli.command.FitCommand;
import org.slabwave.cli.command.InitCommand;
import org.slabwave.cli.command.MapCommand;
import org.slabwave.cli.command.MediaCommand;
import org.slabwave.cli.command.PluginsCommand;
import org.slabwave.cli.command.ProfileCommand;
import org.slabwave.cli.command.ReachCommand;
import org.slabwave.cli.command.RunCommand;
import org.slabwave.cli.session.Session;
import org.slabwave.cli.session.Subcommand;
import org.slabwave.cli.shell.ShellCommand;
import org.slabwave.cli.status.ExitStatus;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.ParseResult;

/** Parses a command line, runs it, and turns whatever goes wrong into one line and a status. */
final class Commands {
    private static final Map<String, Supplier<Subcommand>> ALL = new LinkedHashMap<>();

    static {
        ALL.put("run", () -> new RunCommand());
        ALL.put("reach", () -> new ReachCommand());
        ALL.put("antenna", () -> new AntennaCommand());
        ALL.put("map", () -> new MapCommand());
        ALL.put("profile", () -> new ProfileCommand());
        ALL.put("compare", () -> new CompareCommand());
        ALL.put("fit", () -> new FitCommand());
        ALL.put("explain", () -> new ExplainCommand());
        ALL.put("media", () -> new MediaCommand());
        ALL.put("plugins", () -> new PluginsCommand());
        ALL.put("shell", () -> new ShellCommand(Commands::execute));
        ALL.put("init", () -> new InitCommand());
        ALL.put("completion", () -> new CompletionCommand(Commands::everything));
    }

    private Commands() {}

    static int execute(Session session, List<String> arguments) {
        if (arguments.indexOf("help") == 0) {
            Stream<String> topic =
                    arguments.stream().skip(1).filter(ALL::containsKey).limit(1);
            return execute(session, Stream.concat(topic, Stream.of("--help")).toList());
        }
        return session.execute(unused -> {
            // Reading every command's annotations would slow each start.
            Supplier<Subcommand> named = arguments.isEmpty() ? null : ALL.get(arguments.get(0));
            CommandLine parser = named == null ? everything() : parser(List.of(named.get()));
            return run(session, parser.parseArgs(arguments.toArray(String[]::new)));
        });
    }

    /** Runs one command, which need not be among the usual ones. */
    static int execute(Session session, Subcommand command, List<String> arguments) {
        return session.execute(
                unused -> run(session, parser(List.of(command)).parseArgs(arguments.toArray(String[]::new))));
    }

    /** The parser of every command. */
    static CommandLine everything() {
        return parser(ALL.values().stream().map(Supplier::get).toList());
    }

    private static CommandLine parser(List<Subcommand> commands) {
        CommandLine parser = new CommandLine(new RootCommand());
        commands.forEach(parser::addSubcommand);
        return parser.setExpandAtFiles(false).setInterpolateVariables(false);
    }

    private static int run(Session session, ParseResult parsed) throws IOException {
        for (CommandLine level : parsed.asCommandLineList()) {
            if (level.isUsageHelpRequested()) {
                session.streams().print(level.getUsageMessage(Ansi.OFF).lines().toList());
                return ExitStatus.DONE;
            }
        }
        if (parsed.isVersionHelpRequested()) {
            session.streams().print(List.of("slabwave " + Session.version()));
            return ExitStatus.DONE;
        }
        if (!parsed.hasSubcommand()) {
            session.streams().err().print(parsed.commandSpec().commandLine().getUsageMessage(Ansi.OFF));
            return ExitStatus.BAD_INPUT;
        }
        return ((Subcommand) parsed.subcommand().commandSpec().userObject()).run(session);
    }
}
