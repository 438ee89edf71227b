package org.slabwave.solver.march.profile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.slabwave.api.problem.LayerStack;
import org.slabwave.api.problem.PathSection;
import org.slabwave.api.problem.Problem;
import org.slabwave.api.problem.Terrain;

/** The segments from the source to just past the farthest receiver. Elevations are relative to the ground at the source. */
public final class Profile {
    /** A mesh cannot follow steeper ground. It becomes level at its foot, with a sheer cliff under its crest. */
    public static final double CLIFF_SLOPE = 0.7;

    // Junctions this far past the last receiver count towards its backscatter.
    private static final double LOOK_AHEAD_WAVELENGTHS = 20;
    // Room for a whole step, so that the last is as good as the others.
    private static final double OVERRUN_WAVELENGTHS = 4;
    // Two cliffs back to back need a top between them: this share of the first one's length.
    private static final double CREST_SHARE = 0.01;
    // Slopes that differ by less are one line, rounded.
    private static final double SLOPE_ROUNDING = 1e-12;

    private final List<GroundSegment> segments;
    private final double[] endsM;
    private final List<LayerStack> stacks;
    private final @Nullable Terrain terrain;
    private final Atmosphere atmosphere;

    private Profile(List<GroundSegment> segments, @Nullable Terrain terrain, Atmosphere atmosphere) {
        this.segments = List.copyOf(segments);
        endsM = segments.stream().mapToDouble(GroundSegment::endM).toArray();
        stacks = segments.stream().map(GroundSegment::stack).distinct().toList();
        this.terrain = terrain;
        this.atmosphere = atmosphere;
    }

    public static Profile of(Problem problem) {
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
        return new Profile(
                segments, terrain, new Atmosphere(problem.earth(), terrain == null ? 0 : terrain.elevationM(0)));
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

    /** This profile as far as its first change, and from there to the given range as if nothing had changed. */
    public Profile unchanged(double endM) {
        double changeM = firstChangeM();
        if (endM <= changeM) {
            return new Profile(List.of(segments.get(0)), null, atmosphere);
        }
        LayerStack stack = segments.get(0).stack();
        GroundSegment rest = new GroundSegment(changeM, endM, 0, 0, stack);
        return new Profile(
                changeM > 0 ? List.of(segments.get(0), rest) : List.of(rest), null, atmosphere.withoutProfile());
    }

    /** The segments, with one ending at this range if the path is so long. */
    public List<GroundSegment> segmentsCutAt(double rangeM) {
        int index = segmentAt(rangeM);
        if (rangeM <= 0 || index == segments.size() || endsM[index] == rangeM) {
            return segments;
        }
        GroundSegment whole = segments.get(index);
        List<GroundSegment> cut = new ArrayList<>(segments);
        cut.set(index, whole.endingAt(rangeM));
        cut.add(
                index + 1,
                new GroundSegment(rangeM, whole.endM(), whole.elevationAtM(rangeM), whole.slope(), whole.stack()));
        return cut;
    }

    /** The range up to which the ground is level, under the source's layers and air with no profile. */
    public double firstChangeM() {
        GroundSegment first = segments.get(0);
        boolean isLevel = Math.abs(first.slope()) < SLOPE_ROUNDING && cliffFaceM(first, first.endM() / 2) == 0;
        return isLevel && !atmosphere.hasProfile() ? first.endM() : 0;
    }

    /** How far the real ground lies above this segment, as it does on the face of a cliff. */
    public double cliffFaceM(GroundSegment segment, double rangeM) {
        double aboveM = segment.slope() == 0 ? realElevationM(rangeM) - segment.elevationM() : 0;
        return aboveM > LayerStack.INTERFACE_WIDTH_M ? aboveM : 0;
    }

    /** The terrain's elevation, with its cliffs as they were given. */
    public double realElevationM(double rangeM) {
        return terrain == null ? 0 : terrain.elevationAtM(rangeM) - terrain.elevationM(0);
    }

    public List<GroundSegment> segments() {
        return segments;
    }

    /** The number of the segment that holds a range. A point on a junction belongs to the nearer. */
    public int segmentAt(double rangeM) {
        int found = Arrays.binarySearch(endsM, rangeM);
        return found >= 0 ? found : -found - 1;
    }

    /** The distinct stacks, from the source outwards. */
    public List<LayerStack> stacks() {
        return stacks;
    }

    public Atmosphere atmosphere() {
        return atmosphere;
    }

    public double wavenumberPerM() {
        return segments.get(0).stack().wavenumberPerM();
    }

    public double lengthM() {
        return segments.get(segments.size() - 1).endM();
    }

    public double lowestM() {
        double lowestM = 0;
        for (GroundSegment segment : segments) {
            lowestM = Math.min(lowestM, Math.min(segment.elevationM(), segment.elevationAtM(segment.endM())));
        }
        return lowestM;
    }

    public double highestM() {
        double highestM = 0;
        for (GroundSegment segment : segments) {
            double endM = segment.elevationAtM(segment.endM()) + cliffFaceM(segment, segment.endM());
            highestM = Math.max(highestM, Math.max(segment.elevationM(), endM));
        }
        return highestM;
    }
}
