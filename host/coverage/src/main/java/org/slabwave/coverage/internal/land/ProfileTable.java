package org.slabwave.coverage.internal.land;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.slabwave.api.NumberText;
import org.slabwave.api.medium.MediumSpec;
import org.slabwave.api.scenario.Site;
import org.slabwave.input.internal.site.SiteReader.Ground;

/**
 * A profile as the table that a scenario's {@code terrain} reads. A row's ground and cover hold up to the next row, so
 * each edge gets a row. An empty ground is the scenario's own, and layers that no name describes get a code.
 */
public final class ProfileTable {
    private static final int DIGITS = 10;

    private final PathProfile profile;
    private final Site usual;
    private final boolean isUniform;
    private final Map<String, Integer> codes = new LinkedHashMap<>();
    private final List<List<String>> rows = new ArrayList<>();

    /** The table for a scenario whose own ground and cover are {@code usual}. */
    public ProfileTable(PathProfile profile, Site usual) {
        this.profile = profile;
        this.usual = usual;
        isUniform = Arrays.stream(profile.sites).allMatch(usual::equals);
        rows.add(List.of("distance (m)", "elevation (m)", "ground", "cover", "cover height (m)", "code"));
        for (int n = 0; n < profile.sites.length; n++) {
            if (n > 0 && !profile.sites[n].equals(profile.sites[n - 1])) {
                addRow(n - 1, n);
            }
            addRow(n, n);
        }
    }

    /** What the scenario needs as {@code terrain.codes}, in YAML; empty if the table has no codes. */
    public Optional<String> codes() {
        StringJoiner yaml = new StringJoiner(", ", "{", "}");
        codes.forEach((meaning, code) -> yaml.add(code + ": " + meaning));
        return codes.isEmpty() ? Optional.empty() : Optional.of(yaml.toString());
    }

    public List<String> lines() {
        int columns = isUniform ? 2 : codes.isEmpty() ? 5 : 6;
        return rows.stream()
                .map(row -> String.join(",", row.subList(0, columns)))
                .toList();
    }

    /** The row halfway between two points, with the second's site. */
    private void addRow(int from, int to) {
        Site site = profile.sites[to];
        List<String> coded = new ArrayList<>();
        List<String> row = new ArrayList<>();
        row.add(NumberText.of((profile.distancesM[from] + profile.distancesM[to]) / 2, DIGITS));
        row.add(NumberText.of((profile.elevationsM[from] + profile.elevationsM[to]) / 2, DIGITS));
        row.add(ground(site, coded));
        row.addAll(cover(site.cover(), coded));
        row.add(coded.isEmpty() || isUniform ? "" : code("{" + String.join(", ", coded) + "}"));
        rows.add(row);
    }

    private String code(String meaning) {
        return codes.computeIfAbsent(meaning, unused -> codes.size() + 1).toString();
    }

    private String ground(Site site, List<String> coded) {
        if (Ground.of(site).equals(Ground.of(usual))) {
            return "";
        }
        if (site.groundLayers().isEmpty() && site.ground().arguments().isEmpty()) {
            return site.ground().model();
        }
        coded.add("ground: "
                + Stream.concat(site.groundLayers().stream().map(ProfileTable::yaml), Stream.of(yaml(site.ground())))
                        .toList());
        return "";
    }

    private static List<String> cover(List<Site.Layer> layers, List<String> coded) {
        if (layers.size() != 1) {
            if (!layers.isEmpty()) {
                coded.add("cover: " + layers.stream().map(ProfileTable::yaml).toList());
            }
            return List.of("", "0");
        }
        MediumSpec medium = layers.get(0).medium();
        if (!medium.arguments().isEmpty()) {
            coded.add("cover: " + yaml(medium));
        }
        return List.of(
                medium.arguments().isEmpty() ? medium.model() : "",
                NumberText.exact(layers.get(0).thicknessM()));
    }

    private static String yaml(Site.Layer layer) {
        return "{thickness: " + NumberText.exact(layer.thicknessM()) + " m, medium: " + yaml(layer.medium()) + "}";
    }

    private static String yaml(MediumSpec medium) {
        StringJoiner keys = new StringJoiner(", ", "{", "}").add("model: " + medium.model());
        medium.arguments().forEach((name, value) -> keys.add(name + ": " + argument(value)));
        return keys.toString();
    }

    private static String argument(Object value) {
        if (value instanceof Double number) {
            return NumberText.exact(number);
        }
        return value instanceof MediumSpec medium ? yaml(medium) : value instanceof String word ? word : "ITS-FILE";
    }
}
