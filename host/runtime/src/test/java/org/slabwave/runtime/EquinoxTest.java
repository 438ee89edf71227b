package org.slabwave.runtime;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.function.BiFunction;
import java.util.function.DoubleSupplier;
import org.apache.commons.math3.complex.Complex;
import org.apache.felix.scr.info.ScrInfo;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.launch.FrameworkFactory;
import org.osgi.service.component.ComponentContext;
import org.osgi.util.promise.Promise;
import org.slabwave.api.Service;
import org.slabwave.api.solver.FieldComponent;
import org.slabwave.composer.Composer;
import org.slabwave.numerics.spectrum.LayeredSpectra;
import org.slabwave.runtime.fixture.ForestClient;

/** The same bundles in another container, with the composer as a service and no Felix framework in sight. */
class EquinoxTest {
    @Test
    @SuppressWarnings("unchecked")
    void givesTheSameBitsAsTheEmbeddedHost(@TempDir Path folder) throws Exception {
        List<URL> bundles = new ArrayList<>();
        for (Class<?> type : List.of(
                Composer.class,
                org.osgi.util.function.Function.class,
                Promise.class,
                ComponentContext.class,
                ScrInfo.class,
                Complex.class,
                Service.class,
                LayeredSpectra.class)) {
            bundles.add(locationOf(type));
        }
        for (Jar builtIn : BuiltIns.bundles().values()) {
            bundles.add(JarCopy.of(builtIn, folder.resolve(builtIn.name() + ".jar"))
                    .file()
                    .toUri()
                    .toURL());
        }
        bundles.add(TestJar.bundle("com.example.client", 1)
                .classes(ForestClient.class)
                .header("Bundle-Activator", ForestClient.class.getName())
                .header(
                        "Import-Package",
                        "org.osgi.framework,org.slabwave.composer,org.slabwave.api.medium,org.slabwave.api.problem,org.slabwave.api.scenario,org.slabwave.api.solver")
                .writeTo(folder.resolve("client.jar"))
                .toUri()
                .toURL());

        // Both frameworks carry the OSGi API, so they cannot share a class path.
        URL[] classPath = {Path.of(System.getProperty("equinox.jar")).toUri().toURL(), locationOf(Container.class)};
        try (URLClassLoader isolated = new URLClassLoader(classPath, ClassLoader.getPlatformClassLoader());
                Slabwave host = Slabwave.open()) {
            BiFunction<Path, List<URL>, Double> container =
                    (BiFunction<Path, List<URL>, Double>) isolated.loadClass(Container.class.getName())
                            .getConstructor()
                            .newInstance();
            assertEquals(
                    host.composer().compute(ForestClient.forest()).fields().magnitude(0, FieldComponent.EZ),
                    container.apply(folder.resolve("equinox"), bundles));
        }
    }

    private static URL locationOf(Class<?> type) {
        return type.getProtectionDomain().getCodeSource().getLocation();
    }

    /** Starts the bundles in Equinox, and asks the client for its field. */
    public static final class Container implements BiFunction<Path, List<URL>, Double> {
        @Override
        public Double apply(Path storage, List<URL> jars) {
            Framework equinox = ServiceLoader.load(
                            FrameworkFactory.class, getClass().getClassLoader())
                    .findFirst()
                    .orElseThrow()
                    .newFramework(Map.of(Constants.FRAMEWORK_STORAGE, storage.toString()));
            try {
                try {
                    equinox.start();
                    return fieldFrom(equinox.getBundleContext(), jars);
                } finally {
                    equinox.stop();
                    equinox.waitForStop(0);
                }
            } catch (BundleException | InterruptedException failed) {
                throw new IllegalStateException(failed);
            }
        }

        private static double fieldFrom(BundleContext context, List<URL> jars) throws BundleException {
            List<Bundle> bundles = new ArrayList<>();
            for (URL jar : jars) {
                bundles.add(context.installBundle(jar.toString()));
            }
            for (Bundle bundle : bundles) {
                bundle.start();
            }
            return context.getService(context.getServiceReference(DoubleSupplier.class))
                    .getAsDouble();
        }
    }
}
