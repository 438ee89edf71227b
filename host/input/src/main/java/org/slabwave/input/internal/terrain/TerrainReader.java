package org.slabwave.input.internal.terrain;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.slabwave.api.medium.Interval;
import org.slabwave.api.problem.Terrain;
import org.slabwave.api.scenario.Section;
import org.slabwave.input.internal.profile.LandUse;
import org.slabwave.input.internal.profile.ProfileChoice;
import org.slabwave.input.internal.profile.ProfileFiles;
import org.slabwave.input.internal.profile.RadioZones;
import org.slabwave.input.internal.profile.TerrainProfile;
import org.slabwave.input.internal.scope.FileScope;
import org.slabwave.input.internal.site.SiteReader;
import org.slabwave.input.internal.text.InputLimits;
import org.slabwave.input.internal.text.Place;
import org.slabwave.input.internal.yaml.YamlMapping;
import org.slabwave.input.internal.yaml.YamlValue;

/** Reads the key {@code terrain}: a list of points, a file, or a file with options. */
final class TerrainReader {
    private final FileScope scope;
    private final YamlValue value;
    private final TerrainOptions options;
    private final TerrainProfile profile;

    TerrainReader(YamlValue value, FileScope scope) {
        this.scope = scope;
        this.value = value;
        options = new TerrainOptions(value);
        if (value.isList()) {
            profile = listed(value);
        } else {
            ProfileChoice choice = options.choice();
            profile = scope.load(
                    options.file(),
                    List.of(TerrainProfile.class, choice.number()),
                    TerrainProfile.class,
                    file -> ProfileFiles.read(file, choice, scope.tables()));
            ProfileGaps gaps = new ProfileGaps(profile);
            options.get("max-step")
                    .ifPresentOrElse(gaps::requireShortSteps, () -> gaps.requireNoMissingRows(scope.warnings()));
        }
        scope.countProfile(profile, value.place());
    }

    TerrainProfile profile() {
        return profile;
    }

    /** The sections that the profile's ground, cover and zones make along its terrain; empty if they are not used. */
    List<Section> sections(Terrain terrain, YamlMapping scenario, SiteReader sites) {
        if (options.isElevationOnly() || profile.landUse().isEmpty()) {
            options.refuseUnused(
                    options.isElevationOnly() ? "'elevation-only' is set" : "the profile has elevations only",
                    "codes",
                    "zones",
                    "sea");
            return List.of();
        }
        LandUse landUse = profile.landUse().get();
        if (!landUse.rows().has(LandUse.CODE)) {
            options.refuseUnused("the profile has no codes", "codes");
        }
        if (!landUse.rows().has(LandUse.ZONE)) {
            options.refuseUnused("the profile has no zones", "zones", "sea");
        }
        RadioZones zones = RadioZones.read(landUse, options.zoneNumbering(), scope.warnings());
        if (!landUse.givesGroundOrCover() && (scenario.has("path") || (zones.isEmpty() && !landUse.sampled()))) {
            options.refuseUnused("the scenario gives the ground", "codes", "sea");
            if (zones.has(RadioZones.Zone.SEA)) {
                scenario.required("path")
                        .warn("is used in place of the profile's zones, which mark sea; remove it to use them");
            }
            return List.of();
        }
        return new ProfileSections(landUse, zones, scenario, options, sites, scope).along(terrain, value.place());
    }

    private static TerrainProfile listed(YamlValue value) {
        List<YamlValue> points = value.items(TerrainOptions.FORMS);
        if (points.isEmpty()) {
            throw value.refuse("a profile needs two points or more; for level ground, leave 'terrain' out");
        }
        InputLimits.require(points.size(), InputLimits.PROFILE_POINTS, ProfileFiles.POINTS, value.place());
        double[] distancesM = new double[points.size()];
        double[] elevationsM = new double[points.size()];
        for (int n = 0; n < points.size(); n++) {
            List<YamlValue> pair = points.get(n).tuple(2, "[distance, elevation]");
            distancesM[n] = pair.get(0).quantity("m", Interval.ALL);
            elevationsM[n] = pair.get(1).quantity("m", Interval.ALL);
        }
        IntFunction<Place> places = n -> points.get(n).place();
        return new TerrainProfile(TerrainProfile.terrain(distancesM, elevationsM, places), places, Optional.empty());
    }
}
