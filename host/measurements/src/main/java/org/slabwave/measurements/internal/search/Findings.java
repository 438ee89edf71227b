package org.slabwave.measurements.internal.search;

import java.util.List;

/**
 * What a search found.
 *
 * @param hasConverged whether the best trial is a minimum, and the profiles found none lower
 * @param rivals the other separate minima that are allowed, best first
 * @param profiles one for each coordinate
 */
public record Findings(
        Trial best, boolean hasConverged, List<Trial> rivals, List<Profile> profiles, double independentPoints) {}
