package org.slabwave.solver.march.mesh;

import java.util.stream.DoubleStream;
import org.slabwave.solver.march.profile.GroundSegment;
import org.slabwave.solver.march.profile.Profile;

/** Equal elements that stretch from the band to a fixed ceiling, so that steep waves are carried at every height. */
final class StretchingZone implements UpperZone {
    // The shortest good step, in elements, on level ground. There must be headroom for it on every slope.
    private static final double SHORT_STEP_ELEMENTS = 2.4;
    private static final double FIRST_ABSORBER_SHARE = 0.6;
    private static final double ABSORBER_SIZE_RATIO = 2;
    // Far more than any march can afford, and safe to add to.
    private static final int MOST_ELEMENTS = Integer.MAX_VALUE / 2;

    private final double bandTopM;
    private final double ceilingM;
    private final int airCount;
    // Of each vertex from the ceiling on. The absorber runs at 45°, so it gains as much altitude.
    private final double[] depthsM;

    StretchingZone(Profile profile, double ceilingM, Resolution resolution) {
        this.ceilingM = ceilingM;
        bandTopM = MeshLayout.bandTopM(profile, resolution);
        double sizeM = resolution.airSizeM(profile.wavenumberPerM());
        airCount = (int) Math.min(MOST_ELEMENTS, Math.ceil((ceilingM - profile.lowestM() - bandTopM) / sizeM));
        DoubleStream.Builder depths = DoubleStream.builder().add(0);
        double gainM = FIRST_ABSORBER_SHARE * sizeM * Math.sqrt(0.5);
        for (double depthM = 0; depthM < UpperZone.absorbingDepthM(profile); gainM *= ABSORBER_SIZE_RATIO) {
            depthM += gainM;
            depths.add(depthM);
        }
        depthsM = depths.build().toArray();
    }

    /** The lowest ceiling that serves antennas up to this height above the ground. */
    static double ceilingM(Profile profile, double highestAntennaM, Resolution resolution) {
        double sizeM = resolution.airSizeM(profile.wavenumberPerM());
        double bandTopM = MeshLayout.bandTopM(profile, resolution);
        double ceilingM = profile.highestM() + Math.max(bandTopM, highestAntennaM) + sizeM;
        double shortStepM = SHORT_STEP_ELEMENTS * sizeM * Math.max(1, resolution.sine());
        double mostStretch = resolution.mostStretch();
        for (GroundSegment segment : profile.segments()) {
            double steepness = Math.abs(segment.slope());
            double riseM = steepness * Math.min(segment.lengthM(), shortStepM / (1 - steepness));
            ceilingM = Math.max(ceilingM, segment.highestM() + bandTopM + riseM / mostStretch);
        }
        return Math.max(ceilingM, profile.atmosphere().topM());
    }

    @Override
    public int movingCount() {
        return airCount;
    }

    @Override
    public int count() {
        return airCount + depthsM.length - 1;
    }

    @Override
    public double altitudeM(int vertex, double elevationM) {
        return ceilingM - following(vertex) * stretchingM(elevationM) + depthM(vertex);
    }

    @Override
    public double depthM(int vertex) {
        return depthsM[Math.max(0, vertex - airCount)];
    }

    @Override
    public double mostShiftM() {
        return Double.POSITIVE_INFINITY;
    }

    @Override
    public double following(int vertex) {
        return Math.max(0, airCount - vertex) / (double) airCount;
    }

    @Override
    public int elementAt(double aboveBandM, double elevationM) {
        return Math.min((int) (airCount * aboveBandM / stretchingM(elevationM)), airCount - 1);
    }

    @Override
    public double stretchingM(double elevationM) {
        return ceilingM - elevationM - bandTopM;
    }
}
