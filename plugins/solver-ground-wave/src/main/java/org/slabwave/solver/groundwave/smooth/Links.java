package org.slabwave.solver.groundwave.smooth;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.slabwave.solver.groundwave.fock.Attenuation;

/** The links from one source to receivers at any height, kept for reuse. Thread-safe. */
public final class Links {
    // A link between low antennas takes a few kilobytes, and a list of points may have a million heights.
    private static final int MOST_KEPT = 512;

    private final SmoothEarth earth;
    private final double sourceHeightM;
    private final boolean isEndOn;
    private final Map<Double, Link> byHeight = new ConcurrentHashMap<>();

    /** For a vertical dipole at this height. */
    public Links(SmoothEarth earth, double sourceHeightM) {
        this(earth, sourceHeightM, false);
    }

    /** For a vertical dipole, or for a horizontal one that points along the path. */
    public Links(SmoothEarth earth, double sourceHeightM, boolean isEndOn) {
        this.isEndOn = isEndOn;
        this.earth = earth;
        this.sourceHeightM = sourceHeightM;
    }

    /** The link to one height. */
    public Link to(double receiverHeightM) {
        // Between high antennas, a link's size grows about as their heights do.
        double summedY = earth.scale.y(sourceHeightM) + earth.scale.y(receiverHeightM);
        if (byHeight.size() * Math.max(1, summedY / Attenuation.HIGH_Y) > MOST_KEPT) {
            byHeight.clear();
        }
        return byHeight.computeIfAbsent(receiverHeightM, heightM -> new Link(earth, sourceHeightM, isEndOn, heightM));
    }
}
