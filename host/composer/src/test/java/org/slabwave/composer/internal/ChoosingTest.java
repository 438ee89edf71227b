package org.slabwave.composer.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.slabwave.api.medium.MediumConstants;
import org.slabwave.api.medium.MediumSpec;
import org.slabwave.api.problem.Axis;
import org.slabwave.api.problem.Earth;
import org.slabwave.api.scenario.Scenario;
import org.slabwave.api.scenario.Site;
import org.slabwave.composer.ProblemInfo;
import org.slabwave.composer.Refusal;
import org.slabwave.composer.Registration;
import org.slabwave.composer.ServiceInfo;
import org.slabwave.composer.Summary;

class ChoosingTest extends ComposerFixture {
    private ProblemInfo chosen(Scenario.Builder scenario) {
        return composer.compute(scenario.build()).problems().get(0);
    }

    private String whyNot(Scenario.Builder scenario) {
        Heard heard = run(scenario, 2);
        Refusal refusal = heard.refusals.get(0);
        assertFalse(refusal.isFailure());
        assertEquals(Collections.nCopies(200, refusal.message()), heard.notes);
        assertEquals(200, heard.summary.declinedPoints());
        assertEquals(List.of(refusal), heard.summary.refusals());
        return refusal.message();
    }

    @Test
    void takesTheBestThatAcceptsUnlessAnotherIsNamed() {
        add(new FakeSolver("picky", 9).declining("too picky"));
        FakeSolver shy = new FakeSolver("shy", 8);
        shy.byNameOnly = true;
        add(shy);
        add(new FakeSolver("low", 1));
        add(new FakeSolver("good", 5).usingRegions());
        add(FakeRegion.accepting("plain", 1));
        add(FakeRegion.accepting("fine", 2));
        add(FakeRegion.declining("narrow", 3, "too narrow"));
        assertEquals(
                List.of("good", "fine"),
                List.of(chosen(line(1)).solver(), chosen(line(1)).region()));
        assertEquals(
                List.of("shy", ""),
                List.of(
                        chosen(line(1).solver("shy")).solver(),
                        chosen(line(1).solver("shy")).region()));
        assertEquals(List.of(Complex.ONE), run(line(1).region("plain"), 1).fields);
        assertEquals(
                List.of("good", "fine"),
                run(line(1), 1).summary.services().stream()
                        .map(ServiceInfo::name)
                        .toList());
        assertEquals(
                "solver 'picky' declines: too picky. To get an answer, name the solver 'shy'",
                whyNot(line(200).solver("picky")));
        assertMentions(whyNot(line(200).solver("god")), "solver 'god'", "good, low");
        assertMentions(whyNot(line(200).solver("low").region("fin")), "region 'fin'", "fine, plain");
    }

    @Test
    void givesEveryReasonWhenNoneAccepts() {
        assertMentions(whyNot(line(200)), "no bundle in service gives a solver");
        add(new FakeSolver("picky", 9).declining("too picky"));
        add(new FakeSolver("one", 2).usingRegions());
        add(new FakeSolver("two", 1).usingRegions());
        add(FakeRegion.declining("narrow", 3, "too narrow"));
        assertEquals(
                "solver 'picky' declines: too picky; so no solver accepts this scenario. Change the scenario to meet that,"
                        + " or install a plugin that handles it. Other reasons: one, two: no region accepts [narrow: too narrow]",
                whyNot(line(200)));
    }

    @Test
    void registeringDoesNotWaitForABundleThatIsBeingChecked() {
        registry.pause();
        Registration registration = composer.register(new FakeSolver("own", 1));
        assertEquals("own", chosen(line(1)).solver());
        registration.close();
        assertEquals(List.of(), composer.services());
    }

    @Test
    void namesAMissingModel() {
        add(new FakeSolver("fake", 1));
        assertMentions(whyNot(line(200).site(Site.on(MediumSpec.uniaxial(1, 0, 2, 0)))), "medium model 'uniaxial'");
    }

    @Test
    void aMediumMayRefuseOneFrequencyAndWarnsOnce() {
        add(new FakeSolver("fake", 1));
        composer.register("Clay", frequencyHz -> {
            if (frequencyHz == 2) {
                throw new IllegalArgumentException("not measured there");
            }
            return MediumConstants.AIR.withWarning("a guess");
        });
        Heard heard = run(line(1).site(Site.on(MediumSpec.named("clay"))).frequenciesHz(Axis.of(1, 2, 3)), 2);
        assertEquals(List.of("", "clay: not measured there", ""), heard.notes);
        assertEquals(List.of("a guess"), heard.summary.warnings());
        assertEquals(
                List.of("a guess"),
                composer.constants(MediumSpec.named("clay"), 1).warnings());
        assertThrows(IllegalArgumentException.class, () -> composer.constants(MediumSpec.named("clay"), 2));
    }

    @Test
    void aSubProblemGoesToTheBestSolverThatTakesIt() {
        FakeSolver flat = add(new FakeSolver("flat", 2));
        flat.accepts = (problem, context) -> problem.acceptIfLimitedTo();
        FakeSolver round = add(new FakeSolver("round", 1));
        round.solve = (problem, context) -> {
            context.warn("rounded");
            return context.solve(problem.toBuilder().earth(Earth.FLAT).build());
        };
        Heard heard = run(line(1).earth(Earth.ofRadius(1e6)), 1);
        assertEquals(List.of(new Complex(1, 2)), heard.fields);
        assertEquals(
                List.of("round", "flat"),
                heard.summary.services().stream().map(ServiceInfo::name).toList());
        assertEquals(List.of("rounded"), heard.summary.warnings());
    }

    @Test
    void theNewerOfTwoNamesakesServesUntilItIsWithdrawnButNeverMidJob() {
        add(new FakeSolver("fake", 1));
        Registration newer =
                composer.register(new FakeSolver("fake", 1).answering((block, point) -> block.decline(point, "newer")));
        assertEquals(
                List.of(false, true),
                composer.services().stream().map(ServiceInfo::isShadowed).toList());
        Summary during =
                composer.run(line(2).frequenciesHz(Axis.of(1, 2, 3)).build(), threads(1), block -> newer.close());
        assertEquals(6, during.declinedPoints());
        assertTrue(run(line(2), 1).summary.isComplete());
    }

    @Test
    void aServiceThatDisplacesANamesakeIsToldOfWhereverItIsUsed() {
        add(new FakeSolver("fake", 1));
        composer.register("water", frequencyHz -> MediumConstants.AIR);
        composer.register("water", frequencyHz -> MediumConstants.AIR.withWarning("a guess"));
        List<String> warnings =
                run(line(1).site(Site.on(MediumSpec.named("water"))), 1).summary.warnings();
        assertMentions(warnings.get(0), "medium 'water' displaces the one from the embedding program");
        assertEquals(2, warnings.size());
        assertEquals(
                Set.copyOf(warnings),
                Set.copyOf(composer.constants(MediumSpec.named("water"), 1).warnings()));
        assertEquals(List.of(), run(line(1), 1).summary.warnings());
    }
}
