package org.slabwave.input.internal.terrain;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.slabwave.api.medium.MediumSpec;
import org.slabwave.input.internal.profile.LandUse;
import org.slabwave.input.internal.scope.FileScope;
import org.slabwave.input.internal.site.SiteReader;
import org.slabwave.input.internal.site.SiteReader.Ground;
import org.slabwave.input.internal.site.SiteReader.Layer;
import org.slabwave.input.internal.text.Place;
import org.slabwave.input.internal.text.Quoting;
import org.slabwave.input.internal.yaml.YamlMapping;
import org.slabwave.input.internal.yaml.YamlValue;

/** What a profile's land-cover codes stand for: the scenario's {@code terrain.codes}, over the defaults for SG3 files. */
public final class CoverCodes {
    /** A default cover, and its height where the file gives none. */
    private record DefaultCover(String medium, double heightM, boolean builtUp) {}

    private static final String WATER = "1";
    private static final String OPEN = "2";
    private static final Map<String, DefaultCover> SG3_COVER = Map.of(
            "3", new DefaultCover("thin-forest", 10, true),
            "4", new DefaultCover("average-forest", 15, false),
            "5", new DefaultCover("dense-forest", 20, true));

    /** A cover of fixed layers, or of one medium as high as the profile says. */
    public record Cover(List<Layer> layers, Optional<MediumSpec> medium) {
        public static final Cover NONE = new Cover(List.of(), Optional.empty());

        public static Cover of(MediumSpec medium) {
            return new Cover(List.of(), Optional.of(medium));
        }

        public static Cover read(YamlValue value, SiteReader sites) {
            boolean layered =
                    value.isList() || value.is("none") || value.node().isBlank() || SiteReader.hasThickness(value);
            return layered ? new Cover(sites.cover(value), Optional.empty()) : of(sites.penetrable(value));
        }

        List<Layer> at(double heightM, Place place) {
            if (medium.isEmpty() || heightM == 0) {
                return layers;
            }
            if (Double.isNaN(heightM)) {
                throw place.refuse(
                        "there is a gap: this point has a cover, but no cover height; fill it in, with 0 for bare ground");
            }
            return List.of(new Layer(heightM, medium.get()));
        }
    }

    private final boolean sg3;
    private final SiteReader sites;
    private final FileScope scope;
    private final Set<String> known = new LinkedHashSet<>();
    private final Map<String, Cover> covers = new HashMap<>();
    private final Map<String, Ground> grounds = new HashMap<>();

    CoverCodes(Optional<YamlValue> given, boolean sg3, SiteReader sites, FileScope scope) {
        this.sg3 = sg3;
        this.sites = sites;
        this.scope = scope;
        if (sg3) {
            known.addAll(List.of(LandUse.NO_DATA, WATER, OPEN, "3", "4", "5"));
        }
        given.ifPresent(
                codes -> codes.keys("codes, each with {cover, ground}").all().forEach(this::define));
    }

    private void define(String key, YamlValue meaning) {
        String code = LandUse.code(key);
        YamlMapping keys = meaning.keys("{cover, ground}").only("cover", "ground");
        known.add(code);
        keys.get("cover").ifPresent(cover -> covers.put(code, Cover.read(cover, sites)));
        keys.get("ground").ifPresent(ground -> grounds.put(code, sites.ground(ground)));
    }

    void requireKnown(String code, Place place) {
        if (!code.isEmpty() && !known.contains(code)) {
            throw place.refuse(
                    "the code " + Quoting.quote(code) + " has no meaning; give it one under 'terrain.codes'");
        }
    }

    /** The ground that the scenario gives this code. */
    Optional<Ground> ground(String code) {
        return Optional.ofNullable(grounds.get(code));
    }

    boolean meansWater(String code) {
        return sg3 && code.equals(WATER);
    }

    boolean meansLand(String code) {
        return sg3 && (code.equals(OPEN) || SG3_COVER.containsKey(code));
    }

    Optional<Cover> cover(String code, Place place) {
        DefaultCover usual = SG3_COVER.get(code);
        if (sg3 && usual != null && !covers.containsKey(code)) {
            covers.put(code, Cover.of(sites.media().named(usual.medium(), place)));
            if (usual.builtUp()) {
                scope.warn(
                        place,
                        code + " marks buildings, for which " + usual.medium()
                                + " stands in; set your own under 'terrain.codes'");
            }
        }
        return Optional.ofNullable(covers.get(code));
    }

    /** The cover's height where the profile gives none; NaN if there is no default. */
    double usualHeightM(String code) {
        DefaultCover usual = SG3_COVER.get(code);
        return sg3 && usual != null ? usual.heightM() : Double.NaN;
    }

    /** In a file with no zones, the ITU's P.1546 program reads the codes 0, 1 and 2 as inland, coastal land and sea. */
    void warnIfCodesMayBeZones(LandUse landUse) {
        Set<String> zoneLike = Set.of(LandUse.NO_DATA, WATER, OPEN);
        if (sg3
                && grounds.isEmpty()
                && landUse.givesCover()
                && landUse.any(point -> point.code().equals(LandUse.NO_DATA))
                && !landUse.any(point -> !zoneLike.contains(point.code()))) {
            scope.warn(
                    landUse.place(0, LandUse.CODE),
                    "1 is read as water and 2 as open land, but in files with no zones"
                            + " they can mean coastal land and sea; if so, give each its ground under 'terrain.codes'");
        }
    }
}
