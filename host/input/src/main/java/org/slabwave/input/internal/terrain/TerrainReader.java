package org.slabwave.input.internal.terrain;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.slabwave.api.NumberText;
import org.slabwave.api.medium.Interval;
import org.slabwave.api.scenario.Section;
import org.slabwave.input.internal.profile.LandUse;
import org.slabwave.input.internal.profile.ProfileFiles;
import org.slabwave.input.internal.profile.TerrainProfile;
import org.slabwave.input.internal.scope.FileScope;
import org.slabwave.input.internal.site.SiteReader;
import org.slabwave.input.internal.text.InputLimits;
import org.slabwave.input.internal.text.Place;
import org.slabwave.input.internal.yaml.YamlMapping;
import org.slabwave.input.internal.yaml.YamlValue;

/** Reads the key {@code terrain}: a list of points, a file, or a file with options. */
public final class TerrainReader {
    private static final String FORMS = "a profile's file, a list of [distance, elevation], or {file, ...}";
    private static final int EVEN_STEPS_AROUND_A_GAP = 2;
    private static final double GAP_IN_STEPS = 4.5;

    private final FileScope scope;
    private final YamlValue value;
    private final Optional<YamlMapping> options;
    private final TerrainProfile profile;

    public TerrainReader(YamlValue value, FileScope scope) {
        this.scope = scope;
        this.value = value;
        options = value.isMapping()
                ? Optional.of(value.keys(FORMS).only("file", "codes", "elevation-only", "max-step"))
                : Optional.empty();
        if (value.isList()) {
            profile = listed(value);
        } else {
            YamlValue name = options.map(keys -> keys.required("file")).orElse(value);
            profile = scope.load(
                    name, TerrainProfile.class, TerrainProfile.class, file -> ProfileFiles.read(file, scope.tables()));
            option("max-step").ifPresentOrElse(this::requireShortSteps, this::requireNoMissingRows);
        }
        scope.countProfile(profile, value.place());
    }

    public TerrainProfile profile() {
        return profile;
    }

    /** The sections that the profile's ground and cover make; empty if it gives elevations only. */
    public List<Section> sections(YamlMapping scenario, SiteReader sites) {
        boolean elevationOnly = option("elevation-only")
                .map(flag -> flag.is("yes")
                        || (!flag.is("no")
                                && flag.choice("value", List.of("true", "false"))
                                        .equals("true")))
                .orElse(false);
        Optional<LandUse> landUse = profile.landUse().filter(given -> !elevationOnly);
        Optional<YamlValue> codes = option("codes");
        if (codes.isPresent()
                && landUse.filter(given -> given.rows().has(LandUse.CODE)).isEmpty()) {
            throw codes.get()
                    .refuse("would not be used: "
                            + (elevationOnly ? "'elevation-only' is set" : "the profile has no codes"));
        }
        return landUse.map(given -> new ProfileSections(
                                given, new CoverCodes(codes, given.sg3(), sites, scope), scenario, sites, scope)
                        .along(profile.terrain(), value.place()))
                .orElse(List.of());
    }

    private Optional<YamlValue> option(String key) {
        return options.flatMap(keys -> keys.get(key));
    }

    private static TerrainProfile listed(YamlValue value) {
        List<YamlValue> points = value.items(FORMS);
        if (points.isEmpty()) {
            throw value.refuse("a profile needs two points or more");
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

    private void requireShortSteps(YamlValue maxStep) {
        double longestM = maxStep.quantity("m", Interval.POSITIVE);
        for (int n = 1; n < profile.terrain().size(); n++) {
            if (stepM(n) > longestM * (1 + 1e-9)) {
                throw profile.places().apply(n).refuse(gapBefore(n) + ", longer than 'terrain.max-step'");
            }
        }
    }

    // Uneven spacing is normal. One long step amid even ones is rows that were lost.
    private void requireNoMissingRows() {
        for (int n = 1 + EVEN_STEPS_AROUND_A_GAP; n < profile.terrain().size() - EVEN_STEPS_AROUND_A_GAP; n++) {
            double usualM = stepM(n - 1);
            if (stepM(n) > 1.5 * usualM && isEvenAround(n, usualM)) {
                String remark = gapBefore(n) + ", among points " + NumberText.exact(usualM)
                        + " m apart; fill it in, or allow it with terrain: {file: ..., max-step: ...}";
                if (stepM(n) > GAP_IN_STEPS * usualM) {
                    throw profile.places().apply(n).refuse(remark);
                }
                scope.warn(profile.places().apply(n), remark);
            }
        }
    }

    private boolean isEvenAround(int point, double usualM) {
        return IntStream.rangeClosed(point - EVEN_STEPS_AROUND_A_GAP, point + EVEN_STEPS_AROUND_A_GAP)
                .allMatch(n -> n == point || Math.abs(stepM(n) - usualM) <= 0.05 * usualM);
    }

    private String gapBefore(int point) {
        return "there is a gap from " + NumberText.exact(profile.terrain().distanceM(point - 1)) + " m to "
                + NumberText.exact(profile.terrain().distanceM(point)) + " m";
    }

    private double stepM(int point) {
        return profile.terrain().distanceM(point) - profile.terrain().distanceM(point - 1);
    }
}
