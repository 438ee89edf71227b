package org.slabwave.runtime;

import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Constants;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.launch.FrameworkFactory;

/**
 * Loads Felix so that it cannot find {@code sun.misc.Unsafe}. Felix 7 calls that as it loads, for URL handlers and extension
 * bundles, which this host does not use; from Java 24 the JVM answers with four lines on stderr. Without it Felix falls back
 * on plain reflection. Felix has no setting for this, and the JVM's own is a flag, which a library cannot give.
 */
final class QuietFelixLoader extends ClassLoader {
    private static final int FIRST_JAVA_THAT_WARNS = 24;
    private static final String FELIX = "org.apache.felix.framework.";

    private static @Nullable FrameworkFactory quiet;

    static {
        registerAsParallelCapable();
    }

    private QuietFelixLoader() {
        super("felix", QuietFelixLoader.class.getClassLoader());
    }

    static boolean isNeeded() {
        return Runtime.version().feature() >= FIRST_JAVA_THAT_WARNS
                && !"allow".equals(System.getProperty("sun.misc.unsafe.memory.access"));
    }

    static Framework newFramework(Map<String, String> configuration) throws ReflectiveOperationException {
        // Bundles may ask for what they like, so they take this package straight from the JDK and not through this
        // loader.
        Map<String, String> delegating = new HashMap<>(configuration);
        delegating.merge(Constants.FRAMEWORK_BOOTDELEGATION, "sun.misc", (given, own) -> given + "," + own);
        return factory().newFramework(delegating);
    }

    private static synchronized FrameworkFactory factory() throws ReflectiveOperationException {
        if (quiet == null) {
            quiet = new QuietFelixLoader()
                    .loadClass(FELIX + "FrameworkFactory")
                    .asSubclass(FrameworkFactory.class)
                    .getConstructor()
                    .newInstance();
        }
        return quiet;
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        if (name.equals("sun.misc.Unsafe")) {
            throw new ClassNotFoundException(name);
        }
        if (!name.startsWith(FELIX)) {
            return super.loadClass(name, resolve);
        }
        synchronized (getClassLoadingLock(name)) {
            Class<?> loaded = findLoadedClass(name);
            return loaded != null ? loaded : findClass(name);
        }
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
        try (InputStream file = getParent().getResourceAsStream(name.replace('.', '/') + ".class")) {
            if (file == null) {
                throw new ClassNotFoundException(name);
            }
            byte[] code = file.readAllBytes();
            return defineClass(name, code, 0, code.length);
        } catch (IOException unreadable) {
            throw new ClassNotFoundException(name, unreadable);
        }
    }
}
