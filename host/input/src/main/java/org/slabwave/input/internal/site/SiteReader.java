package org.slabwave.input.internal.site;

import java.util.ArrayList;
import java.util.List;
import org.slabwave.api.medium.Interval;
import org.slabwave.api.medium.MediumSpec;
import org.slabwave.api.scenario.Section;
import org.slabwave.api.scenario.Site;
import org.slabwave.input.internal.scope.FileScope;
import org.slabwave.input.internal.text.InputLimits;
import org.slabwave.input.internal.text.Place;
import org.slabwave.input.internal.yaml.YamlMapping;
import org.slabwave.input.internal.yaml.YamlValue;

/** Reads cover and ground, and puts them together under the scenario's upper half-space. */
public final class SiteReader {
    private static final List<String> THICKNESS = List.of("thickness");

    /** A layer of cover or ground. */
    public record Layer(double thicknessM, MediumSpec medium) {}

    /** The layers below the surface, top first, and the half-space under them. */
    public record Ground(List<Layer> layers, MediumSpec halfSpace) {
        public static Ground of(MediumSpec medium) {
            return new Ground(List.of(), medium);
        }

        public static Ground of(Site site) {
            return new Ground(
                    site.groundLayers().stream()
                            .map(layer -> new Layer(layer.thicknessM(), layer.medium()))
                            .toList(),
                    site.ground());
        }
    }

    private final FileScope scope;
    private final MediumReader media;
    private final MediumSpec above;

    public SiteReader(FileScope scope, MediumReader media, YamlMapping scenario) {
        this.scope = scope;
        this.media = media;
        above = scenario.get("above").map(this::penetrable).orElse(MediumSpec.air());
    }

    public MediumReader media() {
        return media;
    }

    /** The site of a scenario or a section, from its keys {@code cover} and {@code ground}. */
    public Site site(YamlMapping keys) {
        List<Layer> cover = keys.get("cover").map(this::cover).orElse(List.of());
        YamlValue ground = keys.required("ground");
        return site(cover, ground(ground), ground.place());
    }

    public Site site(List<Layer> cover, Ground ground, Place place) {
        requireFewLayers(cover.size() + ground.layers().size(), place);
        Site site = Site.on(ground.halfSpace()).withAbove(above);
        for (Layer layer : cover) {
            site = site.withCover(layer.thicknessM(), layer.medium());
        }
        for (Layer layer : ground.layers()) {
            site = site.withGroundLayer(layer.thicknessM(), layer.medium());
        }
        return site;
    }

    public List<Section> path(YamlValue value) {
        List<YamlValue> items = value.items("a list of {length, cover, ground}");
        if (items.isEmpty()) {
            throw value.refuse("a path needs a section, as in [{length: 1 km, ground: land}]");
        }
        InputLimits.requireFewSections(items.size(), value.place());
        List<Section> sections = new ArrayList<>();
        for (YamlValue item : items) {
            YamlMapping keys = item.keys("{length, cover, ground}").only("length", "cover", "ground");
            Site site = site(keys);
            scope.countSection(site, item.place());
            sections.add(Section.of(keys.required("length").quantity("m", Interval.POSITIVE), site));
        }
        return sections;
    }

    public List<Layer> cover(YamlValue value) {
        if (value.is("none") || value.node().isBlank()) {
            return List.of();
        }
        return value.isList() ? layers(value.items("layers"), value) : List.of(layer(value));
    }

    public Ground ground(YamlValue value) {
        List<YamlValue> items = value.isList() ? value.items("layers") : List.of(value);
        if (items.isEmpty()) {
            throw value.refuse("the list is empty; the ground needs a medium");
        }
        YamlValue last = items.get(items.size() - 1);
        if (hasThickness(last)) {
            throw last.keys("a medium")
                    .required("thickness")
                    .refuse("the lowest ground goes down for ever, so it has no thickness; list what lies under it");
        }
        return new Ground(layers(items.subList(0, items.size() - 1), value), media.medium(last));
    }

    public MediumSpec penetrable(YamlValue value) {
        return media.penetrable(media.medium(value), value.place());
    }

    public static boolean hasThickness(YamlValue value) {
        return value.isMapping() && value.keys("a layer").has("thickness");
    }

    private List<Layer> layers(List<YamlValue> items, YamlValue list) {
        requireFewLayers(items.size(), list.place());
        return items.stream().map(this::layer).toList();
    }

    private Layer layer(YamlValue value) {
        YamlMapping keys = value.keys("a layer, such as {thickness: 20 m, medium: average-forest}");
        MediumSpec medium = media.penetrable(media.medium(value, THICKNESS), value.place());
        return new Layer(keys.required("thickness").quantity("m", Interval.POSITIVE), medium);
    }

    private static void requireFewLayers(int count, Place place) {
        InputLimits.require(count, InputLimits.LAYERS, "layers, cover and ground together", place);
    }
}
