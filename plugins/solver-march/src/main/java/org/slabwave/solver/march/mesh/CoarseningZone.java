package org.slabwave.solver.march.mesh;

import java.util.stream.DoubleStream;
import org.slabwave.solver.march.profile.Profile;

/**
 * Elements that all move with the ground, and grow with height above the antennas. Far above the ground only flat waves matter,
 * so their number goes as the logarithm of the relief.
 *
 * <p>A steep wave would be reflected where the elements grow to its own length, 2π/κ. So each vertex lies as deep in the complex
 * plane as its element has grown: by then that wave has faded by some 2π nepers, and fades as much again on its way back. The
 * waves that the elements carry lose nothing, since the field is analytic in height.
 */
final class CoarseningZone implements UpperZone {
    // Where no wave is needed any more, sizes grow exponentially with height, and that is the absorber. Its scale
    // height must be this many times the deepest valley. Otherwise each fall of the ground amplifies a false wave
    // there, which the next rise sets free.
    private static final double SCALE_HEIGHT_VALLEYS = 2;
    // The absorber begins at about one scale height, and waves are needed up to the relief.
    private static final double LEAST_SCALE_HEIGHT_RELIEFS = 0.6;
    private static final double MOST_SIZE_RATIO = 3;
    // Its last elements are so large that they add nothing beyond this share of the usual depth.
    private static final double DEPTH_SHARE = 0.5;
    // How far off an element, in its own sizes, its polynomial may be read. Reading it further makes a false wave.
    private static final double MOST_OFFSET = 0.03;

    private final double bandTopM;
    private final double firstSizeM;
    // Up to the highest antenna, and over any cliff, the elements are equal, and real.
    private final int equalCount;
    // Of each vertex from there on: how far it lies above the last of those, and its depth.
    private final double[] risesM;
    private final double[] depthsM;
    private double mostShiftM = Double.POSITIVE_INFINITY;

    CoarseningZone(Profile profile, double highestAntennaM, Resolution resolution) {
        bandTopM = MeshLayout.bandTopM(profile, resolution);
        firstSizeM = resolution.bandSizeM(profile.wavenumberPerM());
        double cliffM = profile.tallestCliffM();
        double realM = cliffM > 0 ? cliffM + Math.max(highestAntennaM, bandTopM) : highestAntennaM;
        equalCount = realM < bandTopM ? 0 : 1 + (int) ((realM - bandTopM) / firstSizeM);
        double scaleHeightM = Math.max(
                SCALE_HEIGHT_VALLEYS * profile.deepestValleyM(), LEAST_SCALE_HEIGHT_RELIEFS * profile.reliefM());
        double lastDepthM = DEPTH_SHARE * UpperZone.absorbingDepthM(profile);
        DoubleStream.Builder rises = DoubleStream.builder().add(0);
        DoubleStream.Builder depths = DoubleStream.builder().add(0);
        double sizeM = firstSizeM;
        double riseM = 0;
        double depthM = 0;
        while (riseM < profile.reliefM() || depthM < lastDepthM) {
            riseM += sizeM;
            double growth = Math.min(Math.max(resolution.growth(), sizeM / scaleHeightM), MOST_SIZE_RATIO - 1);
            // No element slopes by more than 45°.
            depthM += Math.min(growth, 1) * sizeM;
            mostShiftM = Math.min(mostShiftM, MOST_OFFSET * sizeM / Math.min(growth, 1));
            sizeM *= 1 + growth;
            rises.add(riseM);
            depths.add(depthM);
        }
        risesM = rises.build().toArray();
        depthsM = depths.build().toArray();
    }

    @Override
    public int count() {
        return equalCount + risesM.length - 1;
    }

    @Override
    public int movingCount() {
        return count();
    }

    @Override
    public double altitudeM(int vertex, double elevationM) {
        return elevationM
                + bandTopM
                + Math.min(vertex, equalCount) * firstSizeM
                + risesM[Math.max(0, vertex - equalCount)];
    }

    @Override
    public double depthM(int vertex) {
        return depthsM[Math.max(0, vertex - equalCount)];
    }

    @Override
    public double mostShiftM() {
        return mostShiftM;
    }

    @Override
    public double following(int vertex) {
        return 1;
    }

    @Override
    public int elementAt(double aboveBandM, double elevationM) {
        return (int) (aboveBandM / firstSizeM);
    }

    @Override
    public double stretchingM(double elevationM) {
        return Double.POSITIVE_INFINITY;
    }
}
