package org.slabwave.plugins.media;

import org.slabwave.api.NumberText;
import org.slabwave.api.medium.Arguments;
import org.slabwave.api.medium.Medium;
import org.slabwave.api.medium.MediumConstants;

/** A name for one permittivity and one conductivity. */
abstract class FixedMedium extends DescribedModel {
    private final double permittivity;
    private final double conductivitySPerM;

    FixedMedium(String name, String what, double permittivity, double conductivitySPerM) {
        super(
                name,
                what + ": permittivity " + NumberText.of(permittivity) + ", " + NumberText.of(conductivitySPerM)
                        + " S/m");
        this.permittivity = permittivity;
        this.conductivitySPerM = conductivitySPerM;
    }

    @Override
    public final Medium create(Arguments arguments) {
        return frequencyHz ->
                MediumConstants.isotropic(MediumConstants.permittivity(permittivity, conductivitySPerM, frequencyHz));
    }
}
