package org.slabwave.spark;

import java.util.List;
import org.slabwave.api.medium.Arguments;
import org.slabwave.api.medium.Medium;
import org.slabwave.api.medium.MediumConstants;
import org.slabwave.api.medium.MediumModel;
import org.slabwave.api.medium.Parameter;

/** A medium that only a plugin gives. */
public final class Peat implements MediumModel {
    @Override
    public String name() {
        return "peat";
    }

    @Override
    public String description() {
        return "A wet ground";
    }

    @Override
    public List<Parameter> parameters() {
        return List.of();
    }

    @Override
    public Medium create(Arguments arguments) {
        return frequencyHz -> MediumConstants.isotropic(MediumConstants.permittivity(40, 0.01, frequencyHz));
    }
}
