package org.slabwave.input.internal.terrain;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.slabwave.input.internal.profile.LandUse;
import org.slabwave.input.internal.profile.LandUse.Point;
import org.slabwave.input.internal.profile.RadioZones;
import org.slabwave.input.internal.profile.RadioZones.Zone;
import org.slabwave.input.internal.site.SiteReader;
import org.slabwave.input.internal.site.SiteReader.Layer;
import org.slabwave.input.internal.terrain.CoverCodes.Cover;
import org.slabwave.input.internal.text.Place;
import org.slabwave.input.internal.text.Warnings;
import org.slabwave.input.internal.yaml.YamlMapping;
import org.slabwave.input.internal.yaml.YamlValue;

/** The cover at a profile's points: as the row or its code says, else the scenario's, else a forest of the height given. */
final class ProfileCover {
    private static final Set<String> BARE = Set.of("", "none", "bare", "open", "-");
    private static final String ASSUMED = "average-forest";

    private final LandUse landUse;
    private final RadioZones zones;
    private final CoverCodes codes;
    private final SiteReader sites;
    private final Warnings warnings;
    private final Optional<Cover> own;

    ProfileCover(LandUse landUse, RadioZones zones, CoverCodes codes, YamlMapping scenario, SiteReader sites) {
        this.landUse = landUse;
        this.zones = zones;
        this.codes = codes;
        this.sites = sites;
        warnings = scenario.owner().warnings();
        own = scenario.get("cover").map(this::own);
    }

    private Cover own(YamlValue value) {
        if (landUse.givesCover()) {
            throw value.refuse("the profile gives its own cover" + ProfileSections.OVERRIDDEN);
        }
        if (!landUse.givesCoverHeights()) {
            return new Cover(sites.cover(value), Optional.empty());
        }
        Cover cover = Cover.read(value, sites);
        if (cover.medium().isEmpty()) {
            throw value.refuse("the profile gives the cover's height, so give one medium here, with no thickness");
        }
        return cover;
    }

    List<Layer> at(int index) {
        Point point = landUse.point(index);
        Place place = landUse.place(index, LandUse.COVER);
        Place heightPlace = landUse.place(index, LandUse.COVER_HEIGHT);
        if (zones.at(index) == Zone.SEA
                && own.filter(cover -> !cover.layers().isEmpty()).isPresent()) {
            warnings.addOnce(
                    landUse.place(index, LandUse.ZONE),
                    "says sea, which the scenario's 'cover' leaves bare; put ice in 'terrain.sea', as layers of ground");
            return List.of();
        }
        Optional<Cover> written = BARE.contains(point.cover())
                ? Optional.empty()
                : Optional.of(Cover.of(sites.media().penetrable(sites.media().named(point.cover(), place), place)));
        Cover cover = ProfileSections.either(
                        written, codes.cover(point.code(), landUse.place(index, LandUse.CODE)), "cover", place)
                .or(() -> own)
                .orElseGet(() -> point.coverHeightM() > 0 ? assumed(point, place, heightPlace) : Cover.NONE);
        double heightM = point.coverHeightM();
        if (Double.isNaN(heightM)) {
            // Where heights alone describe the cover, an empty cell is a clearing.
            heightM = own.isPresent() ? 0 : codes.usualHeightM(point.code());
        }
        return cover.at(heightM, heightPlace);
    }

    // ITU-R P.1812 and P.452 use the height whatever the code.
    private Cover assumed(Point point, Place place, Place heightPlace) {
        if (point.code().isEmpty() && landUse.givesCover()) {
            throw place.refuse("this point has a cover height but no cover; name its medium in this row");
        }
        warnings.addOnce(
                heightPlace,
                point.code().isEmpty()
                        ? "the profile does not say what the cover is, so it is taken as " + ASSUMED
                                + "; name its medium as the scenario's 'cover'"
                        : "code " + point.code() + " does not say what the cover is, so it is taken as " + ASSUMED
                                + "; choose with terrain: {file: ..., codes: {" + point.code() + ": {cover: ...}}}");
        return Cover.of(sites.media().named(ASSUMED, heightPlace));
    }
}
