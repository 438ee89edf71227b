package org.slabwave.coverage.internal.land;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.slabwave.api.problem.Terrain;
import org.slabwave.api.scenario.Scenario;
import org.slabwave.api.scenario.Section;
import org.slabwave.api.scenario.Site;

/** The land at the points of a track. The ground is straight between them, and a site holds halfway to each neighbour. */
public final class PathProfile {
    final double[] distancesM;
    final double[] elevationsM;
    final Site[] sites;
    private final double[][] samples;

    /** @param samples all that was read from the rasters */
    PathProfile(double[] distancesM, double[] elevationsM, Site[] sites, double[]... samples) {
        this.distancesM = distancesM;
        this.elevationsM = elevationsM;
        this.sites = sites;
        this.samples = samples;
    }

    /** The scenario, on this land. Level ground is no terrain, so that every solver for level ground can take it. */
    public Scenario.Builder under(Scenario scenario) {
        boolean isLevel = Arrays.stream(elevationsM).allMatch(each -> each == elevationsM[0])
                && scenario.earth().refractivityProfile().isEmpty();
        Scenario.Builder builder = scenario.toBuilder().terrain(isLevel ? null : Terrain.of(distancesM, elevationsM));
        List<Section> sections = sections();
        return sections.size() == 1 ? builder.site(sites[0]) : builder.path(sections);
    }

    /** Gives each array of samples, which with the scenario's text decide the profile. */
    public void forEachSampled(Consumer<double[]> reader) {
        Arrays.stream(samples).forEach(reader);
    }

    private List<Section> sections() {
        List<Section> sections = new ArrayList<>();
        double startM = 0;
        for (int n = 1; n <= sites.length; n++) {
            if (n == sites.length || !sites[n].equals(sites[n - 1])) {
                double endM = n == sites.length ? distancesM[n - 1] : (distancesM[n - 1] + distancesM[n]) / 2;
                sections.add(Section.of(endM - startM, sites[n - 1]));
                startM = endM;
            }
        }
        return sections;
    }
}
