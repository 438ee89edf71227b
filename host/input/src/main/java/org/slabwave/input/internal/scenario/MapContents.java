package org.slabwave.input.internal.scenario;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.slabwave.api.scenario.Scenario;
import org.slabwave.input.internal.area.Area;
import org.slabwave.input.internal.area.Transmitter;
import org.slabwave.input.internal.text.Place;

/**
 * What the file of a map held.
 *
 * @param scenario the map's scenario on level land, with one receiver at the radius
 * @param transmitter the source at its place, unless it has none
 * @param bearingDeg where the source's x axis points, clockwise from north
 * @param source where the source was written
 * @param text the file's own text
 * @param folder where the files that it names are found
 * @param namedFiles the tables and decks that it named, without the rasters
 */
public record MapContents(
        Scenario scenario,
        Area area,
        Optional<Transmitter> transmitter,
        double bearingDeg,
        Place source,
        String text,
        Path folder,
        List<String> warnings,
        List<Path> namedFiles) {}
