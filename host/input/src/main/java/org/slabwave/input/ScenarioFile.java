package org.slabwave.input;

import java.nio.file.Path;
import java.util.List;
import org.slabwave.api.scenario.Scenario;
import org.slabwave.composer.Composer;
import org.slabwave.input.internal.scenario.FileContents;
import org.slabwave.input.internal.scenario.ScenarioReader;
import org.slabwave.input.internal.scope.InstalledServices;

/**
 * The scenarios of one YAML or JSON file or NEC deck, read just as the {@code slabwave} command reads them.
 *
 * <pre>{@code
 * ScenarioFile file = ScenarioFile.read(Path.of("forest.yaml"), composer);
 * file.warnings().forEach(System.err::println);
 * Result result = composer.compute(file.scenario());
 * }</pre>
 *
 * <p>The composer says which media, solvers and regions exist, so that a misspelt name is refused with its line. It is
 * not kept. Instances are immutable, and any number of threads may read at once.
 */
public final class ScenarioFile {
    private final FileContents contents;

    private ScenarioFile(FileContents contents) {
        this.contents = contents;
    }

    /**
     * Reads a file, and the tables and profiles that it names, which are found beside it.
     *
     * @throws InputException if any of them cannot be read or is not valid
     */
    public static ScenarioFile read(Path file, Composer composer) {
        return new ScenarioFile(reader(composer).read(file));
    }

    /**
     * Reads the text of a scenario file. The files that it names are found in the working directory.
     *
     * @throws InputException if the text or one of those files is not valid
     */
    public static ScenarioFile parse(String text, Composer composer) {
        return parse(text, Path.of(""), composer);
    }

    /**
     * Reads the text of a scenario file. The files that it names are found in this folder, unless their paths lead
     * elsewhere.
     *
     * @throws InputException if the text or one of those files is not valid
     */
    public static ScenarioFile parse(String text, Path folder, Composer composer) {
        return new ScenarioFile(reader(composer).parse(text, folder));
    }

    private static ScenarioReader reader(Composer composer) {
        return new ScenarioReader(() -> InstalledServices.of(composer));
    }

    /**
     * The file's only scenario.
     *
     * @throws IllegalStateException if it holds several
     */
    public Scenario scenario() {
        if (scenarios().size() > 1) {
            throw new IllegalStateException(
                    "the file holds " + scenarios().size() + " scenarios; take them from scenarios()");
        }
        return scenarios().get(0);
    }

    /** The scenarios in the order written; at least one. */
    public List<Scenario> scenarios() {
        return contents.scenarios();
    }

    /**
     * One line each, as {@code file:line: key: remark}, on input that may not say what its author meant and on what was
     * assumed. They are not repeated in a job's summary, so show them.
     */
    public List<String> warnings() {
        return contents.warnings();
    }

    /** The tables and profiles that were read with it. */
    public List<Path> namedFiles() {
        return contents.namedFiles();
    }
}
