package org.slabwave.coverage.internal.job;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.slabwave.api.NumberText;
import org.slabwave.api.scenario.Scenario;
import org.slabwave.composer.RunOptions;
import org.slabwave.coverage.CoverageMap;
import org.slabwave.coverage.MapSite;
import org.slabwave.coverage.internal.land.LandWarnings;
import org.slabwave.coverage.internal.radial.PolarField;
import org.slabwave.coverage.internal.radial.SectorFields;

/** Makes a map: surveys the land, has the sectors computed that are not stored, and adds each site as it is finished. */
public final class MapRun {
    /**
     * A map, and how its making went.
     *
     * @param warnings those of the land and the solvers, without those of the input
     * @param failures why fields are missing or poor; empty if the map is complete
     * @param reusedRadials how many were taken from an earlier run
     */
    public record Outcome(CoverageMap map, List<String> warnings, List<String> failures, long reusedRadials) {}

    private final MapPlan plan;
    private final RunOptions options;
    private final Optional<ResumeFolder> folder;
    private final Bands bands;
    private final PolarField field;
    private final LandWarnings warnings = new LandWarnings();
    private final LandWarnings failures = new LandWarnings();
    private final LandWarnings declined = new LandWarnings();
    private long reusedRadials;
    private boolean canStore = true;

    public MapRun(MapPlan plan, RunOptions options, Optional<ResumeFolder> folder) {
        this.plan = plan;
        this.options = options;
        this.folder = folder;
        bands = new Bands(plan);
        field = new PolarField(plan.radials());
    }

    /** The digest is the {@linkplain MapPlan#digest plan's}, or any text if nothing is stored or computed elsewhere. */
    public Outcome run(String digest, SectorSolver solver) {
        List<Sector> sectors = plan.survey(digest, options, warnings);
        List<Sector> wanted =
                sectors.stream().filter(sector -> stored(sector).isEmpty()).toList();
        Deque<Sector> left = new ArrayDeque<>(sectors);
        solver.solve(plan, wanted, options, (sector, fields) -> {
            store(sector, fields);
            while (!left.element().equals(sector)) {
                addStored(left.remove());
            }
            add(left.remove(), fields);
        });
        left.forEach(this::addStored);
        return outcome();
    }

    private Optional<SectorFields> stored(Sector sector) {
        Threads.checkCancelled(options, Thread.currentThread());
        return folder.flatMap(kept -> kept.read(sector));
    }

    // A failure may not come again, so its sector is computed afresh.
    private void store(Sector sector, SectorFields fields) {
        try {
            if (folder.isPresent() && canStore && fields.failures().isEmpty()) {
                folder.get().write(sector, fields);
            }
        } catch (IOException failure) {
            Threads.checkCancelled(options, Thread.currentThread());
            canStore = false;
            warnings.add("cannot write in " + folder.get() + ", so this run could not have been resumed");
        }
    }

    private void addStored(Sector sector) {
        Optional<SectorFields> stored = stored(sector);
        if (stored.isPresent()) {
            reusedRadials += sector.radials();
            add(sector, stored.get());
        } else {
            // Another run has cleared the folder meanwhile.
            LocalSolver.solve(plan, List.of(sector), options.withProgress(done -> {}), this::add);
        }
    }

    private void add(Sector sector, SectorFields fields) {
        warnings.addAll(fields.warnings());
        failures.addAll(fields.failures());
        declined.addAll(fields.declined());
        field.set(sector.firstRadial(), fields);
        if (sector.firstRadial() + sector.radials() == plan.radials().count()) {
            bands.add(sector.site(), field, options);
        }
    }

    private Outcome outcome() {
        Scenario scenario = plan.input().scenario();
        warnings.addAll(plan.land().warnings());
        for (String reason : declined.lines()) {
            warnings.add("some receivers have no field, and cells beside them an error of 1: " + reason);
        }
        if (bands.hasZeros()) {
            warnings.add("component " + scenario.quantity().key() + " is zero in some cells, which have no value");
        }
        if (bands.unanswered() > 0) {
            failures.add("no field could be computed for " + NumberText.count(bands.unanswered(), "cell"));
        }
        CoverageMap.Builder map = bands.finish(options)
                .title(scenario.name())
                .unit(scenario.quantity().isMagnetic() ? "dB(µA/m)" : "dB(µV/m)")
                .sites(plan.sites().stream()
                        .map(site -> new MapSite(site.name(), site.latitudeDeg(), site.longitudeDeg()))
                        .toList())
                .notes(Stream.of(
                                List.of(description()),
                                failures.lines(),
                                plan.input().warnings(),
                                warnings.lines())
                        .flatMap(List::stream)
                        .toList());
        if (scenario.threshold().isPresent()) {
            map.thresholdDb(scenario.thresholdDb(scenario.frequenciesHz().get(0)));
        }
        return new Outcome(map.build(), warnings.lines(), failures.lines(), reusedRadials);
    }

    private String description() {
        Scenario scenario = plan.input().scenario();
        return NumberText.frequency(scenario.frequenciesHz().get(0)) + ", component "
                + scenario.quantity().key() + ", "
                + NumberText.length(scenario.receivers().heightsM().get(0)) + " above the ground; "
                + NumberText.count(plan.radials().count(), "radial") + " of "
                + NumberText.length(plan.area().radiusM()) + ", sampled every " + NumberText.length(plan.resolutionM());
    }
}
