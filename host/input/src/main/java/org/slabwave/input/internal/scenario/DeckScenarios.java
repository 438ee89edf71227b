package org.slabwave.input.internal.scenario;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.slabwave.api.antenna.Antenna;
import org.slabwave.api.medium.MediumSpec;
import org.slabwave.api.problem.Axis;
import org.slabwave.api.scenario.Scenario;
import org.slabwave.api.scenario.Site;
import org.slabwave.api.scenario.Source;
import org.slabwave.input.internal.deck.DeckReader;
import org.slabwave.input.internal.deck.DeckRun;
import org.slabwave.input.internal.text.Place;
import org.slabwave.input.internal.text.TextFile;
import org.slabwave.input.internal.text.Warnings;

/** Reads a bare deck as scenarios: one for each antenna and ground that it runs, with all their frequencies. */
final class DeckScenarios {
    private record Model(Antenna antenna, MediumSpec ground) {}

    private record Sweep(Place place, Set<Double> frequenciesHz) {}

    private DeckScenarios() {}

    static FileContents read(TextFile text, String stem) {
        Warnings warnings = new Warnings();
        Map<Model, Sweep> sweeps = new LinkedHashMap<>();
        for (DeckRun run : DeckReader.read(text, warnings)) {
            Sweep sweep = sweeps.computeIfAbsent(
                    new Model(run.antenna(), run.ground()), model -> new Sweep(run.place(), new LinkedHashSet<>()));
            Arrays.stream(run.frequenciesHz()).forEach(sweep.frequenciesHz()::add);
        }
        List<Scenario> scenarios = new ArrayList<>();
        List<String> locations = new ArrayList<>();
        sweeps.forEach((model, sweep) -> {
            String name = scenarios.isEmpty() ? stem : stem + "-" + (scenarios.size() + 1);
            if (!scenarios.isEmpty()) {
                warnings.add(sweep.place(), "the antenna or the ground has changed, so this run is named " + name);
            }
            scenarios.add(scenario(name, model, sweep));
            locations.add(sweep.place().fileAndLine());
        });
        return new FileContents(List.copyOf(scenarios), List.copyOf(locations), warnings.lines(), List.of());
    }

    private static Scenario scenario(String name, Model model, Sweep sweep) {
        try {
            return Scenario.builder()
                    .name(name)
                    .frequenciesHz(Axis.of(sweep.frequenciesHz().stream()
                            .mapToDouble(Double::doubleValue)
                            .toArray()))
                    .site(Site.on(model.ground()))
                    .source(Source.of(model.antenna()))
                    .build();
        } catch (IllegalArgumentException e) {
            throw sweep.place().refuse(String.valueOf(e.getMessage()));
        }
    }
}
