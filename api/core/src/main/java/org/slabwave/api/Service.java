package org.slabwave.api;

import org.osgi.annotation.versioning.ConsumerType;

/**
 * What a host knows of any plugin service. Publish one as a Declarative Services component under the interface of its
 * role: {@code MediumModel}, {@code SourceRegion}, {@code FieldSolver} or {@code AntennaSolver}. Every method of a
 * service may be called from several threads at once.
 */
@ConsumerType
public interface Service {
    /** The name that users type: lower case, with hyphens between words. */
    String name();

    /** One line that says what this is for. */
    String description();

    /** Among the services that accept a problem, or that share a name, the host takes the highest ranking. */
    default int ranking() {
        return 0;
    }
}
