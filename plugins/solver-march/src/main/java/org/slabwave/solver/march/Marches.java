package org.slabwave.solver.march;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.slabwave.api.problem.Problem;
import org.slabwave.api.region.Polarisation;
import org.slabwave.api.solver.SolverContext;
import org.slabwave.solver.march.mesh.Grading;
import org.slabwave.solver.march.mesh.PathLayouts;
import org.slabwave.solver.march.mesh.Resolution;
import org.slabwave.solver.march.profile.Profile;
import org.slabwave.solver.march.profile.WaveThroughGround;
import org.slabwave.solver.march.propagation.Channel;
import org.slabwave.solver.march.propagation.ChannelSamples;
import org.slabwave.solver.march.propagation.Launch;
import org.slabwave.solver.march.propagation.March;
import org.slabwave.solver.march.propagation.Places;

/** What all the marches of one problem share, and the means to run them at any resolution. */
final class Marches {
    // The rest may lie in nulls, where marches never agree, or close behind an obstacle.
    private static final double MOST_PLACES_SHARE = 0.9;

    /** Two marches never need to agree more closely than this, so every tighter tolerance gives the same answer. */
    static final double CLOSEST_AGREEMENT = 0.02;

    /** Whether the tolerance asks for speed rather than that agreement. */
    final boolean isLoose;

    final Profile profile;
    final Places places;
    final Launch launch;
    /** In order of polarisation. */
    final List<Channel> channels;

    final List<Polarisation> polarisations;
    /** Whether the exact field answers up to the first change. */
    final boolean joinsExact;

    /** Whether the elements may grow with height. Their heights are then complex, where a table of refractivity has no value. */
    final boolean mayCoarsen;

    final Routes routes;
    final double lowestSourceM;
    final double sourceHeightM;
    final double highestAntennaM;
    /** How far from the source the wave through the ground may count. */
    final double throughGroundM;

    private final double agreeingShare;
    private final SolverContext context;
    // Hashing a record that holds another would keep this bundle in memory on Java 17, so the keys are its numbers.
    private final Map<List<Number>, Double> works = new HashMap<>();

    Marches(Problem problem, Launch launch, Profile profile, boolean joinsExact, SolverContext context) {
        this.joinsExact = joinsExact;
        isLoose = problem.tolerance() > CLOSEST_AGREEMENT;
        agreeingShare = MOST_PLACES_SHARE - (isLoose ? problem.tolerance() / 2 : 0);
        this.profile = profile;
        this.context = context;
        places = Places.of(problem.receivers());
        this.launch = launch;
        channels = launch.channels();
        polarisations = channels.stream().map(Channel::polarisation).distinct().toList();
        DoubleSummaryStatistics heightsM = channels.stream()
                .flatMap(channel -> channel.loads().stream())
                .mapToDouble(Channel.Load::heightM)
                .summaryStatistics();
        lowestSourceM = heightsM.getMin();
        sourceHeightM = heightsM.getMax();
        highestAntennaM = Math.max(sourceHeightM, problem.receivers().heightsM().max());
        double lowestSumM = lowestSourceM + problem.receivers().heightsM().min();
        throughGroundM = polarisations.stream()
                .mapToDouble(polarisation -> WaveThroughGround.reachM(problem.stack(), polarisation, lowestSumM))
                .map(reachM -> Math.min(reachM, profile.lengthM()))
                .max()
                .orElseThrow();
        double realHeightM = highestAntennaM + profile.tallestCliffM();
        mayCoarsen = realHeightM < profile.reliefM() && !profile.atmosphere().hasProfile();
        routes = new Routes(profile, sourceHeightM, mayCoarsen ? realHeightM : Double.POSITIVE_INFINITY, places);
    }

    /** The range beyond which the march gives the answer. */
    double answersFromM() {
        return joinsExact ? profile.firstChangeM() : 0;
    }

    /** What a quantity stays within at most of the places that the march answers. */
    double atMostPlaces(IntToDoubleFunction ofPlace) {
        return quantile(MOST_PLACES_SHARE, ofPlace);
    }

    /** The same for the difference between two marches, at fewer places if the tolerance is loose. */
    double atAgreeingPlaces(IntToDoubleFunction ofPlace) {
        return quantile(agreeingShare, ofPlace);
    }

    private double quantile(double share, IntToDoubleFunction ofPlace) {
        double[] values = IntStream.range(places.firstAt(places.rangesWithin(answersFromM())), places.count())
                .mapToDouble(ofPlace)
                .sorted()
                .toArray();
        return values.length == 0 ? 0 : values[(int) (share * values.length)];
    }

    private PathLayouts layouts(Polarisation polarisation, Grading grading) {
        return PathLayouts.of(profile, highestAntennaM, polarisation, grading);
    }

    /** The top of a mesh that stretches, above the ground at the source. */
    double ceilingM(Resolution resolution) {
        return PathLayouts.ceilingM(profile, highestAntennaM, resolution);
    }

    int elements(Grading grading) {
        return layouts(polarisations.get(0), grading).capacity();
    }

    /** The cost of one polarisation's march, as {@link March#work} counts it. */
    double work(Grading grading) {
        return works.computeIfAbsent(
                List.of(
                        grading.climb().level(),
                        grading.climbM(),
                        grading.rest().level(),
                        grading.rest().refinements(),
                        grading.rest().growth()),
                key -> March.work(profile, layouts(polarisations.get(0), grading)));
    }

    /** Marches every channel along this profile or a part of it, and returns their samples in order. */
    List<ChannelSamples> run(Profile along, Grading grading, boolean estimatesOmissions, DoubleConsumer onProgress) {
        List<List<ChannelSamples>> results = new ArrayList<>(Stream.generate(List::<ChannelSamples>of)
                .limit(polarisations.size())
                .toList());
        context.forEachInParallel(polarisations.size(), index -> {
            Polarisation polarisation = polarisations.get(index);
            List<Channel> own = channels.stream()
                    .filter(channel -> channel.polarisation() == polarisation)
                    .toList();
            March march =
                    new March(along, layouts(polarisation, grading), own, places, estimatesOmissions, answersFromM());
            results.set(index, march.run(rangeM -> {
                context.checkCancelled();
                if (index == polarisations.size() - 1) {
                    onProgress.accept(rangeM / along.lengthM());
                }
            }));
        });
        return results.stream().flatMap(List::stream).toList();
    }
}
