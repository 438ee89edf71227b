package org.slabwave.coverage.internal.job;

import java.util.List;
import java.util.function.BiConsumer;
import org.slabwave.composer.RunOptions;
import org.slabwave.coverage.internal.radial.SectorFields;

/** Computes sectors, here or elsewhere. */
@FunctionalInterface
public interface SectorSolver {
    /** Gives the listener each sector's fields, in order and on the calling thread, and reports progress. */
    void solve(MapPlan plan, List<Sector> sectors, RunOptions options, BiConsumer<Sector, SectorFields> listener);
}
