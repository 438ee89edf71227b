package org.slabwave.coverage.internal.land;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.slabwave.api.NumberText;
import org.slabwave.api.medium.MediumSpec;
import org.slabwave.api.scenario.Site;
import org.slabwave.coverage.internal.raster.LandCover;
import org.slabwave.coverage.internal.raster.Legend;
import org.slabwave.input.internal.area.Area;
import org.slabwave.input.internal.site.SiteReader.Ground;
import org.slabwave.input.internal.site.SiteReader.Layer;
import org.slabwave.input.internal.terrain.CoverCodes.Cover;
import org.slabwave.input.internal.terrain.Surface;

/** The ground and cover that a land-cover code and a canopy height stand for. */
final class LandClasses {
    // As for the codes of an ITU-R profile.
    private static final double FOREST_HEIGHT_M = 15;
    private static final double BUILDING_HEIGHT_M = 10;

    /**
     * One class of land or water.
     *
     * @param ground empty for water that is sea or fresh as its elevation says
     * @param usualHeightM that of a cover of one medium, where no raster gives it
     * @param assumed what to tell the user when that height is used; empty for nothing
     */
    record Kind(Optional<Ground> ground, boolean isWater, Cover cover, double usualHeightM, String assumed) {}

    private record Layers(Ground ground, List<Layer> cover) {}

    private final Area area;
    private final Site usual;
    private final Kind open;
    private final Map<Integer, Kind> byCode = new HashMap<>();
    private final Map<Layers, Site> sites = new ConcurrentHashMap<>();

    LandClasses(Area area, Site usual) {
        this.area = area;
        this.usual = usual;
        List<Layer> everywhere = usual.cover().stream()
                .map(layer -> new Layer(layer.thicknessM(), layer.medium()))
                .toList();
        Cover cover =
                area.canopy().map(canopy -> Cover.of(canopy.medium())).orElse(new Cover(everywhere, Optional.empty()));
        open = new Kind(Optional.of(Ground.of(usual)), false, cover, 0, "");
        area.landCover().ifPresent(given -> {
            given.legend()
                    .map(name -> Legend.named(name).orElseThrow())
                    .ifPresent(legend -> legend.classes().forEach((code, kind) -> byCode.put(code, of(kind, given))));
            given.codes().forEach((code, meaning) -> byCode.put(code, overridden(code, meaning, given)));
        });
    }

    private Kind of(LandCover kind, Area.Classes given) {
        String choose = " high; choose under 'area.land-cover.codes'";
        return switch (kind) {
            case OPEN -> open;
            case FOREST ->
                new Kind(
                        open.ground(),
                        false,
                        Cover.of(given.forest()),
                        FOREST_HEIGHT_M,
                        "forest of unknown height is taken as " + given.forest().model() + " "
                                + NumberText.length(FOREST_HEIGHT_M) + choose + ", or give 'area.canopy-height'");
            case BUILT_UP ->
                new Kind(
                        open.ground(),
                        false,
                        new Cover(List.of(new Layer(BUILDING_HEIGHT_M, given.buildings())), Optional.empty()),
                        BUILDING_HEIGHT_M,
                        "built-up land is taken as " + given.buildings().model() + " "
                                + NumberText.length(BUILDING_HEIGHT_M) + choose);
            case WATER -> new Kind(Optional.empty(), true, Cover.NONE, 0, "");
            case SEA -> sea(given.sea());
        };
    }

    private Kind overridden(int code, Area.Meaning meaning, Area.Classes given) {
        Kind base = byCode.getOrDefault(code, open);
        boolean isWater = meaning.ground()
                .map(ground -> Surface.of(ground) != Surface.LAND)
                .orElse(base.isWater());
        Optional<Ground> ground = meaning.ground().or(base::ground);
        if (meaning.cover().isEmpty()) {
            return isWater
                    ? new Kind(ground, true, Cover.NONE, 0, "")
                    : new Kind(ground, false, base.cover(), base.usualHeightM(), base.assumed());
        }
        Cover cover = meaning.cover().get();
        boolean needsHeight = cover.medium().isPresent();
        if (needsHeight
                && (isWater || (base.usualHeightM() == 0 && area.canopy().isEmpty()))) {
            throw given.rasters()
                    .place()
                    .refuse("the cover of code " + code + " has no height; write {thickness: ..., medium: ...}");
        }
        String assumed = "a cover of unknown height is taken as " + NumberText.length(base.usualHeightM())
                + " high; write {thickness: ..., medium: ...} to choose";
        return new Kind(
                ground, isWater, cover, base.usualHeightM(), needsHeight && base.usualHeightM() > 0 ? assumed : "");
    }

    private static Kind sea(MediumSpec medium) {
        return new Kind(Optional.of(Ground.of(medium)), true, Cover.NONE, 0, "");
    }

    /** What lies where there is no elevation, if the scenario says that is sea. */
    Kind openSea() {
        return sea(area.elevation().sea().orElseThrow());
    }

    /** The class of a code, which is NaN where there is none. */
    Kind kind(double code, double elevationM, Track track, int point, LandWarnings remarks) {
        if (area.landCover().isEmpty()) {
            return open;
        }
        Area.Classes given = area.landCover().get();
        if (Double.isNaN(code)) {
            // Land-cover products leave the open sea unclassified.
            boolean isSea = elevationM <= 0;
            remarks.addOnce(
                    isSea ? "unclassified sea" : "unclassified land",
                    () -> "places with no land cover, such as " + track.place(point) + ", are taken as "
                            + (isSea ? "sea, since they are not above sea level" : "open land"));
            return isSea ? sea(given.sea()) : open;
        }
        Kind kind = code == Math.rint(code) ? byCode.get((int) code) : null;
        if (kind == null) {
            throw given.rasters()
                    .place()
                    .refuse("the code " + NumberText.exact(code) + ", at " + track.place(point) + ", has no meaning"
                            + given.legend()
                                    .map(name -> " in the legend " + name)
                                    .orElse("")
                            + "; give it one under 'codes'");
        }
        return kind;
    }

    /** @param canopyM NaN if it is not known */
    Site site(Kind kind, double canopyM, double elevationM, LandWarnings remarks) {
        Optional<MediumSpec> medium = kind.cover().medium();
        if (!kind.assumed().isEmpty() && (medium.isEmpty() || Double.isNaN(canopyM))) {
            remarks.addOnce(kind.assumed(), kind::assumed);
        }
        double heightM = Double.isNaN(canopyM) ? kind.usualHeightM() : canopyM;
        List<Layer> cover = medium.isPresent() && heightM > 0
                ? List.of(new Layer(heightM, medium.get()))
                : kind.cover().layers();
        Ground ground = kind.ground().orElseGet(() -> water(elevationM, remarks));
        return sites.computeIfAbsent(new Layers(ground, cover), this::built);
    }

    private Ground water(double elevationM, LandWarnings remarks) {
        Area.Classes given = area.landCover().orElseThrow();
        if (elevationM != 0) {
            return Ground.of(given.freshWater());
        }
        remarks.addOnce(
                "sea level",
                () -> "the legend does not tell sea from lakes, so water at sea level is taken as "
                        + given.sea().model() + "; choose under 'area.land-cover.codes'");
        return Ground.of(given.sea());
    }

    private Site built(Layers layers) {
        Site site = Site.on(layers.ground().halfSpace()).withAbove(usual.above());
        for (Layer layer : layers.cover()) {
            site = site.withCover(layer.thicknessM(), layer.medium());
        }
        for (Layer layer : layers.ground().layers()) {
            site = site.withGroundLayer(layer.thicknessM(), layer.medium());
        }
        return site;
    }
}
