package org.slabwave.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The manual's links lead somewhere, and its first steps give what it says. */
class ManualTest {
    private static final Path ROOT = Path.of("../..");
    private static final Path FIRST_STEPS = ROOT.resolve("docs/first-steps.md");

    @Test
    void everyLinkLeadsToAFileAndAHeading() throws IOException {
        assertEquals(List.of(), MarkdownLinks.broken(ROOT));
    }

    @Test
    void aMissingFileOrHeadingIsFound(@TempDir Path root) throws IOException {
        Files.createDirectory(root.resolve("docs"));
        Files.writeString(root.resolve("README.md"), "[a](docs/a.md#the-solver-x) [b](docs/b.md)");
        Files.writeString(root.resolve("docs/a.md"), "## The solver `x`\n[c](#comment)\n```sh\n# comment\n```\n");
        assertEquals(
                List.of("README.md: docs/b.md", Path.of("docs", "a.md") + ": #comment"), MarkdownLinks.broken(root));
    }

    @Test
    void theFirstStepsPrintWhatThePageShows() throws IOException {
        String table = block("text");
        Cli.assertHas(Cli.fed(block("yaml")).toTerminal().run("reach", "-").out(), table);
        Cli.assertHas(
                Cli.plain()
                        .toTerminal()
                        .run("reach", ROOT.resolve("examples/how-far-can-i-talk.yaml"))
                        .out(),
                table);
    }

    @Test
    void eachChangeInTheFirstStepsGivesTheReachThatThePageShows() throws IOException {
        List<MatchResult> rows = Pattern.compile("\\| `((\\w+): .*)` \\| ([\\d.]+) km \\|")
                .matcher(Files.readString(FIRST_STEPS))
                .results()
                .toList();
        assertFalse(rows.isEmpty());
        for (MatchResult row : rows) {
            String changed = block("yaml")
                    .replaceFirst("frequency: .*", "frequency: 7.1 MHz")
                    .replaceFirst(row.group(2) + ": (\\{.*?}|[\\w-]+)", row.group(1));
            double reachM = Cli.number(Cli.fed(changed).run("reach", "-").rows().get(0), "reach_m");
            assertEquals(Double.parseDouble(row.group(3)) * 1000, reachM, 0.01 * reachM, row.group(1));
        }
    }

    private static String block(String language) throws IOException {
        Matcher block = Pattern.compile("```" + language + "\\R(.*?)```", Pattern.DOTALL)
                .matcher(Files.readString(FIRST_STEPS));
        assertTrue(block.find(), language);
        return block.group(1);
    }
}
