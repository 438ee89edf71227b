package org.slabwave.input.internal.terrain;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.slabwave.api.problem.Terrain;
import org.slabwave.api.scenario.Section;
import org.slabwave.api.scenario.Site;
import org.slabwave.input.internal.profile.LandUse;
import org.slabwave.input.internal.profile.LandUse.Point;
import org.slabwave.input.internal.profile.RadioZones;
import org.slabwave.input.internal.profile.RadioZones.Zone;
import org.slabwave.input.internal.scope.FileScope;
import org.slabwave.input.internal.site.SiteReader;
import org.slabwave.input.internal.site.SiteReader.Ground;
import org.slabwave.input.internal.text.InputLimits;
import org.slabwave.input.internal.text.Place;
import org.slabwave.input.internal.yaml.YamlMapping;

/** Turns a profile's ground and cover into a path. The scenario's own fill in only what the profile leaves open. */
final class ProfileSections {
    static final String OVERRIDDEN =
            "; remove it, or use the profile's elevations alone with terrain: {file: ..., elevation-only: true}";

    private record Description(Point point, Zone zone) {}

    private final LandUse landUse;
    private final RadioZones zones;
    private final CoverCodes codes;
    private final ProfileGround ground;
    private final ProfileCover cover;
    private final SiteReader sites;
    private final FileScope scope;
    private final Map<Description, Site> known = new HashMap<>();

    ProfileSections(
            LandUse landUse,
            RadioZones zones,
            YamlMapping scenario,
            TerrainOptions options,
            SiteReader sites,
            FileScope scope) {
        if (scenario.has("path")) {
            throw scenario.required("path").refuse("the profile gives its own ground or cover" + OVERRIDDEN);
        }
        this.landUse = landUse;
        this.zones = zones;
        this.sites = sites;
        this.scope = scope;
        codes = new CoverCodes(options.get("codes"), landUse.sampled(), sites, scope);
        ground = new ProfileGround(landUse, zones, codes, scenario, options.get("sea"), sites);
        cover = new ProfileCover(landUse, zones, codes, scenario, sites);
    }

    /** A table's row holds up to the next row. A sample holds halfway to each neighbour. */
    List<Section> along(Terrain terrain, Place place) {
        if (zones.isEmpty()) {
            codes.warnIfCodesMayBeZones(landUse);
        }
        int last = terrain.size() - 1;
        List<Section> sections = new ArrayList<>();
        Site current = site(0);
        double startM = 0;
        for (int n = 1; n <= (landUse.sampled() ? last : last - 1); n++) {
            Site site = site(n);
            if (!site.equals(current)) {
                double edgeM = landUse.sampled()
                        ? (terrain.distanceM(n - 1) + terrain.distanceM(n)) / 2
                        : terrain.distanceM(n);
                add(sections, edgeM - startM, current, place);
                current = site;
                startM = edgeM;
            }
        }
        add(sections, terrain.lengthM() - startM, current, place);
        boolean lastIsBlank = landUse.point(last).isBlank() && zones.at(last) == Zone.UNKNOWN;
        if (!lastIsBlank && !site(last).equals(current)) {
            scope.warn(
                    landUse.rows().place(landUse.rowOfPoint().applyAsInt(last)),
                    "a row's ground and cover hold up to the next row, so the last row's are not used");
        }
        ground.requireKeysUsed();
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
        return known.computeIfAbsent(new Description(landUse.point(index), zones.at(index)), description -> {
            Place code = landUse.place(index, LandUse.CODE);
            codes.requireKnown(description.point().code(), code);
            Ground under = ground.at(index);
            return sites.site(cover.at(index), under, code);
        });
    }

    static <T> Optional<T> either(Optional<T> written, Optional<T> coded, String what, Place place) {
        if (written.isPresent() && coded.isPresent()) {
            throw place.refuse("both this row and its code give the " + what + "; keep one");
        }
        return written.or(() -> coded);
    }
}
