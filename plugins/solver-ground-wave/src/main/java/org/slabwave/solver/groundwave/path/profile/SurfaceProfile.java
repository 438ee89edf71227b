package org.slabwave.solver.groundwave.path.profile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoublePredicate;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.slabwave.api.problem.LayerStack;
import org.slabwave.api.problem.PathSection;
import org.slabwave.api.problem.Problem;
import org.slabwave.api.problem.Terrain;
import org.slabwave.api.solver.SolverContext;
import org.slabwave.solver.groundwave.GroundWave;
import org.slabwave.solver.groundwave.smooth.LayerWaves;

/** The surface along which the equation is solved: the segments from the source outwards, and the source above them. */
public final class SurfaceProfile {
    /** Section ends and terrain points that are closer than this are one point, rounded in two ways. */
    public static final double SAME_POINT_M = 1e-6;

    private static final double SAME_SLOPE = 1e-12;

    /** A share of the shortest distance over which the equation holds: a radian, plus the cover's Fresnel length. */
    private static final double SMOOTHING_SHARE = 0.25;

    private final Propagator propagator;
    private final List<SurfaceSegment> segments;
    private final double[] endsM;
    private final ImpedanceSurface.Antenna source;

    private SurfaceProfile(Problem problem, List<SurfaceSegment> segments) {
        this.segments = List.copyOf(segments);
        propagator = Propagator.of(problem);
        endsM = segments.stream().mapToDouble(SurfaceSegment::endM).toArray();
        source = segments.get(0).surface().antennaAt(problem.source().heightM());
    }

    /**
     * The profiles that reach all the receivers, shortest first. Moving a cover's impedance down to a lower level
     * costs accuracy, so each profile's surface is the top of its lowest cover: one ends at the first edge, and one at the first bare ground.
     */
    public static List<SurfaceProfile> of(Problem problem, SolverContext context) {
        double coverM = problem.stack().coverHeightM();
        double farthestM = Math.max(problem.receivers().maxRangeM(), 2 * SAME_POINT_M);
        List<SurfaceProfile> profiles = new ArrayList<>();
        DoubleStream.of(
                        lengthWhileM(problem, heightM -> heightM > 0 && heightM == coverM),
                        lengthWhileM(problem, heightM -> heightM > 0))
                .distinct()
                .filter(endM -> endM > 0
                        && endM + SAME_POINT_M >= problem.receivers().minRangeM()
                        && endM + SAME_POINT_M < farthestM)
                .forEach(endM -> profiles.add(of(problem, context, endM)));
        profiles.add(of(problem, context, farthestM));
        return profiles;
    }

    private static double lengthWhileM(Problem problem, DoublePredicate coverHeightM) {
        return GroundWave.sections(problem).stream()
                .takeWhile(section -> coverHeightM.test(section.stack().coverHeightM()))
                .mapToDouble(PathSection::lengthM)
                .sum();
    }

    private static double lowestCoverM(Problem problem, double lengthM) {
        double lowestM = problem.stack().coverHeightM();
        double startM = 0;
        for (PathSection section : GroundWave.sections(problem)) {
            if (startM + SAME_POINT_M < lengthM) {
                lowestM = Math.min(lowestM, section.stack().coverHeightM());
            }
            startM += section.lengthM();
        }
        return lowestM;
    }

    private static SurfaceProfile of(Problem problem, SolverContext context, double lengthM) {
        double levelM = lowestCoverM(problem, lengthM);
        List<PathSection> sections = GroundWave.sections(problem);
        Terrain terrain = problem.terrain().orElseGet(() -> Terrain.of(new double[] {0, lengthM}, new double[2]));
        Map<LayerStack, ImpedanceSurface> surfaces = new HashMap<>();
        List<SurfaceSegment> segments = new ArrayList<>();
        int section = 0;
        int point = 1;
        double sectionEndM = sections.get(0).lengthM();
        double startM = 0;
        while (startM < lengthM) {
            while (section < sections.size() - 1 && sectionEndM <= startM + SAME_POINT_M) {
                sectionEndM += sections.get(++section).lengthM();
            }
            while (point < terrain.size() - 1 && terrain.distanceM(point) <= startM + SAME_POINT_M) {
                point++;
            }
            double endM = Math.min(
                    section == sections.size() - 1 ? lengthM : sectionEndM,
                    point == terrain.size() - 1 ? lengthM : terrain.distanceM(point));
            endM = endM > lengthM - SAME_POINT_M ? lengthM : endM;
            ImpedanceSurface surface = surfaces.computeIfAbsent(
                    sections.get(section).stack(),
                    stack -> new ImpedanceSurface(
                            context.spectrum(stack, spectrumHeightM(problem, stack)),
                            new LayerWaves(stack, context),
                            levelM));
            append(segments, terrain, startM, endM, surface);
            startM = endM;
        }
        return new SurfaceProfile(problem, segments);
    }

    /** Where to put the source when asking for a stack's spectrum. Δ and the height gain do not depend on it. */
    public static double spectrumHeightM(Problem problem, LayerStack stack) {
        return stack.equals(problem.stack()) ? problem.source().heightM() : stack.coverHeightM();
    }

    /** Adds a segment, or lengthens the last if nothing changes between them. */
    private static void append(
            List<SurfaceSegment> segments, Terrain terrain, double fromM, double endM, ImpedanceSurface surface) {
        double startM = fromM;
        if (!segments.isEmpty()) {
            SurfaceSegment last = segments.get(segments.size() - 1);
            if (last.surface().equals(surface) && Math.abs(last.slope() - slope(terrain, fromM, endM)) < SAME_SLOPE) {
                startM = segments.remove(last.index()).startM();
            }
        }
        double elevationM = terrain.elevationAtM(startM) - terrain.elevationM(0);
        segments.add(
                new SurfaceSegment(segments.size(), startM, endM, elevationM, slope(terrain, startM, endM), surface));
    }

    private static double slope(Terrain terrain, double startM, double endM) {
        return (terrain.elevationAtM(endM) - terrain.elevationAtM(startM)) / (endM - startM);
    }

    public Propagator propagator() {
        return propagator;
    }

    public List<SurfaceSegment> segments() {
        return segments;
    }

    public Stream<LayerStack> stacks() {
        return segments.stream().map(SurfaceSegment::surface).distinct().map(ImpedanceSurface::stack);
    }

    /** The length over which the effects of a cover's edge are smoothed. */
    public double coverSmoothingM() {
        double coverM = stacks().mapToDouble(LayerStack::coverHeightM).max().orElseThrow();
        return SMOOTHING_SHARE * (propagator.fresnelLengthM(coverM) + 1 / propagator.wavenumberPerM());
    }

    /** The source. Its height above the surface is also its elevation. */
    public ImpedanceSurface.Antenna source() {
        return source;
    }

    public double lengthM() {
        return endsM[endsM.length - 1];
    }

    public boolean reaches(double distanceM) {
        return distanceM <= lengthM() + SAME_POINT_M;
    }

    /** The segment at a distance. A boundary belongs to the segment before it, since nothing beyond has any effect. */
    public SurfaceSegment segmentAt(double distanceM) {
        return segments.get(firstReaching(endsM, distanceM - SAME_POINT_M));
    }

    /** The first of these increasing ends that is not before a distance, or else the last. */
    public static int firstReaching(double[] endsM, double distanceM) {
        int found = Arrays.binarySearch(endsM, distanceM);
        return Math.min(found >= 0 ? found : -found - 1, endsM.length - 1);
    }
}
