package org.slabwave.solver.march.profile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.slabwave.api.problem.LayerStack;
import org.slabwave.api.problem.Problem;
import org.slabwave.api.problem.Terrain;

/** The segments from the source to just past the farthest receiver. Elevations are relative to the ground at the source. */
public final class Profile {
    /** A mesh cannot follow steeper ground. It becomes level at its foot, with a sheer cliff under its crest. */
    static final double CLIFF_SLOPE = 0.7;

    // A march's shortcomings near the source depend on its steps, so an unchanged profile keeps the junctions this far.
    private static final double ALIKE_WAVELENGTHS = 100;

    private final List<GroundSegment> segments;
    private final double[] endsM;
    private final List<LayerStack> stacks;
    private final @Nullable Terrain terrain;
    private final Atmosphere atmosphere;
    private final double lowestM;
    private final double highestM;
    private final double tallestCliffM;

    private Profile(List<GroundSegment> segments, @Nullable Terrain terrain, Atmosphere atmosphere) {
        this.segments = List.copyOf(segments);
        endsM = segments.stream().mapToDouble(GroundSegment::endM).toArray();
        stacks = segments.stream().map(GroundSegment::stack).distinct().toList();
        this.terrain = terrain;
        this.atmosphere = atmosphere;
        lowestM = findLowestM();
        highestM = findHighestM();
        tallestCliffM = findTallestCliffM();
    }

    public static Profile of(Problem problem) {
        Terrain terrain = problem.terrain().orElse(null);
        Atmosphere atmosphere = new Atmosphere(problem.earth(), terrain == null ? 0 : terrain.elevationM(0));
        return new Profile(GroundSegments.of(problem), terrain, atmosphere);
    }

    /**
     * This profile as far as its first change, and from there to the given range as if nothing had changed.
     *
     * @param isFlat whether to leave out the earth's curvature and the air's profile
     */
    public Profile unchanged(double endM, boolean isFlat) {
        LayerStack stack = segments.get(0).stack();
        double alikeM = Math.max(firstChangeM(), Math.min(endM, ALIKE_WAVELENGTHS * 2 * Math.PI / wavenumberPerM()));
        List<GroundSegment> level = new ArrayList<>();
        double startM = 0;
        for (int index = 0; index < segments.size() && endsM[index] <= alikeM; startM = endsM[index++]) {
            level.add(new GroundSegment(startM, endsM[index], 0, 0, stack));
        }
        if (startM < endM) {
            level.add(new GroundSegment(startM, endM, 0, 0, stack));
        }
        return new Profile(level, null, isFlat ? Atmosphere.FLAT : atmosphere);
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
        boolean isLevel =
                Math.abs(first.slope()) < GroundSegments.SLOPE_ROUNDING && cliffFaceM(first, first.endM() / 2) == 0;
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

    public double tallestCoverM() {
        return stacks.stream().mapToDouble(LayerStack::coverHeightM).max().orElseThrow();
    }

    /** Zero if there is none. The last cliff may be only a face, with no junction at its crest. */
    public double tallestCliffM() {
        return tallestCliffM;
    }

    private double findTallestCliffM() {
        double tallestM = 0;
        for (int index = 0; index < segments.size(); index++) {
            GroundSegment segment = segments.get(index);
            double jumpM = index == 0 ? 0 : Math.abs(segment.cliffAfterM(segments.get(index - 1)));
            double faceM = Math.max(cliffFaceM(segment, segment.startM()), cliffFaceM(segment, segment.endM()));
            tallestM = Math.max(tallestM, Math.max(faceM, jumpM));
        }
        return tallestM;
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

    /** The most that the ground falls below one crest, and then rises again to another. */
    public double deepestValleyM() {
        int count = segments.size();
        double[] highestAheadM = new double[count + 1];
        highestAheadM[count] = lowestM;
        for (int index = count - 1; index >= 0; index--) {
            highestAheadM[index] =
                    Math.max(highestAheadM[index + 1], segments.get(index).highestM());
        }
        double highestBehindM = 0;
        double deepestM = 0;
        for (int index = 0; index < count; index++) {
            GroundSegment segment = segments.get(index);
            deepestM = Math.max(deepestM, Math.min(highestBehindM, highestAheadM[index]) - segment.elevationM());
            highestBehindM = Math.max(highestBehindM, segment.highestM());
        }
        return deepestM;
    }

    public double reliefM() {
        return highestM() - lowestM();
    }

    public double lowestM() {
        return lowestM;
    }

    private double findLowestM() {
        double lowestM = 0;
        for (GroundSegment segment : segments) {
            lowestM = Math.min(lowestM, Math.min(segment.elevationM(), segment.elevationAtM(segment.endM())));
        }
        return lowestM;
    }

    public double highestM() {
        return highestM;
    }

    private double findHighestM() {
        double highestM = 0;
        for (GroundSegment segment : segments) {
            double endM = segment.elevationAtM(segment.endM()) + cliffFaceM(segment, segment.endM());
            highestM = Math.max(highestM, Math.max(segment.elevationM(), endM));
        }
        return highestM;
    }
}
