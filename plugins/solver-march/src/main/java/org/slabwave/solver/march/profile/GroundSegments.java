package org.slabwave.solver.march.profile;

import static org.slabwave.solver.march.profile.Profile.CLIFF_SLOPE;

import java.util.ArrayList;
import java.util.List;
import org.slabwave.api.problem.LayerStack;
import org.slabwave.api.problem.PathSection;
import org.slabwave.api.problem.Problem;
import org.slabwave.api.problem.Terrain;

/** Cuts a problem's terrain and sections into straight segments, from the source to just past the farthest receiver. */
final class GroundSegments {
    // Junctions this far past the last receiver count towards its backscatter.
    private static final double LOOK_AHEAD_WAVELENGTHS = 20;
    // Room for a whole step, so that the last is as good as the others.
    private static final double OVERRUN_WAVELENGTHS = 4;
    // Two cliffs back to back need a top between them: this share of the first one's length.
    private static final double CREST_SHARE = 0.01;
    // Slopes that differ by less are one line, rounded.
    static final double SLOPE_ROUNDING = 1e-12;

    private GroundSegments() {}

    static List<GroundSegment> of(Problem problem) {
        Terrain terrain = problem.terrain().orElse(null);
        double wavelengthM = 2 * Math.PI / problem.stack().wavenumberPerM();
        double farthestM =
                Math.min(problem.receivers().maxRangeM() + LOOK_AHEAD_WAVELENGTHS * wavelengthM, knownM(problem));
        double endM = farthestM + OVERRUN_WAVELENGTHS * wavelengthM;
        List<GroundSegment> ground = terrain == null
                ? List.of(new GroundSegment(0, endM, 0, 0, problem.stack()))
                : groundLine(terrain, endM, problem.stack());
        List<GroundSegment> segments = new ArrayList<>();
        for (GroundSegment next : problem.path().isEmpty() ? ground : covered(ground, problem.path())) {
            int last = segments.size() - 1;
            if (last >= 0 && continues(segments.get(last), next)) {
                segments.set(last, segments.get(last).endingAt(next.endM()));
            } else if (last < 0 || next.startM() <= farthestM) {
                segments.add(next);
            } else {
                break;
            }
        }
        return segments;
    }

    /** How far the sections and the terrain are both known. */
    private static double knownM(Problem problem) {
        double pathM = problem.path().isEmpty()
                ? Double.POSITIVE_INFINITY
                : problem.path().stream().mapToDouble(PathSection::lengthM).sum();
        return Math.min(pathM, problem.terrain().map(Terrain::lengthM).orElse(pathM));
    }

    private static List<GroundSegment> groundLine(Terrain terrain, double endM, LayerStack stack) {
        List<GroundSegment> line = new ArrayList<>();
        int lastPoint = terrain.size() - 1;
        for (int from = 0, to = 1; from < lastPoint && terrain.distanceM(from) < endM; from = to++) {
            double slope = slope(terrain, from);
            boolean isCliff = Math.abs(slope) > CLIFF_SLOPE;
            while (isCliff && to < lastPoint && slope(terrain, to) * Math.signum(slope) > CLIFF_SLOPE) {
                to++;
            }
            GroundSegment segment = new GroundSegment(
                    terrain.distanceM(from),
                    to == lastPoint ? endM : Math.min(terrain.distanceM(to), endM),
                    terrain.elevationM(isCliff && slope < 0 ? to : from) - terrain.elevationM(0),
                    isCliff ? 0 : slope,
                    stack);
            if (slope > CLIFF_SLOPE && segment.endM() < endM && slope(terrain, to) < -CLIFF_SLOPE) {
                double crestM = segment.endM() - CREST_SHARE * segment.lengthM();
                line.add(segment.endingAt(crestM));
                line.add(new GroundSegment(
                        crestM, segment.endM(), terrain.elevationM(to) - terrain.elevationM(0), 0, stack));
            } else {
                line.add(segment);
            }
        }
        return line;
    }

    private static double slope(Terrain terrain, int point) {
        return (terrain.elevationM(point + 1) - terrain.elevationM(point))
                / (terrain.distanceM(point + 1) - terrain.distanceM(point));
    }

    /** Cuts the ground at each section's end. The last section never ends. */
    private static List<GroundSegment> covered(List<GroundSegment> ground, List<PathSection> sections) {
        List<GroundSegment> pieces = new ArrayList<>();
        int section = -1;
        double sectionEndM = 0;
        for (GroundSegment piece : ground) {
            double startM = piece.startM();
            while (startM < piece.endM()) {
                while (sectionEndM <= startM + LayerStack.INTERFACE_WIDTH_M) {
                    section++;
                    sectionEndM = section == sections.size() - 1
                            ? Double.POSITIVE_INFINITY
                            : sectionEndM + sections.get(section).lengthM();
                }
                double endM = sectionEndM < piece.endM() - LayerStack.INTERFACE_WIDTH_M ? sectionEndM : piece.endM();
                pieces.add(new GroundSegment(
                        startM,
                        endM,
                        piece.elevationAtM(startM),
                        piece.slope(),
                        sections.get(section).stack()));
                startM = endM;
            }
        }
        return pieces;
    }

    private static boolean continues(GroundSegment before, GroundSegment next) {
        return Math.abs(next.slope() - before.slope()) < SLOPE_ROUNDING
                && next.cliffAfterM(before) == 0
                && next.stack().equals(before.stack());
    }
}
