package org.slabwave.input.internal.terrain;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.slabwave.api.medium.MediumSpec;
import org.slabwave.input.internal.profile.LandUse;
import org.slabwave.input.internal.profile.LandUse.Point;
import org.slabwave.input.internal.profile.RadioZones;
import org.slabwave.input.internal.profile.RadioZones.Zone;
import org.slabwave.input.internal.site.SiteReader;
import org.slabwave.input.internal.site.SiteReader.Ground;
import org.slabwave.input.internal.text.Place;
import org.slabwave.input.internal.text.Warnings;
import org.slabwave.input.internal.yaml.YamlMapping;
import org.slabwave.input.internal.yaml.YamlValue;

/** The ground at a profile's points: as the row or its code says, else sea where the zone says so, else the scenario's. */
final class ProfileGround {
    private static final String DEFAULT_LAND = "land";
    private static final String DEFAULT_SEA = "sea-water";

    private final LandUse landUse;
    private final RadioZones zones;
    private final CoverCodes codes;
    private final YamlMapping scenario;
    private final Optional<YamlValue> givenSea;
    private final SiteReader sites;
    private final Warnings warnings;
    private @Nullable Ground land;
    private @Nullable Ground sea;

    ProfileGround(
            LandUse landUse,
            RadioZones zones,
            CoverCodes codes,
            YamlMapping scenario,
            Optional<YamlValue> givenSea,
            SiteReader sites) {
        this.landUse = landUse;
        this.zones = zones;
        this.codes = codes;
        this.scenario = scenario;
        this.givenSea = givenSea;
        this.sites = sites;
        warnings = scenario.owner().warnings();
    }

    Ground at(int index) {
        Point point = landUse.point(index);
        Zone zone = zones.at(index);
        Place zonePlace = landUse.place(index, LandUse.ZONE);
        Optional<Ground> stated = ProfileSections.either(
                written(point, index), codes.ground(point.code()), "ground", landUse.place(index, LandUse.CODE));
        if (stated.isPresent()) {
            if (zone != Zone.UNKNOWN && (zone == Zone.SEA) != (Surface.of(stated.get()) == Surface.SALT_WATER)) {
                warnings.addOnce(
                        zonePlace,
                        "says " + name(zone) + ", but the ground is "
                                + stated.get().halfSpace().model() + ", as the row or 'terrain.codes' says");
            }
            return stated.get();
        }
        if (codes.meansWater(point.code()) && (zone == Zone.INLAND || zone == Zone.COASTAL)) {
            warnings.addOnce(
                    zonePlace,
                    "says " + name(zone) + ", but coverage code 1 says water, so it is taken for sea;"
                            + " for a lake write terrain: {file: ..., codes: {1: {ground: fresh-water}}}");
        } else if (codes.meansLand(point.code()) && zone == Zone.SEA) {
            warnings.addOnce(
                    zonePlace,
                    "says sea, but coverage code " + point.code() + " says land; it is taken for sea,"
                            + " unless 'terrain.codes' gives that code a ground");
        }
        return zone == Zone.SEA || codes.meansWater(point.code())
                ? sea(zonePlace)
                : land(landUse.place(index, LandUse.GROUND));
    }

    private static String name(Zone zone) {
        return zone == Zone.COASTAL ? "coastal land" : zone == Zone.SEA ? "sea" : "inland";
    }

    /** Objects to the scenario's keys that no point needed. */
    void requireKeysUsed() {
        if (givenSea.isPresent() && sea == null) {
            throw givenSea.get().refuse("would not be used: the profile has no sea; remove it");
        }
        if (scenario.has("ground") && land == null) {
            if (sea == null) {
                throw scenario.required("ground")
                        .refuse("the profile gives the ground at every point" + ProfileSections.OVERRIDDEN);
            }
            scenario.required("ground")
                    .warn("is not used, since the profile has no land; 'terrain.sea' sets the sea's medium");
        }
    }

    private Optional<Ground> written(Point point, int index) {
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

    private Ground sea(Place needed) {
        if (sea == null) {
            sea = givenSea.map(sites::ground)
                    .orElseGet(() -> Ground.of(sites.media().named(DEFAULT_SEA, needed)));
        }
        return sea;
    }

    private Ground land(Place needed) {
        if (land == null) {
            land = scenario.get("ground").map(sites::ground).orElseGet(() -> defaultLand(needed));
        }
        return land;
    }

    private Ground defaultLand(Place needed) {
        if (!landUse.sampled() && zones.isEmpty()) {
            throw needed.refuse(
                    "there is a gap: this point has no ground, and the scenario has no 'ground' to fill it");
        }
        YamlValue terrain = scenario.required("terrain");
        terrain.warn("an ITU-R profile has no ground constants, so the ground is '" + DEFAULT_LAND
                + "'; set 'ground' to choose");
        return Ground.of(sites.media().named(DEFAULT_LAND, terrain.place()));
    }
}
