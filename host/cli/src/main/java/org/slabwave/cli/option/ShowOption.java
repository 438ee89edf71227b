package org.slabwave.cli.option;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.slabwave.api.scenario.Scenario;
import org.slabwave.cli.status.CommandException;
import org.slabwave.pictures.reduction.PlottedValue;
import picocli.CommandLine.Option;

/** The option of the commands that draw fields. */
public final class ShowOption {
    @Option(
            names = "--show",
            paramLabel = "WHAT",
            description = "What pictures show: field (the default), basic-loss, loss or margin.")
    @Nullable
    String name;

    public boolean isGiven() {
        return name != null;
    }

    /** Refuses what these scenarios cannot show. */
    public PlottedValue chosen(List<Scenario> scenarios) {
        PlottedValue value = switch (Objects.requireNonNullElse(name, "field").toLowerCase(Locale.ROOT)) {
            case "field" -> PlottedValue.FIELD;
            case "basic-loss" -> PlottedValue.BASIC_LOSS;
            case "loss" -> PlottedValue.LOSS;
            case "margin" -> PlottedValue.MARGIN;
            default ->
                throw CommandException.badInput(
                        "--show: must be field, basic-loss, loss or margin, not '" + name + "'");
        };
        if (value == PlottedValue.MARGIN) {
            scenarios.forEach(scenario -> ScenarioOptions.requireThreshold("--show margin", scenario));
        }
        return value;
    }
}
