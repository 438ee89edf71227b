package org.slabwave.input.internal.terrain;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.slabwave.api.NumberText;
import org.slabwave.api.problem.Terrain;
import org.slabwave.api.scenario.Scenario;
import org.slabwave.api.scenario.Section;
import org.slabwave.input.internal.profile.TerrainProfile;
import org.slabwave.input.internal.scope.FileScope;
import org.slabwave.input.internal.site.SiteReader;
import org.slabwave.input.internal.text.Place;
import org.slabwave.input.internal.yaml.YamlMapping;
import org.slabwave.input.internal.yaml.YamlValue;

/** Reads the land under a scenario, from its keys {@code cover} and {@code ground}, {@code path} and {@code terrain}. */
public final class LandReader {
    // As the API allows, for lengths that were summed or converted.
    private static final double LENGTH_ROUNDING = 1e-12;

    // A spacing that was rounded to five digits, or to three, leaves a profile this much too short.
    private static final double SHORTFALL_UNSAID = 1e-5;
    private static final double SHORTFALL_ALLOWED = 1.01e-3;

    private final YamlMapping keys;
    private final SiteReader sites;
    private final FileScope scope;
    private final double farthestM;
    private final Place farthest;

    /** A reader of land that must reach the farthest receiver, which was written at this place. */
    public LandReader(YamlMapping keys, SiteReader sites, FileScope scope, double farthestM, Place farthest) {
        this.keys = keys;
        this.sites = sites;
        this.scope = scope;
        this.farthestM = farthestM;
        this.farthest = farthest;
    }

    public void readInto(Scenario.Builder scenario) {
        keys.exclusive("path", "cover", "ground");
        if (!keys.has("terrain")) {
            if (keys.has("path")) {
                scenario.path(path());
            } else {
                scenario.site(sites.site(keys));
            }
            return;
        }
        TerrainReader reader = new TerrainReader(keys.required("terrain"), scope);
        TerrainProfile profile = reader.profile();
        Terrain terrain = reaching(profile);
        List<Section> sections = reader.sections(terrain, keys, sites);
        if (sections.isEmpty()) {
            sections = keys.has("path") ? path() : List.of(Section.of(terrain.lengthM(), sites.site(keys)));
        }
        if (sections.size() == 1 && !keys.has("path")) {
            scenario.site(sections.get(0).site());
        } else {
            scenario.path(sections);
        }
        Terrain level = WaterLevel.level(terrain, sections, profile.places(), scope.warnings());
        new SpikesAndPits(level, profile.places()).check(scope.warnings());
        scenario.terrain(level);
    }

    private List<Section> path() {
        YamlValue path = keys.required("path");
        List<Section> sections = new ArrayList<>(sites.path(path));
        double lengthM = sections.stream().mapToDouble(Section::lengthM).sum();
        if (fallsShort("path", lengthM, path.place())) {
            Section last = sections.remove(sections.size() - 1);
            sections.add(Section.of(last.lengthM() + (farthestM - lengthM), last.site()));
        }
        return sections;
    }

    private Terrain reaching(TerrainProfile profile) {
        Terrain terrain = profile.terrain();
        if (!fallsShort("terrain", terrain.lengthM(), profile.end())) {
            return terrain;
        }
        double[] distancesM = IntStream.range(0, terrain.size())
                .mapToDouble(terrain::distanceM)
                .toArray();
        distancesM[terrain.size() - 1] = farthestM;
        return Terrain.of(
                distancesM,
                IntStream.range(0, terrain.size())
                        .mapToDouble(terrain::elevationM)
                        .toArray());
    }

    /** Whether the end must move out to the farthest receiver. More than rounding can explain is refused. */
    private boolean fallsShort(String what, double lengthM, Place end) {
        double shortfall = farthestM / lengthM - 1;
        if (shortfall <= LENGTH_ROUNDING) {
            return false;
        }
        String remark = "a receiver at " + NumberText.of(farthestM, 9) + " m lies past the end of the " + what + ", at "
                + NumberText.of(lengthM, 9) + " m (" + end.fileAndLine() + ")";
        if (shortfall > SHORTFALL_ALLOWED) {
            throw farthest.refuse(
                    remark + "; shorten the range, lengthen the " + what + ", or check the unit of its distances");
        }
        if (shortfall > SHORTFALL_UNSAID) {
            scope.warn(farthest, remark + ", so the end is moved out to it");
        }
        return true;
    }
}
