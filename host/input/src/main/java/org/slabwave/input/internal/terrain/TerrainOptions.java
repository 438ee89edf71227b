package org.slabwave.input.internal.terrain;

import java.util.List;
import java.util.Optional;
import org.slabwave.api.medium.Interval;
import org.slabwave.input.internal.profile.ProfileChoice;
import org.slabwave.input.internal.profile.RadioZones;
import org.slabwave.input.internal.yaml.YamlMapping;
import org.slabwave.input.internal.yaml.YamlValue;

/** The keys that may stand beside a profile's file. */
final class TerrainOptions {
    static final String FORMS = "a profile's file, a list of [distance, elevation], or {file, ...}";

    private final YamlValue terrain;
    private final Optional<YamlMapping> keys;

    TerrainOptions(YamlValue terrain) {
        this.terrain = terrain;
        keys = terrain.isMapping()
                ? Optional.of(terrain.keys(FORMS)
                        .only("file", "profile", "codes", "zones", "sea", "elevation-only", "max-step"))
                : Optional.empty();
    }

    Optional<YamlValue> get(String key) {
        return keys.flatMap(given -> given.get(key));
    }

    YamlValue file() {
        return keys.map(given -> given.required("file")).orElse(terrain);
    }

    ProfileChoice choice() {
        return get("profile")
                .map(value -> {
                    double number = value.quantity("", Interval.ALL);
                    if (number < 1 || number != Math.rint(number)) {
                        throw value.expected("the profile's place in the file, counted from 1");
                    }
                    return new ProfileChoice((int) number, value.place());
                })
                .orElse(new ProfileChoice(0, terrain.place()));
    }

    Optional<RadioZones.Numbering> zoneNumbering() {
        return get("zones").map(word -> word.choice("numbering", RadioZones.Numbering.values()));
    }

    boolean isElevationOnly() {
        return get("elevation-only")
                .map(flag -> flag.is("yes")
                        || (!flag.is("no")
                                && flag.choice("value", List.of("true", "false"))
                                        .equals("true")))
                .orElse(false);
    }

    /** Refuses those of these keys that are given. */
    void refuseUnused(String reason, String... unused) {
        for (String key : unused) {
            get(key).ifPresent(value -> {
                throw value.refuse("would not be used: " + reason + "; remove it");
            });
        }
    }
}
