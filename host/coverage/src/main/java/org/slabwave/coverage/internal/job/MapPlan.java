package org.slabwave.coverage.internal.job;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.slabwave.api.scenario.Scenario;
import org.slabwave.composer.RunOptions;
import org.slabwave.coverage.MapGrid;
import org.slabwave.coverage.internal.land.LandWarnings;
import org.slabwave.coverage.internal.land.Landscape;
import org.slabwave.coverage.internal.radial.Radials;
import org.slabwave.input.internal.area.Area;
import org.slabwave.input.internal.area.Transmitter;
import org.slabwave.runtime.Slabwave;

/** A map's input with its rasters open, and its radials and cells laid out. Any number of threads may use it. */
public final class MapPlan implements AutoCloseable {
    // An interruption loses a sector or two, and each is a file.
    private static final int RADIALS_IN_A_SECTOR = 32;
    private static final double MOST_RECEIVERS_OF_A_SITE = 2e8;

    private final MapInput input;
    private final Slabwave host;
    private final Landscape land;
    private final double resolutionM;
    private final MapGrid grid;
    private final Radials radials;

    public MapPlan(MapInput input, Slabwave host) {
        this.input = input;
        this.host = host;
        Area area = input.file().area();
        land = new Landscape(area, input.scenario().site());
        try {
            Transmitter first = input.sites().get(0);
            resolutionM = land.resolutionM(first.latitudeDeg(), first.longitudeDeg());
            grid = MapExtent.grid(input.sites(), area, resolutionM);
            radials = new Radials(area, resolutionM);
            if ((double) radials.count() * radials.ranges() > MOST_RECEIVERS_OF_A_SITE
                    || (double) radials.count() * input.sites().size() > Integer.MAX_VALUE) {
                throw area.place().refuse("there are too many radials; set fewer 'radials', or a coarser 'resolution'");
            }
        } catch (RuntimeException refused) {
            land.close();
            throw refused;
        }
    }

    /** A digest of the input that all sites share and of the code, from which sectors' keys are made. */
    public String digest() {
        try {
            return new Digest().add(input.digest()).add(CodeDigest.of(host)).hex();
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    /** Samples all the land, so that a missing tile is found before anything is computed, and gives the sectors in order. */
    List<Sector> survey(String digest, RunOptions options, LandWarnings remarks) {
        int perSite = (radials.count() + RADIALS_IN_A_SECTOR - 1) / RADIALS_IN_A_SECTOR;
        List<Sector> sectors = new ArrayList<>();
        for (int site : IntStream.range(0, sites().size()).toArray()) {
            Sector[] found = new Sector[perSite];
            LandWarnings[] made = new LandWarnings[perSite];
            Threads.forEach(perSite, options, n -> {
                made[n] = new LandWarnings();
                found[n] = sector(digest, site, n * RADIALS_IN_A_SECTOR, made[n]);
            });
            sectors.addAll(List.of(found));
            Arrays.stream(made).forEach(each -> remarks.addAll(each.lines()));
        }
        return sectors;
    }

    /** The sector that starts at a radial. Its key is made from the samples, whichever files they came from. */
    public Sector sector(String digest, int siteIndex, int firstRadial, LandWarnings remarks) {
        Transmitter site = sites().get(siteIndex);
        int count = Math.min(RADIALS_IN_A_SECTOR, radials.count() - firstRadial);
        Digest key = new Digest()
                .add(digest)
                .add(site.latitudeDeg(), site.longitudeDeg(), site.bearingDeg())
                .add(site.source().heightsM().get(0), site.source().powerW().orElse(0))
                .add(resolutionM, radials.count(), firstRadial, count);
        for (int radial = firstRadial; radial < firstRadial + count; radial++) {
            land.along(radials.track(site, radial), remarks).forEachSampled(key::add);
        }
        return new Sector(siteIndex, firstRadial, count, key.hex());
    }

    Scenario scenario(int siteIndex, int radial) {
        Transmitter site = sites().get(siteIndex);
        return radials.scenario(
                input.scenario(), site, radial, land.along(radials.track(site, radial), new LandWarnings()));
    }

    public MapInput input() {
        return input;
    }

    public Slabwave host() {
        return host;
    }

    public List<Transmitter> sites() {
        return input.sites();
    }

    Area area() {
        return input.file().area();
    }

    public Landscape land() {
        return land;
    }

    double resolutionM() {
        return resolutionM;
    }

    MapGrid grid() {
        return grid;
    }

    Radials radials() {
        return radials;
    }

    @Override
    public void close() {
        land.close();
    }
}
