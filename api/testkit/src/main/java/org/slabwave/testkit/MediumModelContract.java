package org.slabwave.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.osgi.annotation.versioning.ConsumerType;
import org.slabwave.api.medium.Interval;
import org.slabwave.api.medium.Medium;
import org.slabwave.api.medium.MediumConstants;
import org.slabwave.api.medium.MediumModel;
import org.slabwave.api.medium.MediumSpec;
import org.slabwave.api.medium.Parameter;
import org.slabwave.api.problem.Axis;

/**
 * What every {@link MediumModel} must pass. Its media are made from its own parameters: with typical values, and then with
 * each parameter in turn at each of its choices or at the ends of its valid range.
 */
@ConsumerType
public abstract class MediumModelContract {
    /** For subclasses. */
    protected MediumModelContract() {}

    /** The model under test. */
    protected abstract MediumModel model();

    /** More media to try, such as those whose arguments depend on each other. The model must accept each. */
    protected List<MediumSpec> moreMedia() {
        return List.of();
    }

    /** Any other models that {@link #moreMedia} names. */
    protected List<MediumModel> otherModels() {
        return List.of();
    }

    /** The frequencies to try: by default those from 1 kHz to 10 GHz at which the model is valid, or else its whole range. */
    protected Axis frequenciesHz() {
        Interval valid = model().validFrequenciesHz();
        Axis usual = MediumSample.FREQUENCIES_HZ;
        double fromHz = Math.max(valid.min(), Math.min(usual.min(), valid.max() / 10));
        double toHz = Math.min(valid.max(), Math.max(usual.max(), valid.min() * 10));
        return Axis.log(fromHz, toHz, usual.size());
    }

    /** It has a valid name and a description, and its parameters have distinct names and allowed defaults. */
    @Test
    public final void isDescribed() {
        MediumModel model = model();
        Checks.isDescribed(model);
        List<String> names = model.parameters().stream().map(Parameter::name).toList();
        assertEquals(names.stream().distinct().toList(), names, "each parameter needs its own name");
        for (Parameter parameter : model.parameters()) {
            assertFalse(parameter.description().isBlank(), () -> parameter.name() + " needs a description");
            if (parameter.defaultValue().orElse(null) instanceof Double value) {
                assertTrue(parameter.allowed().contains(value), () -> parameter.name() + " forbids its own default");
            }
        }
    }

    /** Each medium has finite constants, or is refused with a reason. */
    @Test
    public final void isFinite() {
        samples();
    }

    /** No medium has gain. */
    @Test
    public final void isPassive() {
        MediumSample.arePassive(samples());
    }

    /** Its media give the same constants whenever they are asked, from any thread, and whatever is made after them. */
    @Test
    public final void isThreadSafe() {
        List<MediumSample> samples = samples();
        MediumSample.areThreadSafe(samples);
        MediumModel model = model();
        List<MediumSample> firsts = new ArrayList<>();
        List<MediumConstants> whenMade = new ArrayList<>();
        List<MediumSpec> specs = new ArrayList<>();
        for (MediumSpec spec : Stream.concat(TrialMedia.of(model).stream(), moreMedia().stream())
                .toList()) {
            for (MediumSample sample :
                    samplesUnlessRefused(model, spec).stream().limit(1).toList()) {
                specs.add(spec);
                firsts.add(sample);
                whenMade.add(sample.constants());
            }
        }
        assertEquals(
                whenMade,
                firsts.stream().map(MediumSample::constants).toList(),
                "making a medium changes earlier ones");
        Checks.agreesAcrossThreads(
                specs.size(),
                20,
                number ->
                        resolve(model, specs.get(number)).at(firsts.get(number).frequencyHz()),
                "a new medium");
    }

    private List<MediumSample> samples() {
        MediumModel model = model();
        List<MediumSample> samples = new ArrayList<>();
        TrialMedia.of(model).forEach(spec -> samples.addAll(samplesUnlessRefused(model, spec)));
        for (MediumSpec spec : moreMedia()) {
            List<MediumSample> more = MediumSample.of(spec.toString(), resolve(model, spec), frequenciesHz());
            assertFalse(more.isEmpty(), () -> spec + " refuses every frequency tried: override frequenciesHz()");
            samples.addAll(more);
        }
        assertFalse(samples.isEmpty(), () -> model.name() + " refuses every medium tried: override moreMedia()");
        return samples;
    }

    private List<MediumSample> samplesUnlessRefused(MediumModel model, MediumSpec spec) {
        try {
            return MediumSample.of(spec.toString(), resolve(model, spec), frequenciesHz());
        } catch (IllegalArgumentException refusal) {
            MediumSample.requireDeliberate(refusal, spec.toString());
            return List.of();
        }
    }

    private Medium resolve(MediumModel model, MediumSpec spec) {
        return spec.resolve(name -> Stream.concat(Stream.of(model), otherModels().stream())
                .filter(each -> each.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new AssertionError("no model is called '" + name + "': override otherModels()")));
    }
}
