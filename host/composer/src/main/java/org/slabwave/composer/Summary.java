package org.slabwave.composer;

import java.util.List;
import java.util.Map;
import org.osgi.annotation.versioning.ProviderType;

/** How a job went, and what it used. */
@ProviderType
public interface Summary {
    /** The number of points, over all problems. */
    long points();

    /** How many have no field: declined singly, on the source, or in a problem that was refused. */
    long declinedPoints();

    /** How many of the {@link #declinedPoints} lie on the source, where the field is infinite. */
    default long pointsOnSource() {
        return 0;
    }

    /** How many missed a tolerance that their solver promises. */
    long missedPoints();

    /** The first refusal with each different message, up to a thousand of them. */
    List<Refusal> refusals();

    /**
     * The warnings of media and solvers, once each. Past a thousand, a last one says that there were more. Before them come
     * the host's own: that a service which was used displaces another, or that a watched folder changed it.
     */
    List<String> warnings();

    /** The media, regions and solvers that were used. */
    List<ServiceInfo> services();

    /** The version of each bundle behind {@link #services}, by symbolic name, in order of name. */
    Map<String, String> bundleVersions();

    /** Whether nothing was declined, failed or missed its tolerance. There may still be warnings. */
    default boolean isComplete() {
        return declinedPoints() == 0 && missedPoints() == 0 && refusals().isEmpty();
    }

    /**
     * Whether it is {@linkplain #isComplete complete} but for points on the source, as a map with the antenna in one cell is.
     * It is not if every point lies on the source.
     */
    default boolean isCompleteApartFromSource() {
        return isComplete()
                || (declinedPoints() == pointsOnSource()
                        && pointsOnSource() < points()
                        && missedPoints() == 0
                        && refusals().isEmpty());
    }
}
