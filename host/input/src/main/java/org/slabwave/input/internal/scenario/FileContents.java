package org.slabwave.input.internal.scenario;

import java.nio.file.Path;
import java.util.List;
import org.slabwave.api.scenario.Scenario;

/**
 * What one scenario file held.
 *
 * @param scenarios in the order written; at least one
 * @param locations where each starts, as {@code file:line}
 * @param warnings one line each, on input that may not say what its author meant
 * @param namedFiles the tables and profiles that the scenarios named, which an output should not overwrite
 */
public record FileContents(
        List<Scenario> scenarios, List<String> locations, List<String> warnings, List<Path> namedFiles) {}
