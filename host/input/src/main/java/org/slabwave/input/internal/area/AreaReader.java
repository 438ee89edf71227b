package org.slabwave.input.internal.area;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.slabwave.api.medium.Interval;
import org.slabwave.api.medium.MediumSpec;
import org.slabwave.input.internal.scope.FileScope;
import org.slabwave.input.internal.site.SiteReader;
import org.slabwave.input.internal.terrain.CoverCodes.Cover;
import org.slabwave.input.internal.text.Quoting;
import org.slabwave.input.internal.yaml.YamlMapping;
import org.slabwave.input.internal.yaml.YamlValue;

/** Reads the key {@code area}. */
public final class AreaReader {
    public static final List<String> LEGENDS = List.of("worldcover", "nlcd", "corine");

    private static final String FOREST = "average-forest";
    private static final String SEA = "sea-water";
    private static final Interval RADII_M = new Interval(1, 2_000_000);
    private static final Interval RADIALS = new Interval(8, 1_000_000);

    private final SiteReader sites;
    private final FileScope scope;

    public AreaReader(SiteReader sites, FileScope scope) {
        this.sites = sites;
        this.scope = scope;
    }

    public Area read(YamlValue value) {
        YamlMapping keys = value.keys("keys such as {radius: 6 km, elevation: dem.tif}")
                .only("radius", "elevation", "canopy-height", "land-cover", "resolution", "radials");
        double radiusM = keys.required("radius").quantity("m", RADII_M);
        Optional<Area.Canopy> canopy = keys.get("canopy-height").map(this::canopy);
        Optional<Area.Classes> landCover = keys.get("land-cover").map(given -> landCover(given, canopy));
        Area.Elevation elevation = elevation(keys.required("elevation"));
        if (elevation.includesTrees() && canopy.isEmpty() && landCover.isEmpty()) {
            throw keys.required("elevation")
                    .refuse("to take the trees off, their height is needed; add 'canopy-height' or 'land-cover'");
        }
        return new Area(
                radiusM,
                keys.get("resolution")
                        .map(given -> OptionalDouble.of(given.quantity("m", new Interval(0.01, radiusM))))
                        .orElse(OptionalDouble.empty()),
                keys.get("radials").map(AreaReader::radials).orElse(OptionalInt.empty()),
                elevation,
                canopy,
                landCover,
                value.place());
    }

    private static OptionalInt radials(YamlValue value) {
        double count = value.quantity("", RADIALS);
        if (count != Math.rint(count)) {
            throw value.expected("a whole number");
        }
        return OptionalInt.of((int) count);
    }

    private Area.Elevation elevation(YamlValue value) {
        Area.Rasters rasters = rasters(value, "file", "scale", "includes-trees", "missing");
        boolean includesTrees = option(value, "includes-trees")
                .map(flag -> flag.choice("value", List.of("true", "false", "yes", "no")))
                .filter(word -> word.equals("true") || word.equals("yes"))
                .isPresent();
        Optional<MediumSpec> sea = option(value, "missing").map(word -> {
            word.choice("value", List.of("sea"));
            return named(SEA, word);
        });
        return new Area.Elevation(rasters, includesTrees, sea);
    }

    private Area.Canopy canopy(YamlValue value) {
        return new Area.Canopy(
                rasters(value, "file", "scale", "medium"),
                option(value, "medium").map(sites::penetrable).orElseGet(() -> {
                    value.warn("the trees are taken as " + FOREST + "; choose with {file: ..., medium: ...}");
                    return named(FOREST, value);
                }));
    }

    private Area.Classes landCover(YamlValue value, Optional<Area.Canopy> canopy) {
        Area.Rasters rasters = rasters(value, "file", "legend", "codes");
        Optional<String> legend = option(value, "legend").map(word -> word.choice("legend", LEGENDS));
        Optional<YamlValue> given = option(value, "codes");
        if (legend.isEmpty() && given.isEmpty()) {
            throw value.refuse("say what its codes mean, with {file: ..., legend: " + String.join(" or ", LEGENDS)
                    + "} or with 'codes'");
        }
        Map<Integer, Area.Meaning> codes = new HashMap<>();
        given.ifPresent(all -> all.keys("codes, each with {cover, ground}")
                .all()
                .forEach((code, meaning) -> {
                    if (!code.matches("-?\\d{1,9}")) {
                        throw meaning.refuse("a raster's code is a whole number, not " + Quoting.quote(code));
                    }
                    if (codes.put(Integer.valueOf(code), meaning(meaning)) != null) {
                        throw meaning.refuse("this code is given twice");
                    }
                }));
        return new Area.Classes(
                rasters,
                legend,
                Map.copyOf(codes),
                canopy.map(Area.Canopy::medium).orElseGet(() -> named(FOREST, value)),
                named("thin-forest", value),
                named("fresh-water", value),
                named(SEA, value));
    }

    private Area.Meaning meaning(YamlValue value) {
        YamlMapping keys = value.keys("{cover, ground}").only("cover", "ground");
        return new Area.Meaning(
                keys.get("cover").map(cover -> Cover.read(cover, sites)),
                keys.get("ground").map(sites::ground));
    }

    private Area.Rasters rasters(YamlValue value, String... known) {
        YamlValue names =
                value.isMapping() ? value.keys("{file, ...}").only(known).required("file") : value;
        List<YamlValue> items = names.isList() ? names.items("files") : List.of(names);
        if (items.isEmpty()) {
            throw names.refuse("the list is empty; name a file or a folder");
        }
        return new Area.Rasters(
                items.stream().map(this::path).toList(),
                option(value, "scale")
                        .map(scale -> scale.quantity("", Interval.POSITIVE))
                        .orElse(1.0),
                value.place());
    }

    private Path path(YamlValue name) {
        Path path = scope.resolve(name);
        if (!Files.isRegularFile(path) && !Files.isDirectory(path)) {
            throw name.refuse("there is no file or folder " + path);
        }
        return path;
    }

    private static Optional<YamlValue> option(YamlValue value, String key) {
        return value.isMapping() ? value.keys("{file, ...}").get(key) : Optional.empty();
    }

    private MediumSpec named(String medium, YamlValue neededBy) {
        return sites.media().named(medium, neededBy.place());
    }
}
