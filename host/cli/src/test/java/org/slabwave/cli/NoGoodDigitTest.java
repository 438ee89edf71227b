package org.slabwave.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.slabwave.cli.Cli.assertHas;
import static org.slabwave.cli.Cli.number;

import java.io.IOException;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.slabwave.api.Acceptance;
import org.slabwave.api.problem.Problem;
import org.slabwave.api.solver.FieldComponent;
import org.slabwave.api.solver.FieldSolver;
import org.slabwave.api.solver.Solution;
import org.slabwave.api.solver.SolverContext;
import org.slabwave.composer.Registration;

/** Values whose error is 1 or more. */
class NoGoodDigitTest {
    private static final String SCENARIO = """
            frequency: 1 MHz
            ground: land
            solver: rough
            threshold: 1 mV/m
            source: {height: 1 m}
            receivers: {range: [100 m, 1 km, 2 km, 5 km], height: 2 m}
            """;

    private Registration registration;

    /** Gives 1 V/m over the range in metres, with an error of 1 at 2 km that grows with the range. */
    private static final class RoughSolver implements FieldSolver {
        @Override
        public String name() {
            return "rough";
        }

        @Override
        public String description() {
            return "A solver for tests";
        }

        @Override
        public Acceptance accepts(Problem problem, SolverContext context) {
            return Acceptance.accept();
        }

        @Override
        public Solution solve(Problem problem, SolverContext context) {
            return block -> {
                for (int point = 0; point < block.size(); point++) {
                    block.set(point, FieldComponent.EZ, 1 / block.rangeM(point), 0);
                    block.setError(point, block.rangeM(point) / 2000);
                }
            };
        }
    }

    @BeforeEach
    void register() {
        registration = Cli.composer().register(new RoughSolver());
    }

    @AfterEach
    void unregister() {
        registration.close();
    }

    @Test
    void theTerminalShowsNoDigitAndTheWarningSaysHowManyAndWhere() {
        Cli.Outcome run = Cli.fed(SCENARIO).toTerminal().run("run", "-");

        assertEquals(0, run.status(), run.err());
        assertHas(run.out(), "80.00", "60.00", "? no good digit");
        assertEquals(
                2,
                run.out()
                        .lines()
                        .filter(line -> line.matches(".* km( +\\?){4} .*"))
                        .count(),
                run.out());
        assertHas(run.err(), "warning: no good digit", "2 of 4 points: range 2 km to 5 km, height 2 m");
    }

    // Millington's rule, worked on the curves of NTIA's LFMF, gives 31.31 dB(µV/m) for 1 kW. This has 10 dB more.
    @Test
    void theTerminalShowsTheFigureOfANamedRuleWithTheMark() {
        Cli.Outcome run = Cli.fed("""
                frequency: 25 MHz
                earth: {refractivity: 315}
                solver: millington-p368
                path: [{length: 30 km, ground: medium-dry-ground}, {length: 50 km, ground: sea-water}]
                source: {height: 50 m, power: 10 kW}
                receivers: {range: 80 km, height: 2 m}
                """).toTerminal().run("run", "-");

        assertHas(run.out(), "41.31?", "no good digit of the true field", "millington is usually nearer the truth");
    }

    @Test
    void filesKeepTheValueBesideItsError() throws IOException {
        CSVRecord row = Cli.fed(SCENARIO).run("run", "-").rows().get(2);

        assertEquals(20 * Math.log10(500), number(row, "field_dbuv_m"), 1e-9);
        assertEquals(1, number(row, "error"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"run", "reach"})
    void strictMakesItAFailure(String command) {
        String near = SCENARIO.replace("1 km, 2 km, 5 km", "1999 m");

        assertEquals(1, Cli.fed(SCENARIO).run(command, "-", "--strict").status());
        assertEquals(0, Cli.fed(near).run(command, "-", "--strict").status());
    }
}
