package org.slabwave.api.problem;

/**
 * Something that takes a problem beyond the total field over flat, uniform layers. Later releases may add more: a solver
 * that answers with {@link Problem#acceptIfLimitedTo} declines those without having heard of them.
 */
public enum Feature {
    /** {@link Problem#earth()} is not flat. */
    CURVED_EARTH,
    /** {@link Problem#path()} is not empty. */
    PATH,
    /** {@link Problem#terrain()} is present. */
    TERRAIN,
    /** {@link Problem#part()} is the scattered field. */
    SCATTERED_FIELD,
    /** {@link Earth#refractivityProfile()} is present. The earth is then curved too. */
    REFRACTIVITY_PROFILE
}
