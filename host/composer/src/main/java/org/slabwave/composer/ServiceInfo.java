package org.slabwave.composer;

import java.util.List;
import org.osgi.annotation.versioning.ProviderType;
import org.slabwave.api.Service;
import org.slabwave.api.medium.Interval;
import org.slabwave.api.medium.MediumModel;
import org.slabwave.api.medium.Parameter;
import org.slabwave.api.region.SourceRegion;
import org.slabwave.api.solver.FieldSolver;

/** What a service says of itself, as plain data: keeping it keeps no plugin's class alive. */
@ProviderType
public interface ServiceInfo {
    /** What a service does. */
    enum Role {
        /** A {@link MediumModel}. */
        MEDIUM,
        /** A {@link SourceRegion}. */
        REGION,
        /** A {@link FieldSolver}. */
        SOLVER,
        /** An {@link org.slabwave.api.antenna.AntennaSolver}. */
        ANTENNA
    }

    /** What it does. */
    Role role();

    /** The name that users type. */
    String name();

    /** One line that says what it is for. */
    String description();

    /** Its {@linkplain Service#ranking ranking}. */
    int ranking();

    /** Whether jobs never use it, because another of its role and name ranks higher, or ranks the same and is newer. */
    boolean isShadowed();

    /** Its bundle's symbolic name; empty for an object that a caller registered. */
    String bundle();

    /** Its bundle's version; empty for an object that a caller registered. */
    String bundleVersion();

    /** A medium's parameters; otherwise empty. */
    List<Parameter> parameters();

    /** Where a medium's formula or values come from; otherwise empty. */
    String source();

    /** The frequencies at which a medium's model holds; otherwise all. */
    Interval validFrequenciesHz();

    /** Whether it is a solver that promises the tolerance. */
    boolean promisesTolerance();

    /** Whether it is a solver that is used only when named. */
    boolean isChosenByNameOnly();
}
