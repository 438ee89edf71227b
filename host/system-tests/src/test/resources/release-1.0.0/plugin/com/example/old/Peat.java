package com.example.old;

import java.util.List;
import org.slabwave.api.medium.Arguments;
import org.slabwave.api.medium.Interval;
import org.slabwave.api.medium.Medium;
import org.slabwave.api.medium.MediumConstants;
import org.slabwave.api.medium.MediumModel;
import org.slabwave.api.medium.Parameter;

/** A medium with one parameter. */
public final class Peat implements MediumModel {
    @Override
    public String name() {
        return "peat";
    }

    @Override
    public String description() {
        return "A permittivity of 40";
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(Parameter.quantity("conductivity", "S/m", "the loss").allowing(new Interval(0, 1)));
    }

    @Override
    public Medium create(Arguments arguments) {
        double conductivity = arguments.quantity("conductivity");
        return frequencyHz -> MediumConstants.isotropic(MediumConstants.permittivity(40, conductivity, frequencyHz));
    }
}
