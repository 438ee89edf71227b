package org.slabwave.solver.march.mesh;

import org.slabwave.solver.march.profile.Profile;

/**
 * The air above the band, which ends in an absorber. Its vertices are numbered from the top of the band. A vertex
 * lies at the complex height z = altitude − i·depth, where a wave that rises as e<sup>−iκz</sup> has faded by κ·depth.
 */
sealed interface UpperZone permits StretchingZone, CoarseningZone {
    /** In Fresnel lengths √(wavelength × path), the depth that the flattest wave that matters needs to fade in. */
    double ABSORBING_DEPTH = 8 * Math.sqrt(0.5);

    /** The depth that the top of a mesh must reach. */
    static double absorbingDepthM(Profile profile) {
        return ABSORBING_DEPTH * Math.sqrt(2 * Math.PI / profile.wavenumberPerM() * profile.lengthM());
    }

    int count();

    /** The number of elements, from the band up, that move when the ground does. */
    int movingCount();

    double altitudeM(int vertex, double elevationM);

    double depthM(int vertex);

    /** The tallest cliff that one {@link Projection} can carry a wave across. */
    double mostShiftM();

    /** The share of the ground's rise and fall that a vertex follows. */
    double following(int vertex);

    /** The element that holds a height above the band. That height must be one at which the depth is zero. */
    int elementAt(double aboveBandM, double elevationM);

    /** The thickness that takes up a rise of the ground from this elevation; infinite if the whole mesh moves. */
    double stretchingM(double elevationM);
}
