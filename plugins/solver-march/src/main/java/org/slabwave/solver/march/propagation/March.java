package org.slabwave.solver.march.propagation;

import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.slabwave.solver.march.mesh.Mesh;
import org.slabwave.solver.march.mesh.MeshColumn;
import org.slabwave.solver.march.mesh.MeshLayout;
import org.slabwave.solver.march.mesh.PathLayouts;
import org.slabwave.solver.march.mesh.Wave;
import org.slabwave.solver.march.profile.GroundSegment;
import org.slabwave.solver.march.profile.Profile;
import org.slabwave.solver.march.step.Step;
import org.slabwave.solver.march.step.StepPlan;
import org.slabwave.solver.march.step.Stepper;

/**
 * Carries the channels of one polarisation along a profile, and samples them at the places on the way. It can also follow
 * each channel's {@link Omissions}, as the samples' errors.
 */
public final class March {
    private static final double SOLVES_PER_SHIFT = 5;

    private final Profile profile;
    private final PathLayouts layouts;
    private final List<GroundSegment> segments;
    private final List<Channel> channels;
    private final Places places;
    private final int rangeCount;
    private final List<ChannelSamples> samples;
    private final Stepper stepper;
    private final Sampler sampler;
    private final List<Omissions> omissions;
    private final double answersFromM;
    // The channels' waves, and then those of their omissions.
    private List<Wave> waves;
    private List<Wave> spares;
    private Mesh mesh;
    private int nextRange;

    /** @param answersFromM up to this range another solver answers, and omits only the backscatter */
    public March(
            Profile profile,
            PathLayouts layouts,
            List<Channel> channels,
            Places places,
            boolean estimatesOmissions,
            double answersFromM) {
        this.answersFromM = answersFromM;
        omissions = estimatesOmissions
                ? channels.stream()
                        .map(channel -> new Omissions(profile, layouts, channel))
                        .toList()
                : List.of();
        this.profile = profile;
        this.layouts = layouts;
        segments = profile.segmentsCutAt(layouts.climbM());
        this.channels = channels;
        this.places = places;
        rangeCount = places.rangesWithin(profile.lengthM());
        samples = channels.stream()
                .map(channel -> new ChannelSamples(places.firstAt(rangeCount)))
                .toList();
        int waveCount = channels.size() + (segments.size() > 1 ? omissions.size() : 0);
        waves = Stream.generate(() -> new Wave(layouts.capacity()))
                .limit(waveCount)
                .toList();
        spares = Stream.generate(() -> new Wave(layouts.capacity()))
                .limit(waveCount)
                .toList();
        stepper = new Stepper(layouts.capacity(), waveCount, profile.wavenumberPerM(), profile.atmosphere());
        sampler = new Sampler(profile.wavenumberPerM());
        mesh = layouts.of(segments.get(0)).mesh(segments.get(0).stack());
    }

    /** The cost of a march, as the number of elements in all its banded solves. A shift at a cliff counts as a few solves. */
    public static double work(Profile profile, PathLayouts layouts) {
        List<GroundSegment> segments = profile.segmentsCutAt(layouts.climbM());
        double work = 0;
        for (int index = 0; index < segments.size(); index++) {
            GroundSegment segment = segments.get(index);
            MeshLayout layout = layouts.of(segment);
            double shifts = index == 0 ? 0 : layout.shiftsOver(segment.cliffAfterM(segments.get(index - 1)));
            work += layout.capacity() * (StepPlan.of(segment, layout).solves() + SOLVES_PER_SHIFT * shifts);
        }
        return work;
    }

    /**
     * Runs the march, once.
     *
     * @param onStep is told the range reached
     * @return the samples of each channel
     */
    public List<ChannelSamples> run(DoubleConsumer onStep) {
        MeshColumn start = new MeshColumn(mesh, segments.get(0).elevationM());
        for (int channel = 0; channel < channels.size(); channel++) {
            channels.get(channel)
                    .launch(
                            start,
                            profile.cliffFaceM(segments.get(0), 0),
                            profile.wavenumberPerM(),
                            waves.get(channel));
        }
        for (int index = 0; index < segments.size() && (nextRange < rangeCount || !omissions.isEmpty()); index++) {
            if (index > 0) {
                crossJunction(index);
            }
            crossSegment(segments.get(index), onStep);
        }
        for (int channel = 0; channel < omissions.size(); channel++) {
            omissions.get(channel).addBackscatter(places, samples.get(channel));
        }
        return samples;
    }

    private void crossJunction(int index) {
        Mesh before = mesh;
        GroundSegment next = segments.get(index);
        if (!next.stack().equals(segments.get(index - 1).stack()) || next.startM() == layouts.climbM()) {
            mesh = layouts.of(next).mesh(next.stack());
        }
        Junction junction = new Junction(segments, index, before, mesh);
        List<Wave> arriving = waves;
        if (junction.changesMesh()) {
            for (int wave = 0; wave < waves.size(); wave++) {
                junction.carry(waves.get(wave), spares.get(wave));
            }
            swap();
        }
        for (int channel = 0; channel < omissions.size(); channel++) {
            omissions.get(channel).cross(junction, next, arriving.get(channel), waves.get(channels.size() + channel));
        }
    }

    private void crossSegment(GroundSegment segment, DoubleConsumer onStep) {
        MeshLayout layout = layouts.of(segment);
        StepPlan plan = StepPlan.of(segment, layout);
        Step step = plan.step();
        for (long done = 0; done < plan.count(); done++) {
            double startM = segment.startM() + done * step.lengthM();
            double endM = done + 1 == plan.count() ? segment.endM() : startM + step.lengthM();
            if (done > 0 && segment.slope() == 0) {
                stepper.solveAgain(step, waves);
            } else {
                MeshColumn middle = new MeshColumn(mesh, segment.elevationAtM((startM + endM) / 2));
                stepper.solve(step, middle, segment.slope(), waves);
            }
            for (; nextRange < rangeCount && places.rangeM(nextRange) < endM; nextRange++) {
                evaluate(step.weightsAt(places.rangeM(nextRange) - startM), elementsToSample(segment));
                sample(segment);
            }
            evaluate(step.weightsAtEnd(), mesh.count());
            for (; nextRange < rangeCount && places.rangeM(nextRange) <= endM; nextRange++) {
                sample(segment);
            }
            swap();
            onStep.accept(endM);
        }
    }

    private void evaluate(Step.Weights weights, int elementCount) {
        for (int wave = 0; wave < waves.size(); wave++) {
            stepper.evaluate(weights, wave, waves.get(wave), spares.get(wave), elementCount);
        }
    }

    private void swap() {
        List<Wave> old = waves;
        waves = spares;
        spares = old;
    }

    /** How many elements reach up to the highest place at the next range. */
    private int elementsToSample(GroundSegment segment) {
        double rangeM = places.rangeM(nextRange);
        double heightM = profile.cliffFaceM(segment, rangeM) + places.heightM(places.firstAt(nextRange + 1) - 1);
        return new MeshColumn(mesh, segment.elevationAtM(rangeM)).elementAt(heightM) + 1;
    }

    /** Reads the places at the next range off the waves that were last evaluated. */
    private void sample(GroundSegment segment) {
        double rangeM = places.rangeM(nextRange);
        MeshColumn column = new MeshColumn(mesh, segment.elevationAtM(rangeM));
        double raisedM = profile.cliffFaceM(segment, rangeM);
        for (int place = places.firstAt(nextRange); place < places.firstAt(nextRange + 1); place++) {
            sampler.moveTo(column, raisedM + places.heightM(place));
            for (int channel = 0; channel < channels.size(); channel++) {
                Wave wave = spares.get(channel);
                samples.get(channel).set(place, sampler.azimuthal(wave), sampler.vertical(wave), sampler.radial(wave));
                if (!omissions.isEmpty() && rangeM > answersFromM) {
                    addOmissions(channel, place, rangeM);
                }
            }
        }
    }

    private void addOmissions(int channel, int place, double rangeM) {
        double guided = omissions.get(channel).guidedAt(rangeM, places.heightM(place));
        samples.get(channel).addErrors(place, guided, guided);
        if (spares.size() > channels.size()) {
            Wave omitted = spares.get(channels.size() + channel);
            double meridional = Math.sqrt(squared(sampler.vertical(omitted)) + squared(sampler.radial(omitted)));
            samples.get(channel).addErrors(place, Math.sqrt(squared(sampler.azimuthal(omitted))), meridional);
        }
    }

    private static double squared(Complex value) {
        return value.getReal() * value.getReal() + value.getImaginary() * value.getImaginary();
    }
}
