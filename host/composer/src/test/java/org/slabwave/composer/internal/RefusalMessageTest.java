package org.slabwave.composer.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.slabwave.api.medium.Arguments;
import org.slabwave.api.medium.Medium;
import org.slabwave.api.medium.MediumConstants;
import org.slabwave.api.medium.MediumModel;
import org.slabwave.api.medium.MediumSpec;
import org.slabwave.api.medium.Parameter;
import org.slabwave.api.problem.Direction;
import org.slabwave.api.problem.Earth;
import org.slabwave.api.problem.Feature;
import org.slabwave.api.problem.FieldPart;
import org.slabwave.api.scenario.Scenario;
import org.slabwave.api.scenario.Site;
import org.slabwave.api.scenario.Source;
import org.slabwave.composer.JobException;
import org.slabwave.composer.Refusal;

class RefusalMessageTest extends ComposerFixture {
    private static final Source HORIZONTAL = Source.at(10).withDirection(Direction.X);

    private Refusal refusal(Scenario.Builder scenario) {
        return assertThrows(JobException.class, () -> composer.compute(scenario.build()))
                .refusal();
    }

    private void addFlatAndRoundSolvers() {
        add(new FakeSolver("flat", 3)).accepts =
                (problem, context) -> problem.acceptIfLimitedTo(Feature.SCATTERED_FIELD);
        add(new FakeSolver("hills", 2)).accepts = (problem, context) -> problem.acceptIfLimitedTo(
                        Feature.CURVED_EARTH, Feature.TERRAIN)
                .and(problem.terrain().isPresent(), "needs terrain");
        add(new FakeSolver("round", 1)).accepts = (problem, context) -> problem.acceptIfLimitedTo(Feature.CURVED_EARTH)
                .and(problem.source().isVerticalElectric(), "needs a vertical electric dipole");
    }

    @Test
    void leadsWithTheSolverThatCameNearestAndAdvisesOnlyWhatWorks() {
        addFlatAndRoundSolvers();
        Refusal refusal = refusal(line(1).earth(Earth.ofRadius(1e6)).source(HORIZONTAL));
        assertEquals(
                "solver 'round' declines: needs a vertical electric dipole; so no solver accepts this scenario."
                        + " To get an answer, use a vertical electric dipole, or use a flat earth."
                        + " Other reasons: flat: does not handle a curved earth; hills: needs terrain",
                refusal.message());
        assertEquals(3, refusal.reasons().size());
    }

    @Test
    void namesFeaturesThatNoSolverTakesTogether() {
        addFlatAndRoundSolvers();
        assertMentions(
                refusal(line(1).earth(Earth.ofRadius(1e6)).part(FieldPart.SCATTERED))
                        .message(),
                "no solver accepts a curved earth together with the scattered field alone."
                        + " To get an answer, ask for the total field, or use a flat earth.");
    }

    @Test
    void regionsThatDeclineAreTheCauseAndAreListedOnce() {
        add(new FakeSolver("one", 2).usingRegions());
        add(new FakeSolver("two", 1).usingRegions());
        add(FakeRegion.declining("narrow", 3, "too narrow"));
        assertEquals(
                "no region accepts the layers at the source (narrow: too narrow)."
                        + " Change the scenario to meet that, or install a plugin that handles it",
                refusal(line(1)).message());
        add(FakeRegion.accepting("wide", 1));
        assertEquals(
                "region 'narrow' declines: too narrow. To get an answer, leave the region unnamed",
                refusal(line(1).region("narrow")).message());
    }

    @ParameterizedTest
    @CsvSource({
        "quantity, moistur, 'reads the argument ''moistur'', but it declares only moisture, salinity. Correct the name'",
        "quantity, salinity, optional and was left out",
        "choice, moisture, Read it with quantity()"
    })
    void aModelThatMisreadsAnArgumentIsToldHow(String kind, String name, String expected) {
        add(new FakeSolver("fake", 1));
        add(new MisreadingModel(
                arguments -> kind.equals("choice") ? arguments.choice(name) : arguments.quantity(name)));
        Refusal refusal = refusal(line(1).site(Site.on(MediumSpec.named("sand"))));
        assertTrue(refusal.isFailure());
        assertTrue(refusal.message().startsWith("medium 'sand' failed: its code reads"), refusal.message());
        assertMentions(refusal.message(), expected);
        assertMentions(refusal.stackTrace(), "MisreadingModel.create");
    }

    private record MisreadingModel(Function<Arguments, Object> read) implements MediumModel {
        @Override
        public String name() {
            return "sand";
        }

        @Override
        public String description() {
            return "a fake";
        }

        @Override
        public List<Parameter> parameters() {
            return List.of(
                    Parameter.quantity("moisture", "", "water").withDefault(0.1),
                    Parameter.quantity("salinity", "g/kg", "salt").optional());
        }

        @Override
        public Medium create(Arguments arguments) {
            String value = read.apply(arguments).toString();
            return frequencyHz -> MediumConstants.AIR.withWarning(value);
        }
    }
}
