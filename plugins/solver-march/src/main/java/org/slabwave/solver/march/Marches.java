package org.slabwave.solver.march;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.slabwave.api.problem.Problem;
import org.slabwave.api.region.Polarisation;
import org.slabwave.api.solver.SolverContext;
import org.slabwave.solver.march.mesh.MeshLayout;
import org.slabwave.solver.march.mesh.Resolution;
import org.slabwave.solver.march.profile.Profile;
import org.slabwave.solver.march.profile.Route;
import org.slabwave.solver.march.propagation.Channel;
import org.slabwave.solver.march.propagation.March;
import org.slabwave.solver.march.propagation.Places;
import org.slabwave.solver.march.propagation.Samples;

/** What all the marches of one problem share, and the means to run them at any resolution. */
final class Marches {
    final Profile profile;
    final Places places;
    /** In order of polarisation. */
    final List<Channel> channels;

    final List<Polarisation> polarisations;
    /** Whether the exact field answers up to the first change. */
    final boolean joinsExact;
    // The route to each place. One too steep is lost at every resolution alike, so comparing marches would not show it.
    final float[] routeSines;
    final float[] turnsRad;
    final double lowestSourceM;
    final double sourceHeightM;
    final double highestAntennaM;
    private final SolverContext context;

    Marches(Problem problem, Profile profile, boolean joinsExact, SolverContext context) {
        this.joinsExact = joinsExact;
        this.profile = profile;
        this.context = context;
        places = Places.of(problem.receivers());
        channels = Channel.of(problem.source(), problem.stack()).stream()
                .sorted(Comparator.comparing(Channel::polarisation))
                .toList();
        polarisations = channels.stream().map(Channel::polarisation).distinct().toList();
        DoubleSummaryStatistics heightsM = channels.stream()
                .flatMap(channel -> channel.loads().stream())
                .mapToDouble(Channel.Load::heightM)
                .summaryStatistics();
        lowestSourceM = heightsM.getMin();
        sourceHeightM = heightsM.getMax();
        highestAntennaM = Math.max(sourceHeightM, problem.receivers().heightsM().max());
        routeSines = new float[places.count()];
        turnsRad = new float[places.count()];
        findRoutes();
    }

    private void findRoutes() {
        Route route = new Route(profile, sourceHeightM);
        for (int range = 0; range < places.rangeCount(); range++) {
            for (int place = places.firstAt(range); place < places.firstAt(range + 1); place++) {
                Route.Shape shape = route.to(places.rangeM(range), places.heightM(place));
                routeSines[place] = (float) shape.steepestSine();
                turnsRad[place] = (float) shape.turnRad();
            }
        }
    }

    /** The range beyond which the march gives the answer. */
    double answersFromM() {
        return joinsExact ? profile.firstChangeM() : 0;
    }

    MeshLayout layout(Polarisation polarisation, Resolution resolution) {
        return new MeshLayout(profile, highestAntennaM, polarisation, resolution);
    }

    /** The cost of one polarisation's march, as {@link March#work} counts it. */
    double work(Resolution resolution) {
        return March.work(profile, layout(polarisations.get(0), resolution));
    }

    /** Marches every channel along this profile or a part of it, and returns their samples in order. */
    List<Samples> run(Profile along, Resolution resolution, boolean estimatesOmissions, DoubleConsumer onProgress) {
        List<List<Samples>> results = new ArrayList<>(
                Stream.generate(List::<Samples>of).limit(polarisations.size()).toList());
        context.forEachInParallel(polarisations.size(), index -> {
            Polarisation polarisation = polarisations.get(index);
            List<Channel> own = channels.stream()
                    .filter(channel -> channel.polarisation() == polarisation)
                    .toList();
            March march =
                    new March(along, layout(polarisation, resolution), own, places, estimatesOmissions, answersFromM());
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
