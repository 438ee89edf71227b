package org.slabwave.runtime;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.jar.Attributes;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.apache.felix.framework.FrameworkFactory;
import org.apache.felix.scr.impl.Activator;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.launch.Framework;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/**
 * A Felix framework with Declarative Services. The system bundle runs the latter and exports the API from the class path, so
 * the caller and the bundles share its classes, and a class-data archive can hold them all.
 */
final class EmbeddedFelix implements AutoCloseable {
    private static final long TIMEOUT_MS = 30_000;

    private final Path folder;
    private final FrameworkThreads threads;
    private final Framework framework;

    private EmbeddedFelix(Path folder, FrameworkThreads threads, Framework framework) {
        this.folder = folder;
        this.threads = threads;
        this.framework = framework;
    }

    static EmbeddedFelix start(Map<String, String> properties, boolean hidingUnsafe) {
        FrameworkThreads threads = new FrameworkThreads();
        return threads.callInside(() -> start(properties, hidingUnsafe, threads));
    }

    private static EmbeddedFelix start(Map<String, String> properties, boolean hidingUnsafe, FrameworkThreads threads) {
        Path folder;
        try {
            folder = TemporaryFolder.create();
        } catch (IOException unwritable) {
            throw new UncheckedIOException(String.valueOf(unwritable.getMessage()), unwritable);
        }
        try {
            Map<String, String> configuration = configuration(properties, folder);
            Framework framework = hidingUnsafe
                    ? QuietFelixLoader.newFramework(configuration)
                    : new FrameworkFactory().newFramework(configuration);
            framework.init();
            framework.getBundleContext().addFrameworkListener(event -> threads.noteEventThread());
            framework.start();
            return new EmbeddedFelix(folder, threads, framework);
        } catch (BundleException | IOException | ReflectiveOperationException | RuntimeException failed) {
            TemporaryFolder.delete(folder.toFile());
            throw new IllegalStateException("the OSGi framework did not start: " + Fault.rootOf(failed), failed);
        }
    }

    /** Loading the parser of component descriptors is a large part of a cold start, and can overlap the framework's own. */
    static void loadXmlParser() {
        try {
            SAXParserFactory factory = SAXParserFactory.newDefaultNSInstance();
            byte[] sample =
                    "<?xml version='1.0' encoding='UTF-8'?><a:b xmlns:a='c' d='e'/>".getBytes(StandardCharsets.UTF_8);
            factory.newSAXParser().parse(new ByteArrayInputStream(sample), new DefaultHandler());
        } catch (IOException | ParserConfigurationException | SAXException failed) {
            Log.LOGGER.debug("the XML parser did not load ahead of time", failed);
        }
    }

    // The cast is needed because Felix takes a list of activators as one value of this map of strings.
    @SuppressWarnings("unchecked")
    private static Map<String, String> configuration(Map<String, String> properties, Path folder) throws IOException {
        List<Attributes> shared = BuiltIns.sharedManifests();
        Map<String, Object> settings = new HashMap<>(properties);
        settings.put(Constants.FRAMEWORK_STORAGE, folder.resolve("cache").toString());
        settings.put(Constants.FRAMEWORK_BSNVERSION, Constants.FRAMEWORK_BSNVERSION_MULTIPLE);
        settings.put(Constants.FRAMEWORK_SYSTEMPACKAGES_EXTRA, joined(shared, Constants.EXPORT_PACKAGE));
        settings.put(Constants.FRAMEWORK_SYSTEMCAPABILITIES_EXTRA, joined(shared, Constants.PROVIDE_CAPABILITY));
        settings.put("felix.systembundle.activators", List.of(new Activator()));
        settings.put("felix.service.urlhandlers", "false");
        settings.put("felix.bootdelegation.implicit", "false");
        settings.put("felix.cache.locking", "false");
        settings.put("felix.resolver.parallelism", "1");
        // Both would log to stdout. What goes wrong with a bundle is reported by StartCheck.
        settings.put("felix.log.level", "0");
        settings.put("ds.log.enabled", "false");
        return (Map<String, String>) (Map<String, ?>) settings;
    }

    private static String joined(List<Attributes> manifests, String header) {
        List<String> values = new ArrayList<>();
        for (Attributes manifest : manifests) {
            if (manifest.getValue(header) != null) {
                values.add(manifest.getValue(header));
            }
        }
        return String.join(",", values);
    }

    BundleContext context() {
        BundleContext context = framework.getBundleContext();
        if (context == null) {
            throw new IllegalStateException("the host is closed");
        }
        return context;
    }

    Path folder() {
        return folder;
    }

    FrameworkThreads threads() {
        return threads;
    }

    @Override
    public void close() {
        threads.callInside(() -> {
            stop();
            threads.awaitEnd();
            return this;
        });
    }

    private void stop() {
        try {
            framework.stop();
            framework.waitForStop(TIMEOUT_MS);
        } catch (BundleException failed) {
            Log.LOGGER.warn("the OSGi framework did not stop cleanly", failed);
        } catch (InterruptedException interrupt) {
            Thread.currentThread().interrupt();
        } finally {
            TemporaryFolder.delete(folder.toFile());
        }
    }
}
