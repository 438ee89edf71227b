package org.slabwave.composer.internal.guard;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.jspecify.annotations.Nullable;
import org.slabwave.composer.internal.registry.Plugin;

/** A plugin threw or broke its contract. The message names it. */
public final class PluginFailure extends RuntimeException {
    private static final long serialVersionUID = 1;

    public PluginFailure(String culprit, String fault, @Nullable Throwable cause) {
        super(culprit + " failed: " + fault, cause);
    }

    /** Blames the plugin, unless another that it called is to blame already. */
    public static PluginFailure of(Plugin<?> plugin, Throwable thrown) {
        return of(plugin.label(), thrown);
    }

    public static PluginFailure of(String culprit, Throwable thrown) {
        return thrown instanceof PluginFailure inner
                ? inner
                : new PluginFailure(culprit, String.valueOf(thrown).replaceAll("\\s*\\R\\s*", " "), thrown);
    }

    public static PluginFailure breach(Plugin<?> plugin, String fault) {
        return new PluginFailure(plugin.label(), fault, null);
    }

    /** The value that a plugin's method returned, if it returned one. */
    public static <T> T returned(@Nullable T value, String method) {
        if (value == null) {
            throw new NullPointerException(method + " returned null");
        }
        return value;
    }

    public String message() {
        return String.valueOf(getMessage());
    }

    public String stackTrace() {
        StringWriter text = new StringWriter();
        if (getCause() != null) {
            getCause().printStackTrace(new PrintWriter(text));
        }
        return text.toString();
    }
}
