package org.slabwave.pictures.mark;

import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import org.slabwave.api.medium.MediumSpec;
import org.slabwave.api.scenario.Site;
import org.slabwave.pictures.reduction.Captions;

/** A medium between two heights above the local ground. The half-spaces reach to infinity. */
public record Stratum(MediumSpec medium, double bottomM, double topM) {
    /** From the upper half-space down. */
    public static List<Stratum> of(Site site) {
        List<Stratum> strata = new ArrayList<>();
        double heightM = 0;
        for (int n = site.cover().size() - 1; n >= 0; n--) {
            Site.Layer layer = site.cover().get(n);
            strata.add(0, new Stratum(layer.medium(), heightM, heightM + layer.thicknessM()));
            heightM += layer.thicknessM();
        }
        strata.add(0, new Stratum(site.above(), heightM, Double.POSITIVE_INFINITY));
        heightM = 0;
        for (Site.Layer layer : site.groundLayers()) {
            strata.add(new Stratum(layer.medium(), heightM - layer.thicknessM(), heightM));
            heightM -= layer.thicknessM();
        }
        strata.add(new Stratum(site.ground(), Double.NEGATIVE_INFINITY, heightM));
        return strata;
    }

    public boolean isAir() {
        return medium.model().equals("air");
    }

    /** A tint that suggests the material, and varies with the medium so that neighbours differ. */
    Color tint(int alpha) {
        return new Color((tint().getRGB() & 0xffffff) | alpha << 24, true);
    }

    private Color tint() {
        String name = medium.model();
        boolean watery = medium.arguments().get("permittivity") instanceof Double value && value >= 60;
        float variant = Math.floorMod(Captions.medium(medium).hashCode(), 7) / 7f;
        if (name.contains("snow") || name.contains("ice")) {
            return Color.getHSBColor(0.55f, 0.05f + 0.08f * variant, 0.97f);
        }
        if (watery || name.contains("water") || name.contains("sea")) {
            return Color.getHSBColor(0.57f, 0.3f + 0.15f * variant, 0.92f);
        }
        if (name.contains("forest")) {
            return Color.getHSBColor(0.29f, 0.25f + 0.2f * variant, 0.8f);
        }
        return Color.getHSBColor(bottomM >= 0 ? 0.25f : 0.09f, 0.16f + 0.2f * variant, 0.9f - 0.08f * variant);
    }
}
