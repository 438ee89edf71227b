package org.slabwave.cli.option;

import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import org.slabwave.api.scenario.Scenario;
import org.slabwave.composer.Composer;
import org.slabwave.input.internal.measured.MeasuredScenario;

/**
 * Scenarios that were read beside a table of measurements.
 *
 * @param overrides applies the command's options to a scenario
 * @param files all that were read, which no output may overwrite
 */
public record MeasuredInput(
        List<MeasuredScenario> scenarios,
        UnaryOperator<Scenario> overrides,
        List<Path> files,
        List<String> warnings,
        Composer composer) {}
