package org.slabwave.runtime;

import java.nio.file.Path;
import java.util.List;
import org.osgi.annotation.versioning.ProviderType;
import org.osgi.framework.BundleContext;
import org.slabwave.composer.Composer;

/**
 * A running host: an OSGi framework with the built-in bundles and any plugins. Thread-safe. Several can share a JVM.
 *
 * <p>A plugin is trusted code: it runs with all the rights of this process.
 */
@ProviderType
public interface Slabwave extends AutoCloseable {
    /** Starts a host with the built-in bundles alone. */
    static Slabwave open() {
        return builder().open();
    }

    /** A builder for a host with other settings. */
    static Builder builder() {
        return new HostBuilder();
    }

    /** The composer, which runs scenarios. */
    Composer composer();

    /** Every bundle, and every jar of a plugins folder that is not in service, in order of arrival. */
    List<BundleInfo> bundles();

    /**
     * Puts a jar in service, in place of any bundle with the same symbolic name, built in or not. The next job takes the new
     * one; jobs under way finish on the old one, which is then uninstalled. The jar is copied. A fragment's host is replaced
     * by a fresh copy that holds the fragment.
     *
     * @throws PluginException if the jar does not work, and then nothing has changed
     */
    BundleInfo install(Path jar);

    /**
     * Takes a bundle out of service. Jobs under way finish on it.
     *
     * @param name its symbolic name, that name less {@code org.slabwave.}, or the name of one of its services
     * @return the bundle as it was
     * @throws IllegalArgumentException if no bundle has that name, or several do
     */
    BundleInfo remove(String name);

    /**
     * The framework's own context, for tools such as a Gogo shell. Bundles installed through it are listed only if they give
     * a Slabwave service, and stopping or updating a bundle through it does not wait for jobs.
     */
    BundleContext context();

    /** Cancels the jobs under way, stops every thread and deletes every file of this host. Closing twice does nothing. */
    @Override
    void close();

    /** Collects a host's settings. */
    @ProviderType
    interface Builder {
        /**
         * Adds a folder whose jars are installed.
         *
         * @throws IllegalArgumentException if there is no such folder
         */
        Builder pluginFolder(Path folder);

        /** Adds the user's own folder, {@code .slabwave/plugins} in their home, which need not exist. */
        Builder userPluginFolder();

        /** Whether jars that appear, change or vanish in the folders take effect while the host runs; false unless set. */
        Builder watch(boolean watching);

        /**
         * Leaves out a built-in bundle, named as in {@code models-anisotropic} or {@code org.slabwave.models-anisotropic}.
         *
         * @throws IllegalArgumentException if there is none of that name
         */
        Builder without(String builtIn);

        /** Sets a property that bundles read from their context. Those that the host itself sets cannot be changed. */
        Builder frameworkProperty(String key, String value);

        /** Starts the host. A jar that does not work is skipped: see {@link Slabwave#bundles}. */
        Slabwave open();
    }
}
