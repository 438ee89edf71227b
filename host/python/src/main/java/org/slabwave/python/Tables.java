package org.slabwave.python;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.slabwave.api.NumberText;
import org.slabwave.api.scenario.Scenario;
import org.slabwave.composer.AntennaResult;
import org.slabwave.composer.Composer;
import org.slabwave.composer.Reach;
import org.slabwave.composer.RunOptions;
import org.slabwave.composer.Summary;
import org.slabwave.output.internal.csv.AntennaCsv;
import org.slabwave.output.internal.csv.PatternCsv;
import org.slabwave.output.internal.csv.ReachCsv;

/** Short results go to Python as the command line's own CSV, whose numbers read back to the same bits. */
final class Tables {
    private Tables() {}

    static Answer<String> reach(Composer composer, Scenario scenario, RunOptions options) throws IOException {
        List<Reach> radials = new ArrayList<>();
        Summary summary = composer.reach(scenario, options, radials::add);
        ByteArrayOutputStream table = new ByteArrayOutputStream();
        ReachCsv csv = new ReachCsv(table);
        for (Reach radial : radials) {
            csv.write(scenario, radial);
        }
        List<Reach> doubtful = radials.stream().filter(Tables::isDoubtful).toList();
        List<String> shortfalls = doubtful.isEmpty()
                ? List.of()
                : List.of("the field is not known at every range on " + NumberText.count(doubtful.size()) + " of "
                        + NumberText.count(radials.size(), "radial") + "; the note of the first is: "
                        + doubtful.get(0).note());
        return Answer.of(text(table), scenario, summary, shortfalls);
    }

    private static boolean isDoubtful(Reach radial) {
        return radial.hasGaps()
                || radial.first().outcome() == Reach.Outcome.UNKNOWN
                || radial.last().outcome() == Reach.Outcome.UNKNOWN;
    }

    /** The answer's value is the table of feeds and then, if there is a step, each result's table of gains. */
    static Answer<List<String>> antenna(
            Composer composer, Scenario scenario, double lineOhm, @Nullable Double patternStepDeg, RunOptions options)
            throws IOException {
        if (patternStepDeg != null) {
            PatternCsv.stepsToZenith(patternStepDeg);
        }
        List<AntennaResult> results = new ArrayList<>();
        Summary summary = composer.solveAntenna(scenario, options, results::add);
        ByteArrayOutputStream feeds = new ByteArrayOutputStream();
        AntennaCsv csv = new AntennaCsv(feeds, lineOhm);
        List<String> tables = new ArrayList<>();
        for (AntennaResult result : results) {
            csv.write(result);
            if (patternStepDeg != null && !options.cancellation().getAsBoolean()) {
                ByteArrayOutputStream gains = new ByteArrayOutputStream();
                new PatternCsv(gains, patternStepDeg).write(result);
                tables.add(text(gains));
            }
        }
        tables.add(0, text(feeds));
        List<String> missingPatterns = results.stream()
                .filter(result -> result.refusal().isEmpty() && result.pattern().isEmpty())
                .map(AntennaResult::note)
                .distinct()
                .toList();
        return Answer.of(tables, scenario, summary, missingPatterns);
    }

    private static String text(ByteArrayOutputStream table) {
        return table.toString(StandardCharsets.UTF_8);
    }
}
