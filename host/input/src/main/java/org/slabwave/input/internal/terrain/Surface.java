package org.slabwave.input.internal.terrain;

import org.slabwave.api.medium.MediumSpec;
import org.slabwave.input.internal.site.SiteReader.Ground;
import org.slabwave.input.internal.site.SiteReader.Layer;

/** What a ground is, as far as its names and constants show. Ice and snow that float on water count as that water. */
public enum Surface {
    LAND,
    FRESH_WATER,
    SALT_WATER;

    // Below the permittivity of water at 40 °C, and well above that of the wettest soil.
    private static final double LEAST_PERMITTIVITY_OF_WATER = 60;

    // Half the conductivity of ITU-R P.368's sea of low salinity, and about the salinity that gives it.
    private static final double LEAST_SALT_CONDUCTIVITY_S_PER_M = 0.5;
    private static final double LEAST_SALINITY_G_PER_KG = 3;

    public static Surface of(Ground ground) {
        return of(ground.layers().stream()
                .map(Layer::medium)
                .filter(medium ->
                        !medium.model().endsWith("-ice") && !medium.model().endsWith("-snow"))
                .findFirst()
                .orElse(ground.halfSpace()));
    }

    private static Surface of(MediumSpec medium) {
        return switch (medium.model()) {
            case "sea-water", "low-salinity-sea" -> SALT_WATER;
            case "fresh-water" -> FRESH_WATER;
            case "water" -> argument(medium, "salinity") >= LEAST_SALINITY_G_PER_KG ? SALT_WATER : FRESH_WATER;
            case "isotropic" -> ofConstants(argument(medium, "permittivity"), argument(medium, "conductivity"));
            default -> LAND;
        };
    }

    private static Surface ofConstants(double permittivity, double conductivitySPerM) {
        if (permittivity < LEAST_PERMITTIVITY_OF_WATER) {
            return LAND;
        }
        return conductivitySPerM >= LEAST_SALT_CONDUCTIVITY_S_PER_M ? SALT_WATER : FRESH_WATER;
    }

    private static double argument(MediumSpec medium, String name) {
        return medium.arguments().get(name) instanceof Number number ? number.doubleValue() : 0;
    }
}
