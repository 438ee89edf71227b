package org.slabwave.input.internal.scenario;

import java.util.List;
import java.util.Optional;
import org.slabwave.api.medium.Interval;
import org.slabwave.api.problem.Axis;
import org.slabwave.api.problem.Earth;
import org.slabwave.api.problem.Receivers;
import org.slabwave.api.scenario.FieldQuantity;
import org.slabwave.api.scenario.Scenario;
import org.slabwave.api.scenario.Source;
import org.slabwave.input.internal.area.Area;
import org.slabwave.input.internal.area.AreaReader;
import org.slabwave.input.internal.area.Coordinate;
import org.slabwave.input.internal.area.Transmitter;
import org.slabwave.input.internal.geometry.AxisReader;
import org.slabwave.input.internal.scope.FileScope;
import org.slabwave.input.internal.site.MediumReader;
import org.slabwave.input.internal.site.SiteReader;
import org.slabwave.input.internal.text.InputLimits;
import org.slabwave.input.internal.yaml.YamlMapping;
import org.slabwave.input.internal.yaml.YamlValue;

/** Reads a scenario that has the key {@code area}. */
final class MapReader {
    /** The keys of a source that only a map has. */
    static final List<String> PLACE_KEYS = List.of("latitude", "longitude", "bearing");

    private static final double STANDARD_REFRACTIVITY_N = 315;
    // The agreement between two marches. The finer is far closer, and closer than interpolation between radials.
    private static final double DEFAULT_TOLERANCE = 0.2;

    private MapReader() {}

    static MapContents read(YamlValue document, String defaultName, String text, FileScope scope) {
        YamlMapping keys = DocumentReader.keys(document);
        if (!keys.has("area")) {
            throw document.refuse("a map needs the key 'area', as in area: {radius: 6 km, elevation: dem.tif}");
        }
        keys.exclusive("area", "path", "terrain");
        DocumentReader common = new DocumentReader(keys, scope);
        YamlValue frequency = keys.required("frequency");
        Axis frequenciesHz = new AxisReader("Hz", Interval.POSITIVE, InputLimits.AXIS_POINTS).read(frequency);
        double frequencyHz = only(frequenciesHz, "frequency", frequency);
        YamlMapping sourceKeys = keys.required("source").keys("keys such as {latitude, longitude, height}");
        Source source = common.source(sourceKeys.without(PLACE_KEYS));
        only(source.heightsM(), "source height", sourceKeys.owner());

        SiteReader sites = new SiteReader(scope, new MediumReader(scope, List.of(frequencyHz)), keys);
        Area area = new AreaReader(sites, scope).read(keys.required("area"));
        if (keys.has("cover") && (area.canopy().isPresent() || area.landCover().isPresent())) {
            throw keys.required("cover")
                    .refuse("the rasters give the cover; name its medium under 'area.canopy-height'"
                            + " or 'area.land-cover.codes'");
        }
        Scenario.Builder builder = Scenario.builder()
                .frequencyHz(frequencyHz)
                .source(source)
                .site(sites.site(keys))
                .earth(Earth.ofRefractivity(STANDARD_REFRACTIVITY_N))
                .tolerance(DEFAULT_TOLERANCE);
        readReceivers(keys.required("receivers"), area.radiusM(), builder);
        Scenario scenario = common.finish(builder, defaultName);
        double bearingDeg = sourceKeys
                .get("bearing")
                .map(value -> value.quantity("°", Interval.ALL))
                .orElse(Transmitter.EAST_DEG);
        return new MapContents(
                scenario,
                area,
                transmitter(sourceKeys, scenario, bearingDeg),
                bearingDeg,
                sourceKeys.owner().place(),
                text,
                scope.folder(),
                scope.warnings().lines(),
                scope.files());
    }

    private static void readReceivers(YamlValue value, double radiusM, Scenario.Builder scenario) {
        YamlMapping keys = value.keys("keys such as {height: 2 m}");
        for (String key : List.of("range", "azimuth", "x", "y", "points")) {
            keys.get(key).ifPresent(given -> {
                throw given.refuse("a map has a receiver in every cell of its 'area'; remove this key");
            });
        }
        YamlValue height = keys.only("height", "component").required("height");
        double heightM = only(AxisReader.metres().read(height), "receiver height", height);
        scenario.receivers(Receivers.polar(Axis.of(radiusM), Axis.of(heightM)));
        keys.get("component")
                .ifPresent(word ->
                        scenario.quantity(word.choice("component", FieldQuantity.values(), FieldQuantity::key)));
    }

    private static Optional<Transmitter> transmitter(YamlMapping keys, Scenario scenario, double bearingDeg) {
        if (!keys.has("latitude") && !keys.has("longitude")) {
            return Optional.empty();
        }
        return Optional.of(new Transmitter(
                scenario.name(),
                coordinate(keys, Coordinate.LATITUDE),
                coordinate(keys, Coordinate.LONGITUDE),
                bearingDeg,
                scenario.source()));
    }

    private static double coordinate(YamlMapping keys, Coordinate kind) {
        YamlValue value = keys.required(kind.key());
        return kind.parse(value.text("a " + kind.key()), value.place());
    }

    private static double only(Axis values, String what, YamlValue written) {
        if (values.size() > 1) {
            throw written.refuse("a map has one " + what + "; make a map for each");
        }
        return values.get(0);
    }
}
