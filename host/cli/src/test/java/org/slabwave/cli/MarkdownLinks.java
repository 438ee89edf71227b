package org.slabwave.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Checks the manual's relative links, in a checkout or in the unpacked zip. */
final class MarkdownLinks {
    private static final Pattern CODE_BLOCK = Pattern.compile("^```.*?^```", Pattern.MULTILINE | Pattern.DOTALL);
    private static final Pattern RELATIVE_LINK = Pattern.compile("]\\((?!https?:)([^)\\s]+)\\)");
    private static final Pattern HEADING = Pattern.compile("^#+ (.*)$", Pattern.MULTILINE);

    private MarkdownLinks() {}

    /** The Markdown files directly in a folder. */
    static List<Path> pagesIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().endsWith(".md"))
                    .sorted()
                    .toList();
        }
    }

    /** Each link, on the pages in {@code root} and its {@code docs}, whose file or heading does not exist. */
    static List<String> broken(Path root) throws IOException {
        List<String> broken = new ArrayList<>();
        for (Path folder : List.of(root, root.resolve("docs"))) {
            for (Path page : pagesIn(folder)) {
                for (String link : links(page)) {
                    if (!exists(folder, link.startsWith("#") ? page.getFileName() + link : link)) {
                        broken.add(root.relativize(page) + ": " + link);
                    }
                }
            }
        }
        return broken;
    }

    static List<String> links(Path page) throws IOException {
        return outsideCode(page, RELATIVE_LINK);
    }

    static boolean exists(Path folder, String link) throws IOException {
        String[] fileAndAnchor = link.split("#", 2);
        Path file = folder.resolve(fileAndAnchor[0]);
        return Files.exists(file) && (fileAndAnchor.length == 1 || anchors(file).contains(fileAndAnchor[1]));
    }

    /** As GitHub makes them: lower case, with hyphens for spaces and no other punctuation. */
    private static List<String> anchors(Path page) throws IOException {
        return outsideCode(page, HEADING).stream()
                .map(heading -> heading.toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\p{L}\\p{N}_ -]", "")
                        .replace(' ', '-'))
                .toList();
    }

    private static List<String> outsideCode(Path page, Pattern pattern) throws IOException {
        return pattern.matcher(CODE_BLOCK.matcher(Files.readString(page)).replaceAll(""))
                .results()
                .map(match -> match.group(1))
                .toList();
    }
}
