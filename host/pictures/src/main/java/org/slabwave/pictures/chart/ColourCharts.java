package org.slabwave.pictures.chart;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.slabwave.api.problem.Axis;
import org.slabwave.pictures.mark.ColouredDots;
import org.slabwave.pictures.mark.HeatMap;
import org.slabwave.pictures.mark.LayerBands;
import org.slabwave.pictures.mark.PathProfile;
import org.slabwave.pictures.mark.ThresholdContour;
import org.slabwave.pictures.plot.Chart;
import org.slabwave.pictures.plot.ColourScale;
import org.slabwave.pictures.plot.Mark;
import org.slabwave.pictures.plot.Scale;
import org.slabwave.pictures.plot.Symbols;
import org.slabwave.pictures.reduction.Captions;
import org.slabwave.pictures.reduction.CellGrid;
import org.slabwave.pictures.reduction.CurveSample;
import org.slabwave.pictures.reduction.Dimension;
import org.slabwave.pictures.reduction.PlotAxes;
import org.slabwave.pictures.reduction.ScenarioResults;
import org.slabwave.pictures.reduction.SweptAxis;
import org.slabwave.pictures.reduction.Trace;

/** The field over two axes: sections, maps and the like. */
final class ColourCharts {
    private static final String REDUCED =
            "Too many points to draw singly: each cell shows the most extreme of those in it, so peaks and nulls remain.";

    /** Under this share of the plot's height, a section that follows the terrain is too thin a ribbon to read. */
    private static final double MIN_SECTION_SHARE = 0.1;

    private ColourCharts() {}

    /** A chart for each slice, all in the same colours. */
    static List<Chart> of(ScenarioResults results, int coarseness) {
        List<CellGrid> grids =
                results.grids.stream().map(grid -> grid.coarser(coarseness)).toList();
        ColourScale colours = ColourScale.covering(grids.stream().flatMapToDouble(CellGrid::values), results.valueAxis);
        return IntStream.range(0, grids.size())
                .mapToObj(slice -> chart(results, slice, grids.get(slice), colours, coarseness))
                .toList();
    }

    private static Chart chart(ScenarioResults results, int slice, CellGrid grid, ColourScale colours, int coarseness) {
        PlotAxes axes = results.axes;
        SweptAxis up = axes.up().orElseThrow();
        HeatMap heatMap = new HeatMap(grid, axes.along().dimension(), up.dimension(), colours);
        List<Chart.Key> legend = new ArrayList<>();
        List<Chart.Panel> panels = new ArrayList<>();
        Optional<Scale> elevations = elevations(axes, slice);
        if (elevations.isPresent()) {
            PathProfile profile = new PathProfile(axes.scenario);
            heatMap = heatMap.standingOn(position -> profile.elevationM(axes.rangeM(slice, position)));
            panels.add(sectionOnTerrain(axes, slice, heatMap, elevations.get(), legend));
        } else if (heatMap.isPolar()) {
            panels.add(polarMap(axes.along(), up, heatMap, legend));
        } else if (heatMap.across() == Dimension.X && heatMap.up() == Dimension.Y) {
            panels.add(map(axes.along().scale(), up.scale(), heatMap, colours, legend));
        } else {
            panels.add(section(axes, slice, heatMap, legend));
            if (up.dimension() != Dimension.HEIGHT
                    || results.scenario().terrain().isPresent()) {
                SideView.under(axes, slice, axes.along().scale()).ifPresent(panels::add);
            }
        }
        List<String> notes = new ArrayList<>(grid.isReduced() ? List.of(REDUCED) : List.of());
        if (!results.margins.isEmpty()) {
            ThresholdContour contour = new ThresholdContour(
                    heatMap, results.margins.get(slice).coarser(coarseness), Captions.threshold(results.scenario()));
            panels.set(0, panels.get(0).with(contour));
            legend.add(contour.key());
            contour.absence().ifPresent(notes::add);
        }
        if (heatMap.hasGreyCells()) {
            legend.add(Symbols.GREY_CELL);
        }
        if (heatMap.hasDoubts()) {
            legend.add(Symbols.DOUBTFUL);
        }
        if (slice == axes.slices() - 1) {
            notes.addAll(CurveCharts.notes(results, "plot"));
        }
        return new Chart(Captions.title(axes, slice), subtitle(results), legend, panels, notes);
    }

    /** A map of listed points. */
    static Chart plan(ScenarioResults results, int coarseness) {
        Axis xM = results.scenario().receivers().firstAxis();
        Axis yM = results.scenario().receivers().secondAxis();
        Scale x = Dimension.X.scale(xM.min(), xM.max(), false);
        Scale y = Dimension.Y.scale(yM.min(), yM.max(), false);
        Trace trace = results.traces.get(0).coarser(coarseness);
        List<CurveSample> samples = trace.samples();
        CellGrid grid = results.plan == null ? null : results.plan.coarser(coarseness);
        ColourScale colours = ColourScale.covering(
                grid == null
                        ? samples.stream()
                                .filter(sample -> !sample.hasNoGoodDigit())
                                .mapToDouble(CurveSample::value)
                        : grid.values(),
                results.valueAxis);
        Mark field = grid == null
                ? new ColouredDots(results.axes, samples, colours)
                : new HeatMap(grid, Dimension.X, Dimension.Y, colours);
        List<Chart.Key> legend = new ArrayList<>();
        Chart.Panel panel = map(x.padded(0.05), y.padded(0.05), field, colours, legend);
        if (samples.stream().anyMatch(CurveSample::hasNoGoodDigit)) {
            legend.add(Symbols.GREY_CELL);
        }
        if (samples.stream().anyMatch(CurveSample::doubtful)) {
            legend.add(Symbols.DOUBTFUL);
        }
        List<String> notes = grid != null
                ? List.of(REDUCED, "A cell with no listed point is blank.")
                : trace.isReduced() ? List.of(CurveCharts.REDUCED) : List.of();
        String title = Captions.title(results.axes, 0) + ", from above";
        return new Chart(title, subtitle(results), legend, List.of(panel), notes);
    }

    private static String subtitle(ScenarioResults results) {
        return Captions.joined(
                "; ", Captions.field(results.axes), Captions.site(results.scenario()), results.accuracy.methods());
    }

    private static Chart.Panel map(Scale x, Scale y, Mark field, ColourScale colours, List<Chart.Key> legend) {
        List<Mark> marks = new ArrayList<>(List.of(field));
        if (x.contains(0) && y.contains(0)) {
            marks.add((canvas, area) -> Symbols.star(canvas, area.px(0), area.py(0)));
            legend.add(Symbols.SOURCE);
        }
        return new Chart.Panel(x, y, Chart.Form.TRUE_TO_SCALE, marks, colours);
    }

    private static Chart.Panel polarMap(SweptAxis ranges, SweptAxis azimuths, HeatMap heatMap, List<Chart.Key> legend) {
        Rectangle2D extent = new Rectangle2D.Double();
        Scale turn = azimuths.scale();
        for (int step = 0; step <= 720; step++) {
            double radians = Math.toRadians(turn.valueAt(step / 720.0));
            extent.add(ranges.axis().max() * Math.cos(radians), ranges.axis().max() * Math.sin(radians));
        }
        // A narrow sector gets room at its sides, so that it can stay true to scale.
        double margin = Math.max(
                0,
                (Math.max(extent.getWidth(), extent.getHeight()) * 0.4
                                - Math.min(extent.getWidth(), extent.getHeight()))
                        / 2);
        double sideways = extent.getWidth() < extent.getHeight() ? margin : 0;
        double upwards = margin - sideways;
        return map(
                new Scale("x", "m", extent.getMinX() - sideways, extent.getMaxX() + sideways, false).padded(0.01),
                new Scale("y", "m", extent.getMinY() - upwards, extent.getMaxY() + upwards, false).padded(0.01),
                heatMap,
                heatMap.colours(),
                legend);
    }

    private static Chart.Panel section(PlotAxes axes, int slice, HeatMap heatMap, List<Chart.Key> legend) {
        Scale x = axes.along().scale();
        Scale y = axes.up().orElseThrow().scale();
        List<Mark> marks = new ArrayList<>(List.of(heatMap));
        PathProfile profile = new PathProfile(axes.scenario);
        if (heatMap.up() == Dimension.SOURCE_HEIGHT) {
            marks.add(new LayerBands(profile, position -> 0, LayerBands.Style.OUTLINE));
        } else if (heatMap.up() == Dimension.HEIGHT) {
            marks.add(new LayerBands(profile, position -> axes.rangeM(slice, position), LayerBands.Style.OUTLINE));
            double heightM = axes.sourceHeightM(slice);
            if (heatMap.across() != Dimension.SOURCE_HEIGHT && y.contains(heightM)) {
                marks.add(source(axes, slice, heightM, legend));
            }
            y = profile.hasTerrain() ? new Scale("Height above the ground", y.unit(), y.min(), y.max(), y.log()) : y;
        }
        return new Chart.Panel(x, y, Chart.Form.MAIN, marks, heatMap.colours());
    }

    /** The vertical scale of a section that is drawn on its terrain, if this plot is one. */
    private static Optional<Scale> elevations(PlotAxes axes, int slice) {
        PathProfile profile = new PathProfile(axes.scenario);
        SweptAxis up = axes.up().orElseThrow();
        if (!profile.hasTerrain()
                || up.dimension() != Dimension.HEIGHT
                || up.isLog()
                || !Set.of(Dimension.RANGE, Dimension.X, Dimension.Y)
                        .contains(axes.along().dimension())) {
            return Optional.empty();
        }
        Axis heightsM = up.axis();
        Scale y = profile.elevations(
                axes.along().scale(),
                position -> axes.rangeM(slice, position),
                heightsM.min(),
                heightsM.max(),
                0.12,
                0.02);
        return heightsM.max() - heightsM.min() >= MIN_SECTION_SHARE * (y.max() - y.min())
                ? Optional.of(y)
                : Optional.empty();
    }

    private static Chart.Panel sectionOnTerrain(
            PlotAxes axes, int slice, HeatMap heatMap, Scale elevations, List<Chart.Key> legend) {
        PathProfile profile = new PathProfile(axes.scenario);
        DoubleUnaryOperator rangeAt = position -> axes.rangeM(slice, position);
        List<Mark> marks = new ArrayList<>(List.of(
                new LayerBands(profile, rangeAt, LayerBands.Style.UNNAMED_PROFILE),
                heatMap,
                new LayerBands(profile, rangeAt, LayerBands.Style.PROFILE_OUTLINE)));
        double sourceM = profile.elevationM(0) + axes.sourceHeightM(slice);
        if (elevations.contains(sourceM)) {
            marks.add(source(axes, slice, sourceM, legend));
        }
        return new Chart.Panel(axes.along().scale(), elevations, Chart.Form.MAIN, marks, heatMap.colours());
    }

    /** The source at {@code yM} up a section, or only its level if it is not in the plot. */
    private static Mark source(PlotAxes axes, int slice, double yM, List<Chart.Key> legend) {
        Scale x = axes.along().scale();
        boolean inPlane = !x.log() && x.padded(0.01).contains(0) && x.unit().equals("m") && axes.rangeM(slice, 0) == 0;
        Chart.Key key = inPlane ? Symbols.SOURCE : Symbols.SOURCE_HEIGHT;
        legend.add(key);
        return (canvas, area) -> key.swatch().paint(canvas, area.px(inPlane ? 0 : x.min()), area.py(yM));
    }
}
