package org.slabwave.input.internal.terrain;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.slabwave.api.medium.MediumSpec;
import org.slabwave.api.problem.Terrain;
import org.slabwave.api.scenario.Section;
import org.slabwave.api.scenario.Site;
import org.slabwave.input.internal.profile.LandUse;
import org.slabwave.input.internal.profile.LandUse.Point;
import org.slabwave.input.internal.scope.FileScope;
import org.slabwave.input.internal.site.SiteReader;
import org.slabwave.input.internal.site.SiteReader.Ground;
import org.slabwave.input.internal.site.SiteReader.Layer;
import org.slabwave.input.internal.terrain.CoverCodes.Cover;
import org.slabwave.input.internal.text.InputLimits;
import org.slabwave.input.internal.text.Place;
import org.slabwave.input.internal.yaml.YamlMapping;
import org.slabwave.input.internal.yaml.YamlValue;

/** Turns a profile's ground and cover into a path. The scenario's own fill in only what the profile leaves open. */
final class ProfileSections {
    private static final String OVERRIDDEN =
            "; remove it, or use the profile's elevations alone with" + " terrain: {file: ..., elevation-only: true}";
    private static final Set<String> BARE = Set.of("", "none", "bare", "open", "-");
    private static final String SG3_GROUND = "land";

    private final LandUse landUse;
    private final CoverCodes codes;
    private final YamlMapping scenario;
    private final SiteReader sites;
    private final FileScope scope;
    private final Optional<Cover> ownCover;
    private @Nullable Ground ownGround;

    ProfileSections(LandUse landUse, CoverCodes codes, YamlMapping scenario, SiteReader sites, FileScope scope) {
        this.landUse = landUse;
        this.codes = codes;
        this.scenario = scenario;
        this.sites = sites;
        this.scope = scope;
        if (scenario.has("path")) {
            throw scenario.required("path").refuse("the profile gives its own ground or cover" + OVERRIDDEN);
        }
        if (scenario.has("cover") && landUse.givesCover()) {
            throw scenario.required("cover").refuse("the profile gives its own cover" + OVERRIDDEN);
        }
        ownCover = scenario.get("cover").map(this::ownCover);
    }

    private Cover ownCover(YamlValue value) {
        if (!landUse.rows().has(LandUse.COVER_HEIGHT)) {
            return new Cover(sites.cover(value), Optional.empty());
        }
        Cover cover = Cover.read(value, sites);
        if (cover.medium().isEmpty()) {
            throw value.refuse("the profile gives the cover's height, so give one medium here, with no thickness");
        }
        return cover;
    }

    /** A CSV row holds up to the next row. An SG3 point is a sample, and holds halfway to each neighbour. */
    List<Section> along(Terrain terrain, Place place) {
        int last = terrain.size() - 1;
        List<Section> sections = new ArrayList<>();
        Map<Point, Site> known = new HashMap<>();
        Site current = site(0);
        double startM = 0;
        for (int n = 1; n <= (landUse.sg3() ? last : last - 1); n++) {
            int index = n;
            Site site = known.computeIfAbsent(landUse.point(n), point -> site(index));
            if (!site.equals(current)) {
                double edgeM =
                        landUse.sg3() ? (terrain.distanceM(n - 1) + terrain.distanceM(n)) / 2 : terrain.distanceM(n);
                add(sections, edgeM - startM, current, place);
                current = site;
                startM = edgeM;
            }
        }
        add(sections, terrain.lengthM() - startM, current, place);
        if (!landUse.sg3() && !landUse.point(last).isBlank() && !site(last).equals(current)) {
            scope.warn(
                    landUse.rows().place(last),
                    "a row's ground and cover hold up to the next row, so the last row's are not used");
        }
        if (scenario.has("ground") && ownGround == null) {
            throw scenario.required("ground").refuse("the profile gives the ground at every point" + OVERRIDDEN);
        }
        return sections;
    }

    private void add(List<Section> sections, double lengthM, Site site, Place place) {
        if (lengthM > 0) {
            sections.add(Section.of(lengthM, site));
            InputLimits.requireFewSections(sections.size(), place);
            scope.countSection(site, place);
        }
    }

    private Site site(int index) {
        Point point = landUse.point(index);
        Place code = landUse.place(index, LandUse.CODE);
        codes.requireKnown(point.code(), code);
        Ground ground = either(writtenGround(point, index), codes.ground(point.code(), code), "ground", code)
                .orElseGet(() -> ownGround(landUse.place(index, LandUse.GROUND)));
        return sites.site(cover(point, index), ground, code);
    }

    private Optional<Ground> writtenGround(Point point, int index) {
        boolean permittivity = !Double.isNaN(point.permittivity());
        boolean conductivity = !Double.isNaN(point.conductivitySPerM());
        Place place = landUse.place(index, LandUse.GROUND);
        if (!permittivity && !conductivity) {
            return point.ground().isEmpty()
                    ? Optional.empty()
                    : Optional.of(Ground.of(sites.media().named(point.ground(), place)));
        }
        if (!permittivity || !conductivity || !point.ground().isEmpty()) {
            throw place.refuse("give either the ground's name, or both its permittivity and its conductivity");
        }
        MediumSpec constants = MediumSpec.isotropic(point.permittivity(), point.conductivitySPerM());
        return Optional.of(Ground.of(sites.media().constants(constants, place)));
    }

    private Ground ownGround(Place needed) {
        if (ownGround == null) {
            ownGround = scenario.get("ground").map(sites::ground).orElseGet(() -> defaultGround(needed));
        }
        return ownGround;
    }

    private Ground defaultGround(Place needed) {
        if (!landUse.sg3()) {
            throw needed.refuse(
                    "there is a gap: this point has no ground, and the scenario has no 'ground' to fill it");
        }
        Place terrain = scenario.required("terrain").place();
        scope.warn(
                terrain,
                "an SG3 profile has no ground constants, so the ground is '" + SG3_GROUND
                        + "'; set 'ground' to choose");
        return Ground.of(sites.media().named(SG3_GROUND, terrain));
    }

    private List<Layer> cover(Point point, int index) {
        Place place = landUse.place(index, LandUse.COVER);
        Optional<Cover> written = BARE.contains(point.cover())
                ? Optional.empty()
                : Optional.of(Cover.of(sites.media().penetrable(sites.media().named(point.cover(), place), place)));
        Optional<Cover> cover = either(
                        written, codes.cover(point.code(), landUse.place(index, LandUse.CODE)), "cover", place)
                .or(() -> ownCover);
        if (cover.isEmpty() && point.coverHeightM() > 0 && point.code().isEmpty()) {
            throw place.refuse("this point has a cover height but no cover; name its medium in "
                    + (landUse.givesCover() ? "this row" : "a column 'cover', or as the scenario's 'cover'"));
        }
        double heightM = point.coverHeightM();
        if (Double.isNaN(heightM)) {
            // Where heights alone describe the cover, an empty cell is a clearing.
            heightM = ownCover.isPresent() ? 0 : codes.usualHeightM(point.code());
        }
        return cover.orElse(Cover.NONE).at(heightM, landUse.place(index, LandUse.COVER_HEIGHT));
    }

    private static <T> Optional<T> either(Optional<T> written, Optional<T> coded, String what, Place place) {
        if (written.isPresent() && coded.isPresent()) {
            throw place.refuse("both this row and its code give the " + what);
        }
        return written.or(() -> coded);
    }
}
