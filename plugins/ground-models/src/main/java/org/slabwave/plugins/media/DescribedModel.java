package org.slabwave.plugins.media;

import java.util.List;
import org.slabwave.api.medium.MediumModel;
import org.slabwave.api.medium.Parameter;

/** Holds what every model here says of itself. */
abstract class DescribedModel implements MediumModel {
    private final String name;
    private final String description;
    private final List<Parameter> parameters;

    DescribedModel(String name, String description, Parameter... parameters) {
        this.name = name;
        this.description = description;
        this.parameters = List.of(parameters);
    }

    @Override
    public final String name() {
        return name;
    }

    @Override
    public final String description() {
        return description;
    }

    @Override
    public final List<Parameter> parameters() {
        return parameters;
    }

    /** A message for the user, under this model's name. */
    final IllegalArgumentException refusal(String reason) {
        return new IllegalArgumentException(name + ": " + reason);
    }
}
