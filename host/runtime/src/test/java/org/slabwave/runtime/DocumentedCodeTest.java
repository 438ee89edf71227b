package org.slabwave.runtime;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The guides show only code that the examples build and run. */
class DocumentedCodeTest {
    private static final Path ROOT = Path.of("../..");
    private static final Pattern IMPORT = Pattern.compile("^import .*;$", Pattern.MULTILINE);
    private static final String END_OF_PROGRAM = "} } }";

    @ParameterizedTest
    @CsvSource({"plugins.md, java", "plugins.md, xml", "embedding.md, xml"})
    void everyBlockOfCodeComesFromAnExample(String page, String language) throws IOException {
        StringBuilder examples = new StringBuilder();
        try (Stream<Path> files = Files.walk(ROOT.resolve("examples"))) {
            for (Path file : files.filter(each -> each.toString().endsWith(".java") || each.endsWith("pom.xml"))
                    .toList()) {
                examples.append(squeezed(Files.readString(file)));
            }
        }
        for (String block : blocks(page, language)) {
            assertTrue(examples.indexOf(squeezed(block)) >= 0, () -> page + " shows what no example holds:\n" + block);
        }
    }

    @Test
    void theEmbeddingPageFromTopToBottomIsTheTour() throws IOException {
        List<String> blocks = blocks("embedding.md", "java");
        String tour = Files.readString(ROOT.resolve("examples/embed/src/main/java/com/example/embed/Tour.java"));
        String later = statements(String.join("\n", blocks.subList(1, blocks.size())));
        assertEquals(
                statements(blocks.get(0)).replace(END_OF_PROGRAM, later + " " + END_OF_PROGRAM),
                squeezed(tour.substring(tour.indexOf("public final class"))));
        assertEquals(imports(String.join("\n", blocks)), imports(tour));
    }

    /** A reader may stop after any block, so none may use a class that only a later one imports. */
    @Test
    void theEmbeddingPageImportsEachClassWhereItIsFirstUsed() throws IOException {
        String before = "";
        for (String block : blocks("embedding.md", "java")) {
            for (String line : imports(block)) {
                Pattern name = Pattern.compile("\\b" + line.replaceAll(".*\\.|;", "") + "\\b");
                assertFalse(name.matcher(before).find(), line);
            }
            before += statements(block);
        }
    }

    private static List<String> blocks(String page, String language) throws IOException {
        List<String> blocks = Pattern.compile("```" + language + "\\R(.*?)```", Pattern.DOTALL)
                .matcher(Files.readString(ROOT.resolve("docs").resolve(page)))
                .results()
                .map(match -> match.group(1))
                .toList();
        assertFalse(blocks.isEmpty());
        return blocks;
    }

    private static List<String> imports(String code) {
        return IMPORT.matcher(code)
                .results()
                .map(match -> match.group())
                .sorted()
                .toList();
    }

    private static String statements(String code) {
        return squeezed(IMPORT.matcher(code).replaceAll(""));
    }

    private static String squeezed(String code) {
        return code.replaceAll("\\s+", " ").strip();
    }
}
