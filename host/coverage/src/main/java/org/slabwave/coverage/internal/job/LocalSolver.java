package org.slabwave.coverage.internal.job;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.slabwave.api.scenario.Scenario;
import org.slabwave.composer.Result;
import org.slabwave.composer.RunOptions;
import org.slabwave.coverage.internal.radial.SectorFields;

/** Computes sectors on this machine's threads, with each radial a scenario of one job. */
public final class LocalSolver {
    private record Radial(Sector sector, int number) {}

    private final MapPlan plan;
    private final Iterator<Sector> sectors;
    private final BiConsumer<Sector, SectorFields> listener;
    private final Deque<Radial> waiting = new ArrayDeque<>();
    private final Deque<Radial> started = new ArrayDeque<>();
    private SectorFields fields = new SectorFields(0);

    private LocalSolver(MapPlan plan, List<Sector> sectors, BiConsumer<Sector, SectorFields> listener) {
        this.plan = plan;
        this.sectors = sectors.iterator();
        this.listener = listener;
    }

    /** A {@link SectorSolver}. */
    public static void solve(
            MapPlan plan, List<Sector> sectors, RunOptions options, BiConsumer<Sector, SectorFields> listener) {
        LocalSolver solver = new LocalSolver(plan, sectors, listener);
        int count = sectors.stream().mapToInt(Sector::radials).sum();
        plan.host()
                .composer()
                .computeEach(count, index -> solver.next(), options, (result, index) -> solver.take(result));
    }

    private Scenario next() {
        if (waiting.isEmpty()) {
            Sector sector = sectors.next();
            IntStream.range(0, sector.radials())
                    .forEach(n -> waiting.add(new Radial(sector, sector.firstRadial() + n)));
        }
        Radial radial = waiting.remove();
        started.add(radial);
        return plan.scenario(radial.sector().site(), radial.number());
    }

    private void take(Result result) {
        Radial radial = started.remove();
        Sector sector = radial.sector();
        if (fields.isFull()) {
            fields = new SectorFields(sector.radials() * plan.radials().ranges());
        }
        fields.add(result, plan.sites().get(sector.site()), plan.radials().bearingDeg(radial.number()));
        if (fields.isFull()) {
            listener.accept(sector, fields);
        }
    }
}
