package org.slabwave.coverage.internal.job;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;
import org.slabwave.api.NumberText;
import org.slabwave.coverage.internal.land.LandWarnings;
import org.slabwave.coverage.internal.land.Landscape;
import org.slabwave.coverage.internal.land.ProfileTable;
import org.slabwave.coverage.internal.land.Track;
import org.slabwave.input.internal.area.Transmitter;
import org.slabwave.input.internal.text.InputLimits;
import org.slabwave.input.internal.text.Place;

/**
 * The path from a map's source to one place, sampled as a radial is.
 *
 * @param lines a terrain table, under comments that say how to run it
 */
public record PathExport(List<String> lines, List<String> warnings, List<Path> rasters) {
    /** The path to a place, which was written at {@code given}. */
    public static PathExport of(MapInput input, double latitudeDeg, double longitudeDeg, Place given) {
        Transmitter site = input.sites().get(0);
        GeodesicData way = Geodesic.WGS84.Inverse(site.latitudeDeg(), site.longitudeDeg(), latitudeDeg, longitudeDeg);
        // Up to a whole centimetre, so that the table reaches a receiver at the range however that is rounded.
        double lengthM = Math.ceil(way.s12 * 100) / 100;
        try (Landscape land =
                new Landscape(input.file().area(), input.scenario().site())) {
            double stepM = land.resolutionM(site.latitudeDeg(), site.longitudeDeg());
            // Each edge between covers adds a row.
            if (!(lengthM > 0 && lengthM / stepM < InputLimits.PROFILE_POINTS / 2.0)) {
                throw given.refuse("the place is "
                        + (lengthM == 0
                                ? "that of the source"
                                : NumberText.length(lengthM) + " away, too far for a profile"));
            }
            LandWarnings remarks = new LandWarnings();
            Track track =
                    new Track(site.latitudeDeg(), site.longitudeDeg(), way.azi1, Track.distancesM(lengthM, stepM));
            ProfileTable table = new ProfileTable(
                    land.along(track, remarks), input.scenario().site());
            remarks.addAll(land.warnings());
            List<String> lines = new ArrayList<>();
            lines.add("# From " + place(site.latitudeDeg(), site.longitudeDeg()) + " to "
                    + place(latitudeDeg, longitudeDeg) + ", on a bearing of " + angle(way.azi1) + "°.");
            lines.add("# The far end is at receivers: {range: " + NumberText.exact(lengthM) + " m, azimuth: "
                    + angle(site.bearingDeg() - way.azi1) + "}.");
            table.codes().ifPresent(codes -> {
                lines.add("# codes: " + codes);
                remarks.add("some media have no name, so copy the table's line 'codes' under the scenario's 'terrain'");
            });
            lines.addAll(table.lines());
            return new PathExport(lines, remarks.lines(), land.files());
        }
    }

    private static String place(double latitudeDeg, double longitudeDeg) {
        return NumberText.fixed(latitudeDeg, 6) + " " + NumberText.fixed(longitudeDeg, 6);
    }

    private static String angle(double degrees) {
        return NumberText.fixed(degrees - 360 * Math.floor(degrees / 360), 4);
    }
}
