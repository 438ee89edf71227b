package org.slabwave.coverage.internal.export;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Function;
import org.slabwave.api.NumberText;
import org.slabwave.coverage.CoverageMap;
import org.slabwave.coverage.CoveredArea;
import org.slabwave.coverage.MapGrid;
import org.slabwave.coverage.MapSite;
import org.slabwave.coverage.internal.export.Contour.Corner;
import org.slabwave.coverage.internal.export.Contour.Polygon;
import org.slabwave.pictures.text.Markup;

/** A feature collection of RFC 7946: the area covered, the threshold's contour, and the sites. */
final class GeoJsonMap {
    private static final int AREA_DIGITS = 7;

    private GeoJsonMap() {}

    static void write(CoverageMap map, OutputStream out) throws IOException {
        List<Polygon> polygons = Contour.of(map);
        CoveredArea area = CoveredArea.of(map);
        List<String> notes = map.notes();
        String threshold = "\"name\":%s,\"threshold_db\":%s,\"unit\":%s"
                .formatted(Markup.json(map.title()), map.thresholdDb().orElseThrow(), Markup.json(map.unit()));
        String areas = ",\"covered_km2\":%s,\"mapped_km2\":%s,\"uncertain_km2\":%s,\"notes\":%s"
                .formatted(
                        km2(area.coveredM2()),
                        km2(area.mappedM2()),
                        km2(area.uncertainM2()),
                        Markup.jsonArray(notes.size(), n -> Markup.json(notes.get(n))));
        Writer json = new OutputStreamWriter(out, StandardCharsets.UTF_8);
        json.write("{\"type\":\"FeatureCollection\",\"features\":[\n");
        json.write(featureStart("covered", threshold + areas, "MultiPolygon"));
        writeArray(json, polygons, polygon -> "[" + paths(polygon, polygon.rings(), map.grid()) + "]");
        json.write("}},\n" + featureStart("contour", threshold, "MultiLineString"));
        writeArray(
                json,
                polygons.stream().filter(polygon -> !polygon.lines().isEmpty()).toList(),
                polygon -> paths(polygon, polygon.lines(), map.grid()));
        json.write("}}");
        for (MapSite site : map.sites()) {
            json.write(",\n" + featureStart("site", "\"name\":" + Markup.json(site.name()), "Point"));
            json.write("[" + MapText.wrapped(site.longitudeDeg()) + "," + site.latitudeDeg() + "]}}");
        }
        json.write("\n]}\n");
        json.flush();
    }

    /** A feature up to its coordinates. */
    private static String featureStart(String kind, String properties, String geometry) {
        return "{\"type\":\"Feature\",\"properties\":{\"kind\":\"%s\",%s},\"geometry\":{\"type\":\"%s\",\"coordinates\":"
                .formatted(kind, properties, geometry);
    }

    private static String km2(double areaM2) {
        return NumberText.of(areaM2 / MapText.M2_PER_KM2, AREA_DIGITS);
    }

    private static void writeArray(Writer json, List<Polygon> polygons, Function<Polygon, String> elements)
            throws IOException {
        json.write('[');
        for (int n = 0; n < polygons.size(); n++) {
            json.write(n == 0 ? "\n" : ",\n");
            json.write(elements.apply(polygons.get(n)));
        }
        json.write(']');
    }

    /** Arrays of positions, with commas between them. */
    private static String paths(Polygon polygon, List<List<Corner>> paths, MapGrid grid) {
        return String.join(
                ",",
                paths.stream()
                        .map(path -> Markup.jsonArray(path.size(), n -> position(polygon, path.get(n), grid)))
                        .toList());
    }

    private static String position(Polygon polygon, Corner corner, MapGrid grid) {
        return "[" + MapText.degrees(polygon.wrappedLongitudeDeg(corner), grid) + ","
                + MapText.degrees(corner.latitudeDeg(), grid) + "]";
    }
}
