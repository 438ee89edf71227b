package org.slabwave.runtime;

import java.util.List;
import org.osgi.annotation.versioning.ProviderType;
import org.slabwave.composer.ServiceInfo;

/** A bundle, or a jar that was offered as one, as plain data. */
@ProviderType
public interface BundleInfo {
    /** The state of a jar. */
    enum State {
        /** Its services are in use. */
        ACTIVE,
        /** It gives no service, and offers packages to other bundles or is a fragment of one. */
        LIBRARY,
        /** It was replaced or removed, and stays until the jobs that began with it end. */
        RETIRING,
        /** Another jar with its symbolic name is in service. */
        SUPERSEDED,
        /** It does not work. */
        FAULTY
    }

    /** The symbolic name; for a jar that has none, the file's name. */
    String name();

    /** The version; empty for a jar that is not a bundle. */
    String version();

    /** The jar's path, or {@code built-in}. */
    String origin();

    /** Its state. */
    State state();

    /** Its services, if it is active. */
    List<ServiceInfo> services();

    /** Why it gives no service; empty if it is active. */
    String reason();

    /** What to do about that; empty if nothing needs doing. */
    String remedy();
}
