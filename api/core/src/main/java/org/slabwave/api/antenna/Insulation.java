package org.slabwave.api.antenna;

import org.slabwave.api.internal.Require;

/** A sleeve round a wire, from the conductor out to this radius, with its relative permittivity and its conductivity. */
public record Insulation(double outerRadiusM, double permittivity, double conductivitySPerM) {
    /** Checks the values. */
    public Insulation {
        Require.positive("the insulation's radius", outerRadiusM);
        Require.positive("the insulation's permittivity", permittivity);
        Require.notNegative("the insulation's conductivity", conductivitySPerM);
    }
}
