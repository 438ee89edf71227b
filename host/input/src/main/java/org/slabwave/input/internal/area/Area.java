package org.slabwave.input.internal.area;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.slabwave.api.medium.MediumSpec;
import org.slabwave.input.internal.site.SiteReader.Ground;
import org.slabwave.input.internal.terrain.CoverCodes.Cover;
import org.slabwave.input.internal.text.Place;

/** The key {@code area}: how far a map reaches, how finely it is sampled, and the rasters that describe the land. */
public record Area(
        double radiusM,
        OptionalDouble resolutionM,
        OptionalInt radials,
        Elevation elevation,
        Optional<Canopy> canopy,
        Optional<Classes> landCover,
        Place place) {

    /** Files and folders, and the factor that turns their values into metres. */
    public record Rasters(List<Path> paths, double scale, Place place) {}

    /** Elevations. The sea is what lies at 0 m where there is no elevation, if the scenario says that those places are sea */
    public record Elevation(Rasters rasters, boolean includesTrees, Optional<MediumSpec> sea) {}

    public record Canopy(Rasters rasters, MediumSpec medium) {}

    /** What the scenario says that a code stands for. */
    public record Meaning(Optional<Cover> cover, Optional<Ground> ground) {}

    /** Land cover, with the scenario's own codes and the media that a legend's classes stand for. */
    public record Classes(
            Rasters rasters,
            Optional<String> legend,
            Map<Integer, Meaning> codes,
            MediumSpec forest,
            MediumSpec buildings,
            MediumSpec freshWater,
            MediumSpec sea) {}
}
