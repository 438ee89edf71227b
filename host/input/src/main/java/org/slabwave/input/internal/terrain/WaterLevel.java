package org.slabwave.input.internal.terrain;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.slabwave.api.NumberText;
import org.slabwave.api.problem.Terrain;
import org.slabwave.api.scenario.Section;
import org.slabwave.input.internal.site.SiteReader.Ground;
import org.slabwave.input.internal.text.Place;
import org.slabwave.input.internal.text.Warnings;

/** Water is level, but elevation models often give the bed under it. This puts the sea at elevation 0. */
final class WaterLevel {
    // Elevation models are no better than this.
    private static final double LEVEL_WITHIN_M = 1;

    // Diked land beside the sea lies above this. The shores of the Caspian and the Dead Sea lie below.
    private static final double LOWEST_SEA_SHORE_M = -10;

    private static final double EDGE_ROUNDING = 1e-9;

    private final Terrain terrain;
    private final IntFunction<Place> places;
    private final Warnings warnings;
    private final double[] elevationsM;

    private WaterLevel(Terrain terrain, IntFunction<Place> places, Warnings warnings) {
        this.terrain = terrain;
        this.places = places;
        this.warnings = warnings;
        elevationsM = IntStream.range(0, terrain.size())
                .mapToDouble(terrain::elevationM)
                .toArray();
    }

    /** The terrain with the sea bed under these sections raised to the surface. Other water that slopes gets a warning. */
    static Terrain level(Terrain terrain, List<Section> sections, IntFunction<Place> places, Warnings warnings) {
        Surface[] surfaces = surfaces(terrain, sections);
        WaterLevel water = new WaterLevel(terrain, places, warnings);
        int first = 0;
        for (int end = 1; end <= surfaces.length; end++) {
            if (end == surfaces.length || surfaces[end] != surfaces[first]) {
                if (surfaces[first] != Surface.LAND) {
                    water.level(first, end, surfaces[first] == Surface.SALT_WATER);
                }
                first = end;
            }
        }
        return Terrain.of(
                IntStream.range(0, terrain.size())
                        .mapToDouble(terrain::distanceM)
                        .toArray(),
                water.elevationsM);
    }

    // A point on an edge belongs to the section that starts there. The last section goes on for ever.
    private static Surface[] surfaces(Terrain terrain, List<Section> sections) {
        Surface[] surfaces = new Surface[terrain.size()];
        int point = 0;
        double endM = 0;
        for (int n = 0; n < sections.size(); n++) {
            endM = n == sections.size() - 1
                    ? Double.POSITIVE_INFINITY
                    : endM + sections.get(n).lengthM();
            Surface surface = Surface.of(Ground.of(sections.get(n).site()));
            while (point < surfaces.length && terrain.distanceM(point) < endM * (1 - EDGE_ROUNDING)) {
                surfaces[point++] = surface;
            }
        }
        return surfaces;
    }

    private void level(int first, int end, boolean salt) {
        DoubleSummaryStatistics water = elevationsOf(first, end);
        boolean isLevel = water.getMax() - water.getMin() <= LEVEL_WITHIN_M;
        if (salt && water.getMin() < -LEVEL_WITHIN_M && !hasOnlyLowShores(first, end)) {
            if (isLevel && water.getCount() > 1) {
                warnings.add(
                        places.apply(first),
                        "the salt water from here is level at " + NumberText.of(water.getMax())
                                + " m, and is kept as a lake's surface; if that is the sea bed, write 0");
                return;
            }
            raiseBed(first, end, water.getMin());
            water = elevationsOf(first, end);
        }
        if (water.getMax() - water.getMin() > LEVEL_WITHIN_M) {
            warnings.add(
                    places.apply(first),
                    "water is level, but from " + span(first, end) + " the profile puts it between "
                            + NumberText.of(water.getMin()) + " and " + NumberText.of(water.getMax())
                            + " m, and is used as it stands; check the shores, and give the surface, not the bed");
        }
    }

    // A profile that ends with a rise ends on the far shore.
    private DoubleSummaryStatistics elevationsOf(int first, int end) {
        boolean endsAshore =
                end == elevationsM.length && end - first > 2 && elevationsM[end - 1] > elevationsM[end - 2];
        return Arrays.stream(elevationsM, first, endsAshore ? end - 1 : end).summaryStatistics();
    }

    private boolean hasOnlyLowShores(int first, int end) {
        return IntStream.of(first - 1, end)
                        .filter(point -> point >= 0 && point < terrain.size())
                        .mapToDouble(terrain::elevationM)
                        .max()
                        .orElse(0)
                < LOWEST_SEA_SHORE_M;
    }

    private void raiseBed(int first, int end, double deepestM) {
        int firstRaised = IntStream.range(first, end)
                .filter(point -> elevationsM[point] < 0)
                .findFirst()
                .orElseThrow();
        for (int point = first; point < end; point++) {
            elevationsM[point] = Math.max(elevationsM[point], 0);
        }
        warnings.add(
                places.apply(firstRaised),
                "water is level: from " + span(first, end) + " the profile gives the sea bed, down to "
                        + NumberText.of(deepestM) + " m, so the surface is put at 0 m");
    }

    private String span(int first, int end) {
        return NumberText.length(terrain.distanceM(first)) + " to "
                + NumberText.length(terrain.distanceM(Math.min(end, terrain.size() - 1)));
    }
}
