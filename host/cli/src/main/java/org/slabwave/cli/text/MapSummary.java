package org.slabwave.cli.text;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.slabwave.api.NumberText;
import org.slabwave.cli.terminal.Streams;
import org.slabwave.coverage.CoverageMap;
import org.slabwave.coverage.CoveredArea;
import org.slabwave.output.internal.csv.MapCsv;

/** What {@code map} prints: how good the map is, and how much of it is covered. */
public final class MapSummary {
    // About 2.5 dB.
    private static final double GOOD_ERROR = 0.3;
    private static final double M2_PER_KM2 = 1e6;

    private final CoverageMap map;
    private final Optional<CoveredArea> area;
    private final long cells;
    private final double goodShare;
    private final long cellsWithNoGoodDigit;

    public MapSummary(CoverageMap map) {
        this.map = map;
        area = map.thresholdDb().isPresent() ? Optional.of(CoveredArea.of(map)) : Optional.empty();
        cells = errors().count();
        goodShare = (double) errors().filter(error -> error <= GOOD_ERROR).count() / cells;
        cellsWithNoGoodDigit = errors().filter(error -> error >= 1).count();
    }

    private DoubleStream errors() {
        return IntStream.range(0, map.grid().cells())
                .filter(cell -> !Float.isNaN(map.fieldDb(cell)))
                .mapToDouble(map::error);
    }

    /** Whether a cell has an error of 1 or more, apart from the one that holds each site. */
    public boolean hasNoGoodDigit() {
        return cellsWithNoGoodDigit > map.sites().size();
    }

    /** A few lines on a terminal, and otherwise CSV. */
    public void print(Streams streams) throws IOException {
        if (streams.outIsTerminal()) {
            streams.print(lines());
            return;
        }
        MapCsv.write(
                streams.out(),
                map.title(),
                map.sites().size(),
                cells,
                goodShare,
                area.map(known -> known.mappedM2() / M2_PER_KM2).orElse(Double.NaN),
                area.map(known -> known.coveredM2() / M2_PER_KM2).orElse(Double.NaN),
                area.map(known -> known.uncertainM2() / M2_PER_KM2).orElse(Double.NaN));
        streams.out().flush();
    }

    private List<String> lines() {
        List<String> lines = new ArrayList<>();
        lines.add(map.title() + ": " + map.notes().get(0));
        lines.add(NumberText.count(cells, "cell")
                + (cells == 0 ? "" : "; " + percent(goodShare) + " have an error of " + GOOD_ERROR + " or less"));
        area.filter(known -> cells > 0)
                .ifPresent(known -> lines.add("Covered, at "
                        + NumberText.fixed(map.thresholdDb().orElseThrow(), 1) + " "
                        + map.unit() + " or more: " + size(known.coveredM2()) + " of " + size(known.mappedM2()) + " ("
                        + percent(known.coveredM2() / known.mappedM2()) + "); errors leave " + size(known.uncertainM2())
                        + " in doubt"));
        return lines;
    }

    private static String size(double areaM2) {
        return NumberText.of(areaM2 / M2_PER_KM2, 4) + " km²";
    }

    private static String percent(double share) {
        return NumberText.fixed(100 * share, 1) + "%";
    }
}
